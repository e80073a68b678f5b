package org.sextant.core.internal.antenna;

import static org.sextant.core.internal.antenna.DaughterHelicities.MINUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.PLUS;
import static org.sextant.core.internal.antenna.GlobalAntennae.cube;
import static org.sextant.core.internal.antenna.GlobalAntennae.square;

/**
 * The helicity components of the II emission functions (appendix A.3), in the variables of {@link GlobalAntennae}.
 * Parent A has positive helicity, and the daughters are in the order a, j, b. For opposite parents the paper prints no
 * helicity flips next to a gluon; the collinear limits need the same ones as for like parents.
 */
final class InitialInitialHelicities {
    private InitialInitialHelicities() {}

    /** Eqs. (A.70) to (A.77). The last of them flips b, not a as its printed label says. */
    static void qqEmit(double yaj, double yjb, double muSqA, double muSqB, int hB, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjb);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square(1 - yaj - yjb) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjb) * eikonal);
        }
        massOfA(yaj, yjb, muSqA, hB, to);
        if (muSqB != 0) {
            double mass = muSqB / square(yjb);
            to.add(PLUS, hB, hB, -mass);
            to.add(PLUS, -hB, hB, -mass * square(1 - yaj));
            to.add(PLUS, -hB, -hB, mass * square(yaj));
        }
    }

    /** Eqs. (A.79) to (A.84). */
    static void qgEmit(double yaj, double yjb, double muSqA, int hB, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjb);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, (1 - yaj) * square(1 - yaj - yjb) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - yjb) * eikonal);
        }
        gluonB(yaj, yjb, hB, to);
        massOfA(yaj, yjb, muSqA, hB, to);
    }

    /** Eqs. (A.86) to (A.91). */
    static void ggEmit(double yaj, double yjb, int hB, DaughterHelicities to) {
        double eikonal = 1 / (yaj * yjb);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, cube(1 - yaj - yjb) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - yaj) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - yjb) * eikonal);
        }
        InitialFinalHelicities.incomingGluon(yaj, yjb, hB, to);
        gluonB(yaj, yjb, hB, to);
    }

    /** The mirror image of {@link InitialFinalHelicities#incomingGluon}. */
    private static void gluonB(double yaj, double yjb, int hB, DaughterHelicities to) {
        double pole = 1 / (yjb * (1 - yaj));
        to.add(PLUS, hB, hB, pole);
        to.add(PLUS, -hB, -hB, cube(yaj) * pole);
    }

    private static void massOfA(double yaj, double yjb, double muSqA, int hB, DaughterHelicities to) {
        if (muSqA != 0) {
            double mass = muSqA / square(yaj);
            to.add(PLUS, PLUS, hB, -mass);
            to.add(PLUS, MINUS, hB, -mass * square(1 - yjb));
            to.add(MINUS, MINUS, hB, mass * square(yjb));
        }
    }
}
