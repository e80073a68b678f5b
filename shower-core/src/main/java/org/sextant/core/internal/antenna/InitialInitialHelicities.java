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
    static void qqEmit(double x, double y, double mu1, double mu2, int hB, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, square(1 - x - y) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, square(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal);
        }
        massOfA(x, y, mu1, hB, to);
        if (mu2 != 0) {
            double mass = mu2 / square(y);
            to.add(PLUS, hB, hB, -mass);
            to.add(PLUS, -hB, hB, -mass * square(1 - x));
            to.add(PLUS, -hB, -hB, mass * square(x));
        }
    }

    /** Eqs. (A.79) to (A.84). */
    static void qgEmit(double x, double y, double mu1, int hB, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, (1 - x) * square(1 - x - y) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, square(1 - y) * eikonal);
        }
        gluonB(x, y, hB, to);
        massOfA(x, y, mu1, hB, to);
    }

    /** Eqs. (A.86) to (A.91). */
    static void ggEmit(double x, double y, int hB, DaughterHelicities to) {
        double eikonal = 1 / (x * y);
        if (hB == PLUS) {
            to.add(PLUS, PLUS, PLUS, eikonal);
            to.add(PLUS, MINUS, PLUS, cube(1 - x - y) * eikonal);
        } else {
            to.add(PLUS, PLUS, MINUS, cube(1 - x) * eikonal);
            to.add(PLUS, MINUS, MINUS, cube(1 - y) * eikonal);
        }
        InitialFinalHelicities.incomingGluon(x, y, hB, to);
        gluonB(x, y, hB, to);
    }

    /** The mirror image of {@link InitialFinalHelicities#incomingGluon}. */
    private static void gluonB(double x, double y, int hB, DaughterHelicities to) {
        double pole = 1 / (y * (1 - x));
        to.add(PLUS, hB, hB, pole);
        to.add(PLUS, -hB, -hB, cube(x) * pole);
    }

    private static void massOfA(double x, double y, double mu1, int hB, DaughterHelicities to) {
        if (mu1 != 0) {
            double mass = mu1 / square(x);
            to.add(PLUS, PLUS, hB, -mass);
            to.add(PLUS, MINUS, hB, -mass * square(1 - y));
            to.add(MINUS, MINUS, hB, mass * square(y));
        }
    }
}
