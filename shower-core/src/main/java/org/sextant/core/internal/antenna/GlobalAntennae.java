package org.sextant.core.internal.antenna;

/**
 * The unpolarised global antenna functions of appendix A, times the parents' invariant and so without dimension. Where
 * the printed formula disagrees with the sum of its helicity components, the sum is followed; docs/shower.md lists
 * those places.
 *
 * <p>x = s_1j/s and y = s_j2/s (eq. 2.8), z = s_antenna/s, each mu is a squared mass over s, and alpha is the octet
 * partitioning.
 */
final class GlobalAntennae {
    private GlobalAntennae() {}

    /** Eq. (A.1). */
    static double qqEmitFF(double x, double y, double mu1, double mu2) {
        return (square(1 - x) + square(1 - y)) / (x * y) + 1 - massTerm(mu1, x) - massTerm(mu2, y);
    }

    /** Eq. (A.10), as the sum of (A.11) to (A.16), so that y_ik can be held at zero in the sector terms. */
    static double qgEmitFF(double x, double y, double mu1, double alpha) {
        double yik = Math.max(0, 1 - x - y);
        double poles = 0.5 * (1 + (1 - x) * square(yik) + cube(1 - x) + square(1 - y)) / (x * y) - massTerm(mu1, x);
        return alpha == 1 ? poles : poles + (1 - alpha) * (1 - y) * (1 - 2 * x - y) / y;
    }

    /** Eq. (A.17), as the sum of (A.18) to (A.21), for the same reason. */
    static double ggEmitFF(double x, double y, double alpha) {
        double yik = Math.max(0, 1 - x - y);
        double poles = 0.5 * (1 + cube(yik) + cube(1 - x) + cube(1 - y)) / (x * y);
        return alpha == 1
                ? poles
                : poles + (1 - alpha) * ((1 - x) * (1 - 2 * y - x / 2) / x + (1 - y) * (1 - 2 * x - y / 2) / y);
    }

    /** Eq. (A.22). */
    static double gxSplitFF(double x, double y, double mu) {
        double pair = x + 2 * mu;
        return 0.5 * (square(1 - pair - y) + square(y) + 2 * mu / pair) / pair;
    }

    /** Eq. (A.26). */
    static double qqEmitIF(double x, double y, double mu1, double mu2) {
        double massless = (square(1 - x) + square(1 - y)) / (x * y) + 0.5 * (2 - x) * (2 - y);
        return massless
                - massTerm(mu1, x) * ((1 - y) * (1 - x / 2) - x / 4 * (1 - x))
                - recoilingMassTerm(x, y, mu2, 2 - y);
    }

    /** Eq. (A.36). */
    static double qgEmitIF(double x, double y, double mu1, double alpha) {
        double massless =
                (cube(1 - x) + square(1 - y) + (1 - alpha) * (1 - 2 * x) * x) / (x * y) + (1.5 + x - y / 2 - x * x / 2);
        return massless - massTerm(mu1, x) * ((1 - y) - x / 4 * (1 + square(2 - x - y)));
    }

    /** Eq. (A.44). */
    static double gqEmitIF(double x, double y, double mu2) {
        double polynomial = 3 - 3 * y + y * y;
        double massless = (cube(1 - y) + square(1 - x)) / (x * y) + incomingGluon(x, y) + 0.5 * (2 - x) * polynomial;
        return massless - recoilingMassTerm(x, y, mu2, polynomial);
    }

    /** Eq. (A.52). */
    static double ggEmitIF(double x, double y, double alpha) {
        return (cube(1 - x) + cube(1 - y) + (1 - alpha) * (1 - 2 * x) * x) / (x * y) + incomingGluon(x, y) + 3 - 2 * y;
    }

    /** Eq. (A.57). */
    static double xgSplitIF(double x, double y, double z, double mu) {
        double pair = y + 2 * mu;
        return 0.5 * z * (square(1 - x) + square(x) + 2 * mu / pair) / pair;
    }

    /** Eqs. (A.61) and (A.92). */
    static double qxSplit(double x, double z, double mu) {
        return (square(z) + square(1 - z)) / x + z * massTerm(mu, x);
    }

    /** Eqs. (A.65) and (A.96), both with the factor 1/2 and with the virtuality of a massless incoming quark. */
    static double gxConv(double x, double z, double mu) {
        double virtuality = x - mu;
        return 0.5 * ((1 + square(1 - z)) / (z * virtuality) - z * massTerm(mu, virtuality));
    }

    /** Eq. (A.69). */
    static double qqEmitII(double x, double y, double mu1, double mu2) {
        double massless = (square(1 - x) + square(1 - y)) / (x * y) + 1;
        return massless - (1 - y) * massTerm(mu1, x) - (1 - x) * massTerm(mu2, y);
    }

    /** Eq. (A.78). */
    static double qgEmitII(double x, double y, double mu1) {
        double massless = (cube(1 - x) + square(1 - y)) / (x * y) + incomingGluon(y, x) + 2 - x - y / 2;
        return massless - (1 - y) * massTerm(mu1, x);
    }

    /** Eq. (A.85). */
    static double ggEmitII(double x, double y) {
        return (cube(1 - x) + cube(1 - y)) / (x * y) + incomingGluon(x, y) + incomingGluon(y, x) + 3 - 1.5 * (x + y);
    }

    /** The part of g to gg that a final gluon would leave to its other antenna. */
    private static double incomingGluon(double x, double y) {
        return (1 + cube(y)) / (x * (1 - y));
    }

    private static double massTerm(double mu, double y) {
        return mu == 0 ? 0 : 2 * mu / square(y);
    }

    private static double recoilingMassTerm(double x, double y, double mu, double polynomial) {
        return mu == 0 ? 0 : massTerm(mu, y) * (1 - y / 4 * polynomial * (2 + x * x / (1 - x)));
    }

    static double square(double x) {
        return x * x;
    }

    static double cube(double x) {
        return x * x * x;
    }
}
