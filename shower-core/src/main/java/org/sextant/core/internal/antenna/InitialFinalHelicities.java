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
    static void qqEmit(double x, double y, double mu1, double mu2, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square((1 - x) * (1 - y)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal);
        }
        massOfA(x, y, mu1, 1, hK, to);
        massOfK(x, y, mu2, square(1 - y), hK, to);
    }

    /** Eqs. (A.37) to (A.43). */
    static void qgEmit(double x, double y, double mu1, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        double partition = (1 - alpha) * (1 - 2 * x) * x * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(PLUS, MINUS, PLUS, (cube(1 - x) + square(1 - y) - 1) * eikonal + 3 - square(x));
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal + partition + 2 * x - y);
        }
        massOfA(x, y, mu1, 1 - x, hK, to);
    }

    /** Eqs. (A.45) to (A.51). */
    static void gqEmit(double x, double y, double mu2, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, cube(1 - y) * square(1 - x) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - y) * eikonal);
        }
        incomingGluon(x, y, hK, to);
        massOfK(x, y, mu2, cube(1 - y), hK, to);
    }

    /** Eqs. (A.53) to (A.56). */
    static void ggEmit(double x, double y, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        double partition = (1 - alpha) * (1 - 2 * x) * x * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(PLUS, MINUS, PLUS, (cube(1 - x) + cube(1 - y) - 1) * eikonal + 6 - 3 * x - 3 * y + x * y);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - y) * eikonal + partition + 3 * x - y - x * y);
        }
        incomingGluon(x, y, hK, to);
    }

    /**
     * Eqs. (A.58) to (A.60), for a gluon K of positive helicity. In the mass terms, 1 - y_ak and 1 - y_aj multiply the
     * whole of y_jk + 2 mu, as the quasi-collinear limit needs.
     */
    static void xgSplit(double x, double y, double z, double mu, int hX, DaughterHelicities to) {
        double pair = y + 2 * mu;
        double pole = 0.5 * z / pair;
        to.add(hX, MINUS, PLUS, pole * square(1 - x));
        to.add(hX, PLUS, MINUS, pole * square(x));
        if (mu != 0) {
            double mass = pole * mu / pair;
            double oddsJ = x / (1 - x);
            to.add(hX, MINUS, PLUS, -mass / oddsJ);
            to.add(hX, PLUS, MINUS, -mass * oddsJ);
            to.add(hX, PLUS, PLUS, mass * (oddsJ + 1 / oddsJ + 2));
        }
    }

    /** The part of g to gg that a final gluon would leave to its other antenna. */
    static void incomingGluon(double x, double y, int hK, DaughterHelicities to) {
        double pole = 1 / (x * (1 - y));
        to.add(PLUS, PLUS, hK, pole);
        to.add(MINUS, MINUS, hK, cube(y) * pole); // not printed in (A.50) to (A.56)
    }

    /** The mass terms of a resonance. A final gluon suppresses the one with j opposite to K by a further 1 - y_aj. */
    private static void massOfA(double x, double y, double mu1, double suppression, int hK, DaughterHelicities to) {
        if (mu1 == 0) {
            return;
        }
        double mass = mu1 / square(x);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, -mass);
            to.add(PLUS, MINUS, PLUS, -mass * square(1 - y - x) * suppression);
        } else {
            to.add(PLUS, PLUS, MINUS, -mass * (1 - x) * suppression);
            to.add(PLUS, MINUS, MINUS, -mass * square(1 - y));
        }
        to.add(MINUS, MINUS, hK, mass * square(y));
    }

    /** The mass terms of quark k. Those with j opposite to A are suppressed by a power of 1 - y_jk. */
    private static void massOfK(double x, double y, double mu2, double suppression, int hK, DaughterHelicities to) {
        if (mu2 == 0) {
            return;
        }
        double mass = mu2 / square(y);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, -mass / (1 - x));
            to.add(PLUS, MINUS, PLUS, -mass * (1 - x) * suppression);
        } else {
            to.add(PLUS, PLUS, MINUS, -mass * (1 - x));
            to.add(PLUS, MINUS, MINUS, -mass / (1 - x) * suppression);
        }
        to.add(PLUS, hK, -hK, mass * square(x) / (1 - x)); // not printed for an incoming gluon and opposite parents
    }
}
