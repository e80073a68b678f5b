package org.sextant.core.internal.pdf;

/** Estimates the derivative in ln k at each knot k, as a weighted sum of the values at the knots around it. */
final class Slopes {
    /** The choice of weights. */
    enum Rule {
        /** LHAPDF's: the plain mean of the secants on either side, or the one secant at an end. */
        MEAN_OF_SECANTS,
        /** The derivative of the quartic through the five nearest knots, which also holds up at the ends. */
        QUARTIC
    }

    private final int[] firstKnot;
    private final double[][] weights;

    Slopes(double[] knots, Rule rule) {
        int size = knots.length;
        double[] u = new double[size];
        for (int i = 0; i < size; i++) {
            u[i] = Math.log(knots[i]);
        }
        firstKnot = new int[size];
        weights = new double[size][];
        for (int i = 0; i < size; i++) {
            if (rule == Rule.QUARTIC) {
                firstKnot[i] = Math.max(0, Math.min(i - 2, size - 5));
                weights[i] = lagrange(u, i, firstKnot[i], Math.min(5, size));
            } else {
                firstKnot[i] = Math.max(0, i - 1);
                weights[i] = meanOfSecants(u, i);
            }
        }
    }

    /** The slope at a knot, of a function whose value at knot j is {@code values[origin + j * stride]}. */
    double at(int knot, double[] values, int origin, int stride) {
        double slope = 0;
        int place = origin + firstKnot[knot] * stride;
        for (double weight : weights[knot]) {
            slope += weight * values[place];
            place += stride;
        }
        return slope;
    }

    private static double[] meanOfSecants(double[] u, int i) {
        if (i == 0 || i == u.length - 1) {
            double width = i == 0 ? u[1] - u[0] : u[i] - u[i - 1];
            return new double[] {-1 / width, 1 / width};
        }
        double below = 0.5 / (u[i] - u[i - 1]);
        double above = 0.5 / (u[i + 1] - u[i]);
        return new double[] {-below, below - above, above};
    }

    /** The derivatives at knot i of the Lagrange polynomials on {@code count} knots from {@code first}. */
    private static double[] lagrange(double[] u, int i, int first, int count) {
        double[] derivatives = new double[count];
        for (int j = first; j < first + count; j++) {
            if (j == i) {
                continue;
            }
            double derivative = 1 / (u[j] - u[i]);
            for (int k = first; k < first + count; k++) {
                if (k != i && k != j) {
                    derivative *= (u[i] - u[k]) / (u[j] - u[k]);
                }
            }
            derivatives[j - first] = derivative;
            derivatives[i - first] -= derivative;
        }
        return derivatives;
    }
}
