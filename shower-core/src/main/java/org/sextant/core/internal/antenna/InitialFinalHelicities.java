package org.sextant.core.internal.antenna;

import static org.sextant.core.internal.antenna.DaughterHelicities.MINUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.PLUS;
import static org.sextant.core.internal.antenna.GlobalAntennae.cube;
import static org.sextant.core.internal.antenna.GlobalAntennae.square;

/**
 * The helicity components of the global IF and RF antenna functions (appendix A.2), in the variables of {@link
 * GlobalAntennae}. Parent A has positive helicity, except in {@link #xgSplit}, and the daughters are in the order a, j,
 * k. A component marked "not printed" is missing from the paper, but needed for the collinear limits.
 */
final class InitialFinalHelicities {
    private InitialFinalHelicities() {}

    /** Eqs. (A.27) to (A.35). */
    static void qqEmit(double yaj, double yjk, double muSqA, double muSqK, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjk);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square((1 - yaj) * (1 - yjk)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjk) * eikonal);
        }
        massOfA(yaj, yjk, muSqA, 1, hK, to);
        massOfK(yaj, yjk, muSqK, square(1 - yjk), hK, to);
    }

    /** Eqs. (A.37) to (A.43). */
    static void qgEmit(double yaj, double yjk, double muSqA, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjk);
        double partition = (1 - alpha) * (1 - 2 * yaj) * yaj * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(PLUS, MINUS, PLUS, (cube(1 - yaj) + square(1 - yjk) - 1) * eikonal + 3 - square(yaj));
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjk) * eikonal + partition + 2 * yaj - yjk);
        }
        massOfA(yaj, yjk, muSqA, 1 - yaj, hK, to);
    }

    /** Eqs. (A.45) to (A.51). */
    static void gqEmit(double yaj, double yjk, double muSqK, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjk);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, cube(1 - yjk) * square(1 - yaj) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - yjk) * eikonal);
        }
        incomingGluon(yaj, yjk, hK, to);
        massOfK(yaj, yjk, muSqK, cube(1 - yjk), hK, to);
    }

    /** Eqs. (A.53) to (A.56). */
    static void ggEmit(double yaj, double yjk, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjk);
        double partition = (1 - alpha) * (1 - 2 * yaj) * yaj * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(
                    PLUS,
                    MINUS,
                    PLUS,
                    (cube(1 - yaj) + cube(1 - yjk) - 1) * eikonal + 6 - 3 * yaj - 3 * yjk + yaj * yjk);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - yjk) * eikonal + partition + 3 * yaj - yjk - yaj * yjk);
        }
        incomingGluon(yaj, yjk, hK, to);
    }

    /**
     * Eqs. (A.58) to (A.60), for a gluon K of positive helicity. In the mass terms, 1 - y_ak and 1 - y_aj multiply the
     * whole of y_jk + 2 muSq, as the quasi-collinear limit needs.
     */
    static void xgSplit(double yaj, double yjk, double yAK, double muSq, int hX, DaughterHelicities to) {
        double pair = yjk + 2 * muSq;
        double pole = 0.5 * yAK / pair;
        to.add(hX, MINUS, PLUS, pole * square(1 - yaj));
        to.add(hX, PLUS, MINUS, pole * square(yaj));
        if (muSq != 0) {
            double mass = pole * muSq / pair;
            double oddsJ = yaj / (1 - yaj);
            to.add(hX, MINUS, PLUS, -mass / oddsJ);
            to.add(hX, PLUS, MINUS, -mass * oddsJ);
            to.add(hX, PLUS, PLUS, mass * (oddsJ + 1 / oddsJ + 2));
        }
    }

    /** The part of g to gg that a final gluon would leave to its other antenna. */
    static void incomingGluon(double yaj, double yjk, int hK, DaughterHelicities to) {
        double pole = 1 / (yaj * (1 - yjk));
        to.add(PLUS, PLUS, hK, pole);
        to.add(MINUS, MINUS, hK, cube(yjk) * pole); // not printed in (A.50) to (A.56)
    }

    /** The mass terms of a resonance. A final gluon suppresses the one with j opposite to K by a further 1 - y_aj. */
    private static void massOfA(
            double yaj, double yjk, double muSqA, double suppression, int hK, DaughterHelicities to) {
        if (muSqA == 0) {
            return;
        }
        double mass = muSqA / square(yaj);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, -mass);
            to.add(PLUS, MINUS, PLUS, -mass * square(1 - yjk - yaj) * suppression);
        } else {
            to.add(PLUS, PLUS, MINUS, -mass * (1 - yaj) * suppression);
            to.add(PLUS, MINUS, MINUS, -mass * square(1 - yjk));
        }
        to.add(MINUS, MINUS, hK, mass * square(yjk));
    }

    /** The mass terms of quark k. Those with j opposite to A are suppressed by a power of 1 - y_jk. */
    private static void massOfK(
            double yaj, double yjk, double muSqK, double suppression, int hK, DaughterHelicities to) {
        if (muSqK == 0) {
            return;
        }
        double mass = muSqK / square(yjk);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, -mass / (1 - yaj));
            to.add(PLUS, MINUS, PLUS, -mass * (1 - yaj) * suppression);
        } else {
            to.add(PLUS, PLUS, MINUS, -mass * (1 - yaj));
            to.add(PLUS, MINUS, MINUS, -mass / (1 - yaj) * suppression);
        }
        to.add(PLUS, hK, -hK, mass * square(yaj) / (1 - yaj)); // not printed for an incoming gluon and opposite parents
    }
}
