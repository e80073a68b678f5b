package org.sextant.core.internal.antenna;

import static org.sextant.core.internal.antenna.DaughterHelicities.MINUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.PLUS;
import static org.sextant.core.internal.antenna.GlobalAntennae.cube;
import static org.sextant.core.internal.antenna.GlobalAntennae.square;

/**
 * The helicity components of the two conversions, which are the same for IF and II, in the variables of {@link
 * GlobalAntennae}. Parent A has positive helicity, and the daughters are in the order a, j, spectator.
 */
final class ConversionHelicities {
    private ConversionHelicities() {}

    /** Eqs. (A.62) to (A.64) and (A.93) to (A.95). */
    static void qxSplit(double yaj, double yAK, double muSq, int hX, DaughterHelicities to) {
        to.add(PLUS, MINUS, hX, square(yAK) / yaj);
        to.add(MINUS, MINUS, hX, square(1 - yAK) / yaj);
        if (muSq != 0) {
            double mass = muSq / square(yaj);
            to.add(PLUS, MINUS, hX, -mass * square(yAK) / (1 - yAK));
            to.add(MINUS, MINUS, hX, -mass * (1 - yAK));
            to.add(PLUS, PLUS, hX, mass / (1 - yAK));
        }
    }

    /**
     * Eqs. (A.66) to (A.68) and (A.97) to (A.99), all with the factor 1/2 and with the virtuality of a massless
     * incoming quark.
     */
    static void gxConv(double yaj, double yAK, double muSq, int hX, DaughterHelicities to) {
        double virtuality = yaj - muSq;
        double pole = 0.5 / (yAK * virtuality);
        to.add(PLUS, PLUS, hX, pole);
        to.add(MINUS, MINUS, hX, square(1 - yAK) * pole);
        if (muSq != 0) {
            double mass = 0.5 * muSq / square(virtuality);
            to.add(PLUS, PLUS, hX, -mass * yAK / (1 - yAK));
            to.add(MINUS, MINUS, hX, -mass * yAK * (1 - yAK));
            to.add(PLUS, MINUS, hX, mass * cube(yAK) / (1 - yAK));
        }
    }
}
