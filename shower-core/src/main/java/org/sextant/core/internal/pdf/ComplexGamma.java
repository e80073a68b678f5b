package org.sextant.core.internal.pdf;

import org.apache.commons.math3.complex.Complex;

/** The gamma function and its relatives at complex arguments, by recurrence and Stirling's series. */
final class ComplexGamma {
    /** The series is used this far from the poles, where its first neglected term is below 1e-15. */
    private static final double ASYMPTOTIC = 10;

    private static final double EULER_GAMMA = 0.5772156649015329;

    /** The Bernoulli numbers B_2, B_4, and so on. */
    private static final double[] BERNOULLI = {1. / 6, -1. / 30, 1. / 42, -1. / 30, 5. / 66, -691. / 2730};

    private ComplexGamma() {}

    /** Euler's beta function B(z, b). */
    static Complex beta(Complex z, double b) {
        return logGamma(z)
                .add(logGamma(new Complex(b)))
                .subtract(logGamma(z.add(b)))
                .exp();
    }

    /** The harmonic sum 1 + 1/2 + ... + 1/n, continued to complex n. */
    static Complex harmonicSum(Complex n) {
        Complex z = n.add(1);
        Complex sum = new Complex(EULER_GAMMA);
        while (isNearPoles(z)) {
            sum = sum.subtract(z.reciprocal());
            z = z.add(1);
        }
        Complex inverseSquare = z.multiply(z).reciprocal();
        Complex series = Complex.ZERO;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = series.add(BERNOULLI[k - 1] / (2 * k)).multiply(inverseSquare);
        }
        return sum.add(z.log()).subtract(z.reciprocal().divide(2)).subtract(series);
    }

    /** A logarithm of the gamma function, on whichever branch. */
    private static Complex logGamma(Complex argument) {
        Complex z = argument;
        Complex product = Complex.ONE;
        while (isNearPoles(z)) {
            product = product.multiply(z);
            z = z.add(1);
        }
        Complex inverseSquare = z.multiply(z).reciprocal();
        Complex series = Complex.ZERO;
        for (int k = BERNOULLI.length; k >= 1; k--) {
            series = series.add(BERNOULLI[k - 1] / (2 * k * (2 * k - 1))).multiply(inverseSquare);
        }
        return z.subtract(0.5)
                .multiply(z.log())
                .add(series.subtract(1).multiply(z))
                .add(0.5 * Math.log(2 * Math.PI))
                .subtract(product.log());
    }

    private static boolean isNearPoles(Complex z) {
        return z.getReal() < ASYMPTOTIC && Math.abs(z.getImaginary()) < ASYMPTOTIC;
    }
}
