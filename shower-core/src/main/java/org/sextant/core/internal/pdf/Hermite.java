package org.sextant.core.internal.pdf;

/** Cubic Hermite interpolation. */
final class Hermite {
    private Hermite() {}

    /**
     * The cubic with value f0 and slope d0 at the start of a cell and f1, d1 at its end, at the fraction t of the way.
     * Written as weights times data, so that calls at the same t share the weights once inlined.
     */
    static double cubic(double t, double width, double f0, double d0, double f1, double d1) {
        double s = 1 - t;
        double bulge = width * s * t;
        return (s * s * (1 + 2 * t) * f0 + t * t * (1 + 2 * s) * f1) + (bulge * s * d0 - bulge * t * d1);
    }
}
