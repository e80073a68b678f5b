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
    static void qxSplit(double x, double z, double mu, int hX, DaughterHelicities to) {
        to.add(PLUS, MINUS, hX, square(z) / x);
        to.add(MINUS, MINUS, hX, square(1 - z) / x);
        if (mu != 0) {
            double mass = mu / square(x);
            to.add(PLUS, MINUS, hX, -mass * square(z) / (1 - z));
            to.add(MINUS, MINUS, hX, -mass * (1 - z));
            to.add(PLUS, PLUS, hX, mass / (1 - z));
        }
    }

    /**
     * Eqs. (A.66) to (A.68) and (A.97) to (A.99), all with the factor 1/2 and with the virtuality of a massless
     * incoming quark.
     */
    static void gxConv(double x, double z, double mu, int hX, DaughterHelicities to) {
        double virtuality = x - mu;
        double pole = 0.5 / (z * virtuality);
        to.add(PLUS, PLUS, hX, pole);
        to.add(MINUS, MINUS, hX, square(1 - z) * pole);
        if (mu != 0) {
            double mass = 0.5 * mu / square(virtuality);
            to.add(PLUS, PLUS, hX, -mass * z / (1 - z));
            to.add(MINUS, MINUS, hX, -mass * z * (1 - z));
            to.add(PLUS, MINUS, hX, mass * cube(z) / (1 - z));
        }
    }
}
