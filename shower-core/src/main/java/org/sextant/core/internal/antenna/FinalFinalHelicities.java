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
    static void qqEmit(double yij, double yjk, double muSqI, double muSqK, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yij * yjk);
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square(1 - yij - yjk) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - yij) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjk) * eikonal);
        }
        massOfI(yij, yjk, muSqI, hK, to);
        if (muSqK != 0) {
            double mass = muSqK / square(yjk);
            to.add(PLUS, hK, hK, -mass / (1 - yij));
            to.add(PLUS, -hK, hK, -mass * (1 - yij));
            to.add(PLUS, hK, -hK, mass * square(yij) / (1 - yij));
        }
    }

    /** Eqs. (A.11) to (A.16). In the sector terms y_ik can be negative, and is then held at zero. */
    static void qgEmit(double yij, double yjk, double muSqI, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yij * yjk);
        double partition = alpha == 1 ? 0 : (1 - alpha) * (1 - yjk) * (1 - 2 * yij - yjk) / yjk;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partition);
            to.add(PLUS, MINUS, PLUS, (1 - yij) * square(Math.max(0, 1 - yij - yjk)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yij) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjk) * eikonal + partition);
        }
        massOfI(yij, yjk, muSqI, hK, to);
    }

    /** Eqs. (A.18) to (A.21), with y_ik as in {@link #qgEmit}. */
    static void ggEmit(double yij, double yjk, double alpha, int hK, DaughterHelicities to) {
        double eikonal = 1 / (yij * yjk);
        double partitionI = (1 - alpha) * (1 - yij) * yjk * eikonal;
        double partitionK = (1 - alpha) * (1 - yjk) * yij * eikonal;
        if (hK == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal + partitionI * (1 - 2 * yjk - yij) + partitionK * (1 - 2 * yij - yjk));
            to.add(PLUS, MINUS, PLUS, cube(Math.max(0, 1 - yij - yjk)) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yij) * eikonal + partitionI * (1 - 2 * yjk));
            to.add(PLUS, MINUS, MINUS, cube(1 - yjk) * eikonal + partitionK * (1 - 2 * yij));
        }
    }

    /** Eqs. (A.23) to (A.25). */
    static void gxSplit(double yij, double yjk, double muSq, int hX, DaughterHelicities to) {
        double pair = yij + 2 * muSq;
        double yik = 1 - pair - yjk;
        double pole = 0.5 / pair;
        to.add(PLUS, MINUS, hX, pole * square(yik));
        to.add(MINUS, PLUS, hX, pole * square(yjk));
        if (muSq != 0) {
            double mass = pole * muSq / pair;
            double oddsI = yik / (1 - yik);
            double oddsJ = yjk / (1 - yjk);
            to.add(PLUS, MINUS, hX, -mass * oddsI);
            to.add(MINUS, PLUS, hX, -mass * oddsJ);
            to.add(PLUS, PLUS, hX, mass * (oddsI + oddsJ + 2));
        }
    }

    /** The mass terms of quark i, which are the same next to a quark and a gluon. */
    private static void massOfI(double yij, double yjk, double muSqI, int hK, DaughterHelicities to) {
        if (muSqI != 0) {
            double mass = muSqI / square(yij);
            to.add(PLUS, PLUS, hK, -mass / (1 - yjk));
            to.add(PLUS, MINUS, hK, -mass * (1 - yjk));
            to.add(MINUS, PLUS, hK, mass * square(yjk) / (1 - yjk));
        }
    }
}
