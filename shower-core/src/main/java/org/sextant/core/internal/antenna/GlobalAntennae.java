package org.sextant.core.internal.antenna;

/**
 * The unpolarised global antenna functions of appendix A, times the parents' invariant and so without dimension. Where
 * the printed formula disagrees with the sum of its helicity components, the sum is followed; docs/shower.md lists
 * those places.
 *
 * <p>The symbols are the paper's (eq. 2.8). Each y is an invariant over the normalisation s: yij and yjk in FF; yaj,
 * yjk and the parents' yAK in IF and RF; yaj, yjb and the parents' yAB in II. A formula that IF and II share is written
 * for IF. Each muSq is a squared mass over s, that of j if no parton is named, and alpha is the octet partitioning.
 */
final class GlobalAntennae {
    private GlobalAntennae() {}

    /** Eq. (A.1). */
    static double qqEmitFF(double yij, double yjk, double muSqI, double muSqK) {
        return (square(1 - yij) + square(1 - yjk)) / (yij * yjk) + 1 - massTerm(muSqI, yij) - massTerm(muSqK, yjk);
    }

    /** Eq. (A.10), as the sum of (A.11) to (A.16), so that y_ik can be held at zero in the sector terms. */
    static double qgEmitFF(double yij, double yjk, double muSqI, double alpha) {
        double yik = Math.max(0, 1 - yij - yjk);
        double poles = 0.5 * (1 + (1 - yij) * square(yik) + cube(1 - yij) + square(1 - yjk)) / (yij * yjk)
                - massTerm(muSqI, yij);
        return alpha == 1 ? poles : poles + (1 - alpha) * (1 - yjk) * (1 - 2 * yij - yjk) / yjk;
    }

    /** Eq. (A.17), as the sum of (A.18) to (A.21), for the same reason. */
    static double ggEmitFF(double yij, double yjk, double alpha) {
        double yik = Math.max(0, 1 - yij - yjk);
        double poles = 0.5 * (1 + cube(yik) + cube(1 - yij) + cube(1 - yjk)) / (yij * yjk);
        return alpha == 1
                ? poles
                : poles
                        + (1 - alpha)
                                * ((1 - yij) * (1 - 2 * yjk - yij / 2) / yij
                                        + (1 - yjk) * (1 - 2 * yij - yjk / 2) / yjk);
    }

    /** Eq. (A.22). */
    static double gxSplitFF(double yij, double yjk, double muSq) {
        double pair = yij + 2 * muSq;
        return 0.5 * (square(1 - pair - yjk) + square(yjk) + 2 * muSq / pair) / pair;
    }

    /** Eq. (A.26). */
    static double qqEmitIF(double yaj, double yjk, double muSqA, double muSqK) {
        double massless = (square(1 - yaj) + square(1 - yjk)) / (yaj * yjk) + 0.5 * (2 - yaj) * (2 - yjk);
        return massless
                - massTerm(muSqA, yaj) * ((1 - yjk) * (1 - yaj / 2) - yaj / 4 * (1 - yaj))
                - recoilingMassTerm(yaj, yjk, muSqK, 2 - yjk);
    }

    /** Eq. (A.36). */
    static double qgEmitIF(double yaj, double yjk, double muSqA, double alpha) {
        double massless = (cube(1 - yaj) + square(1 - yjk) + (1 - alpha) * (1 - 2 * yaj) * yaj) / (yaj * yjk)
                + (1.5 + yaj - yjk / 2 - yaj * yaj / 2);
        return massless - massTerm(muSqA, yaj) * ((1 - yjk) - yaj / 4 * (1 + square(2 - yaj - yjk)));
    }

    /** Eq. (A.44). */
    static double gqEmitIF(double yaj, double yjk, double muSqK) {
        double polynomial = 3 - 3 * yjk + yjk * yjk;
        double massless = (cube(1 - yjk) + square(1 - yaj)) / (yaj * yjk)
                + incomingGluon(yaj, yjk)
                + 0.5 * (2 - yaj) * polynomial;
        return massless - recoilingMassTerm(yaj, yjk, muSqK, polynomial);
    }

    /** Eq. (A.52). */
    static double ggEmitIF(double yaj, double yjk, double alpha) {
        return (cube(1 - yaj) + cube(1 - yjk) + (1 - alpha) * (1 - 2 * yaj) * yaj) / (yaj * yjk)
                + incomingGluon(yaj, yjk)
                + 3
                - 2 * yjk;
    }

    /** Eq. (A.57). */
    static double xgSplitIF(double yaj, double yjk, double yAK, double muSq) {
        double pair = yjk + 2 * muSq;
        return 0.5 * yAK * (square(1 - yaj) + square(yaj) + 2 * muSq / pair) / pair;
    }

    /** Eqs. (A.61) and (A.92). */
    static double qxSplit(double yaj, double yAK, double muSq) {
        return (square(yAK) + square(1 - yAK)) / yaj + yAK * massTerm(muSq, yaj);
    }

    /** Eqs. (A.65) and (A.96), both with the factor 1/2 and with the virtuality of a massless incoming quark. */
    static double gxConv(double yaj, double yAK, double muSq) {
        double virtuality = yaj - muSq;
        return 0.5 * ((1 + square(1 - yAK)) / (yAK * virtuality) - yAK * massTerm(muSq, virtuality));
    }

    /** Eq. (A.69). */
    static double qqEmitII(double yaj, double yjb, double muSqA, double muSqB) {
        double massless = (square(1 - yaj) + square(1 - yjb)) / (yaj * yjb) + 1;
        return massless - (1 - yjb) * massTerm(muSqA, yaj) - (1 - yaj) * massTerm(muSqB, yjb);
    }

    /** Eq. (A.78). */
    static double qgEmitII(double yaj, double yjb, double muSqA) {
        double massless = (cube(1 - yaj) + square(1 - yjb)) / (yaj * yjb) + incomingGluon(yjb, yaj) + 2 - yaj - yjb / 2;
        return massless - (1 - yjb) * massTerm(muSqA, yaj);
    }

    /** Eq. (A.85). */
    static double ggEmitII(double yaj, double yjb) {
        return (cube(1 - yaj) + cube(1 - yjb)) / (yaj * yjb)
                + incomingGluon(yaj, yjb)
                + incomingGluon(yjb, yaj)
                + 3
                - 1.5 * (yaj + yjb);
    }

    /** The part of g to gg that a final gluon would leave to its other antenna. */
    private static double incomingGluon(double yaj, double yjk) {
        return (1 + cube(yjk)) / (yaj * (1 - yjk));
    }

    private static double massTerm(double muSq, double yPair) {
        return muSq == 0 ? 0 : 2 * muSq / square(yPair);
    }

    private static double recoilingMassTerm(double yaj, double yjk, double muSq, double polynomial) {
        return muSq == 0 ? 0 : massTerm(muSq, yjk) * (1 - yjk / 4 * polynomial * (2 + yaj * yaj / (1 - yaj)));
    }

    static double square(double value) {
        return value * value;
    }

    static double cube(double value) {
        return value * value * value;
    }
}
