package org.sextant.core.internal.antenna;

import static org.sextant.core.internal.antenna.DaughterHelicities.MINUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.PLUS;
import static org.sextant.core.internal.antenna.GlobalAntennae.cube;
import static org.sextant.core.internal.antenna.GlobalAntennae.square;

/**
 * The helicity components of the global FF antenna functions (appendix A.1), in the variables of {@link
 * GlobalAntennae}. Parent I has positive helicity, and the daughters are in the order i, j, k.
 */
final class FinalFinalHelicities {
    private FinalFinalHelicities() {}

    /** Eqs. (A.2) to (A.9). */
    static void qqEmit(double x, double y, double mu1, double mu2, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square(1 - x - y) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal);
        }
        massOfI(x, y, mu1, hK, to);
        if (mu2 != 0) {
            double mass = mu2 / square(y);
            to.add(PLUS, hK, hK, -mass / (1 - x));
            to.add(PLUS, -hK, hK, -mass * (1 - x));
            to.add(PLUS, hK, -hK, mass * square(x) / (1 - x));
        }
    }

    /** Eqs. (A.11) to (A.16). In the sector terms y_ik can be negative, and is then held at zero. */
    static void qgEmit(double x, double y, double mu1, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        double partition = alpha == 1 ? 0 : (1 - alpha) * (1 - y) * (1 - 2 * x - y) / y;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(PLUS, MINUS, PLUS, (1 - x) * square(Math.max(0, 1 - x - y)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal + partition);
        }
        massOfI(x, y, mu1, hK, to);
    }

    /** Eqs. (A.18) to (A.21), with y_ik as in {@link #qgEmit}. */
    static void ggEmit(double x, double y, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        double partitionI = (1 - alpha) * (1 - x) * y * eikonal;
        double partitionK = (1 - alpha) * (1 - y) * x * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partitionI * (1 - 2 * y - x) + partitionK * (1 - 2 * x - y));
            to.add(PLUS, MINUS, PLUS, cube(Math.max(0, 1 - x - y)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal + partitionI * (1 - 2 * y));
            to.add(PLUS, MINUS, MINUS, cube(1 - y) * eikonal + partitionK * (1 - 2 * x));
        }
    }

    /** Eqs. (A.23) to (A.25). */
    static void gxSplit(double x, double y, double mu, int hX, DaughterHelicities to) {
        double pair = x + 2 * mu;
        double yik = 1 - pair - y;
        double pole = 0.5 / pair;
        to.add(PLUS, MINUS, hX, pole * square(yik));
        to.add(MINUS, PLUS, hX, pole * square(y));
        if (mu != 0) {
            double mass = pole * mu / pair;
            double oddsI = yik / (1 - yik);
            double oddsJ = y / (1 - y);
            to.add(PLUS, MINUS, hX, -mass * oddsI);
            to.add(MINUS, PLUS, hX, -mass * oddsJ);
            to.add(PLUS, PLUS, hX, mass * (oddsI + oddsJ + 2));
        }
    }

    /** The mass terms of quark i, which are the same next to a quark and a gluon. */
    private static void massOfI(double x, double y, double mu1, int hK, DaughterHelicities to) {
        if (mu1 != 0) {
            double mass = mu1 / square(x);
            to.add(PLUS, PLUS, hK, -mass / (1 - y));
            to.add(PLUS, MINUS, hK, -mass * (1 - y));
            to.add(MINUS, PLUS, hK, mass * square(y) / (1 - y));
        }
    }
}
