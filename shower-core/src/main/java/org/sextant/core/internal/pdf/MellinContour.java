package org.sextant.core.internal.pdf;

import org.apache.commons.math3.complex.Complex;

/**
 * Inverts Mellin transforms for a band of x, by the trapezoidal rule on the parabola n = pole + mu (1 + iu)^2 around
 * their singularities. The rule converges exponentially, and the factor x^-n cuts the sum off like a Gaussian in u.
 * Only u > 0 is needed, since the functions are real.
 */
final class MellinContour {
    static final int NODES = 32;

    private static final double STEP = 0.125;

    // The band, in mu ln(1/x). Above it x^-n amplifies rounding errors, and below it the sum is cut off too soon.
    private static final double MAX_EXPONENT = 8;
    private static final double MIN_EXPONENT = 2;

    private final double pole;
    private final double mu;

    /** A contour for the band that starts at {@code xMin}, and for singularities on the real axis up to a pole. */
    MellinContour(double pole, double xMin) {
        this.pole = pole;
        mu = MAX_EXPONENT / -Math.log(xMin);
    }

    /** The upper end of the band. */
    double xMax() {
        return Math.exp(-MIN_EXPONENT / mu);
    }

    Complex node(int k) {
        return root(k).multiply(root(k)).multiply(mu).add(pole);
    }

    /** The weights whose scalar product with the {@link #pack packed} moments at the nodes is x f(x). */
    double[] weights(double x) {
        double[] weights = new double[2 * NODES];
        for (int k = 0; k < NODES; k++) {
            Complex power = node(k).subtract(1).multiply(-Math.log(x)).exp();
            pack(power.multiply(root(k)).multiply(2 * mu * STEP / Math.PI).conjugate(), k, weights);
        }
        return weights;
    }

    /** Stores a value that belongs to node k in an array of twice {@link #NODES} numbers. */
    static void pack(Complex value, int k, double[] packed) {
        packed[2 * k] = value.getReal();
        packed[2 * k + 1] = value.getImaginary();
    }

    static double invert(double[] weights, double[] moments) {
        double sum = 0;
        for (int i = 0; i < weights.length; i += 2) {
            sum += weights[i] * moments[i] + weights[i + 1] * moments[i + 1];
        }
        return sum;
    }

    private static Complex root(int k) {
        return new Complex(1, (k + 0.5) * STEP);
    }
}
