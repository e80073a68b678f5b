package org.sextant.me;

/**
 * Squared tree-level matrix elements, for the shower's corrections. Each thread has its own instance.
 *
 * <p>Only the ratio of a state to its parent is used, so a factor that is common to a Born and all its extra jets does
 * not matter.
 */
public interface MatrixElements {
    /**
     * |M|^2 for the point's colour flow, or NaN if there is none for these particles. It is the term with the leading
     * power of N_c, taken at N_c = 3: so C_F is 3/2, and an incoming gluon is averaged over nine colours. The strong
     * coupling is g_s = 1. Unpolarised particles are summed over their spins, and there is no factor for identical
     * particles.
     */
    double leadingColour(PhaseSpacePoint point);

    /**
     * The full |M|^2, averaged over the true numbers of incoming colours, over the sum of {@link #leadingColour} for
     * all colour flows; or NaN if it is not known. It does not depend on the point's own flow.
     */
    default double fullColourFactor(PhaseSpacePoint point) {
        return Double.NaN;
    }
}
