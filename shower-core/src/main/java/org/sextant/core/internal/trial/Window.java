package org.sextant.core.internal.trial;

import org.sextant.core.internal.kinematics.BranchingKind;

/**
 * A range of pT^2 within which every overestimate is constant.
 *
 * @param index the place among the windows, from the lowest
 * @param finalEmission the bound on alpha_s / (4 pi) for FF and RF emissions; the next three likewise
 * @param leastShare no coupling in the window is below this share of its bound
 * @param hasFF whether the window is above the FF and RF cut-off; the next two likewise
 */
public record Window(
        int index,
        double low2,
        double lnLow2,
        double lnHigh2,
        double finalEmission,
        double initialEmission,
        double splitting,
        double conversion,
        double leastShare,
        boolean hasFF,
        boolean hasIF,
        boolean hasII) {

    /** The bound on alpha_s for a kind of branching. */
    public double alphaS(BranchingKind kind) {
        double bound =
                switch (kind.change) {
                    case EMISSION ->
                        kind == BranchingKind.FF_EMISSION || kind == BranchingKind.RF_EMISSION
                                ? finalEmission
                                : initialEmission;
                    case SPLITTING -> splitting;
                    case QUARK_FROM_GLUON, GLUON_FROM_QUARK -> conversion;
                };
        return 4 * Math.PI * bound;
    }
}
