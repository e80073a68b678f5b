package org.sextant.event;

import org.sextant.core.InputException;

/**
 * A caller's own parton densities of the proton; an antiproton's are derived from them. They must give the same value
 * whenever they are asked the same, and be safe for all threads that use the engine.
 *
 * <p>The shower bounds their ratios from samples in x and Q. Where a narrow feature escapes these, {@link
 * EventResult#overestimatesExceeded} tells.
 */
@FunctionalInterface
public interface ProtonDensities {
    /**
     * {@return x times the density} It must be finite. A negative value counts as zero.
     *
     * @param id 21 for the gluon, or a quark's PDG code from -5 to 5
     * @param x the momentum fraction, above 0 and below 1. Tables that are made once reach down to 1e-9
     * @param q2 the squared factorisation scale, from the shower's cut-offs to beyond the beams' energy
     */
    double xf(int id, double x, double q2);

    /**
     * {@return the scale below which a heavy flavour's density counts as zero} By default it is 0.
     *
     * @param quark 4 for charm or 5 for bottom
     */
    default double threshold(int quark) {
        return 0;
    }

    /**
     * {@return the strong coupling that belongs to these densities} It is asked for only with {@linkplain
     * EventSettings#withDynamicScales dynamic scales} and a Born that has powers of it. By default it refuses.
     *
     * @param q2 the squared scale
     */
    default double alphaS(double q2) {
        throw new InputException(
                "the densities that were supplied have no alpha_s, which this Born needs with dynamic scales",
                "Override ProtonDensities.alphaS.");
    }
}
