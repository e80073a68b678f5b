package org.sextant.core.internal.trial;

import static org.sextant.core.internal.state.PartonState.NONE;
import static org.sextant.core.internal.state.PartonState.isIncoming;

import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.state.PartonState;

/**
 * Guesses, for each channel of a pair's first branching, the trial rate of the second. The guesses set the cost, never
 * the result: one that is too high wastes first branchings, and one that is too low takes many seconds. The numbers
 * give a first about 0.85 second trials in showers of W, Higgs, top and jet events. Owned by one thread.
 */
final class PairBudgets {
    /** The share of an IF antenna's rate that is its conversion, roughly. */
    private static final double CONVERSION_SHARE = 0.2;

    /**
     * With corrections, the budget of an incoming quark that comes from a gluon is this much larger. The matrix element
     * then has diagrams that no antenna describes, and exceeds the pair's own rate far more often than otherwise.
     */
    private static final double CORRECTED_QUARK_FROM_GLUON = 4;

    private final PairLeg[] legs;
    private double[] antennaRates = new double[0];
    private double ofState;
    private double perRapidity;
    private double rarity;
    private boolean isCorrected;

    PairBudgets(PairLeg[] legs) {
        this.legs = legs;
    }

    /** Fills the list of first channels of a state, for scales from low2 up, and gives each its guesses. */
    void fill(PairChannels firsts, PartonState state, Window window, double low2, boolean corrected) {
        if (antennaRates.length < state.size()) {
            antennaRates = new double[2 * state.size()];
        }
        ofState = 0;
        for (int i = 0; i < state.size(); i++) {
            antennaRates[i] = state.colourNeighbour(i) == NONE ? 0 : firsts.add(state, i);
            ofState += antennaRates[i];
        }
        isCorrected = corrected;
        perRapidity = 2 * ColourFactors.GLUON * window.finalEmission();
        // Far above the collision's energy, few first trials survive their density ratios.
        rarity = legs.length == 0 || state.isDecay() ? 1 : Math.sqrt(Math.max(1, 2 * low2 / state.invariant(0, 1)));
        for (int n = 0; n < firsts.count(); n++) {
            guess(firsts.get(n), state);
        }
    }

    /** A first branching that changes flavour can have a resolution above t, and then any second can follow. */
    private void guess(PairChannel channel, PartonState state) {
        int i = channel.antenna;
        int k = state.colourNeighbour(i);
        int before = state.anticolourNeighbour(i);
        double ofBefore = before == NONE || before == k ? 0 : antennaRates[before];
        double near = antennaRates[i] / (ofLeg(state, i) * ofLeg(state, k))
                + ofBefore * neighbourShare(channel, state, i, before)
                + antennaRates[k] * neighbourShare(channel, state, k, state.colourNeighbour(k))
                + addedRapidity(channel.kind) * perRapidity;
        double far = channel.isEmission() ? 0 : Math.max(0, ofState - antennaRates[i] - ofBefore - antennaRates[k]);
        boolean isRaised = isCorrected && channel.kind.change == Change.QUARK_FROM_GLUON;
        double factor = isRaised ? CORRECTED_QUARK_FROM_GLUON : 1;
        channel.nearGuess = factor * near;
        channel.wholeGuess = factor * (near + far);
        channel.budget = channel.wholeGuess * usualWeight(channel.kind) / (isRaised ? 1 : rarity);
    }

    /** How much of the rate of the antenna from a parent to its other neighbour is left for the second. */
    private double neighbourShare(PairChannel channel, PartonState state, int parent, int neighbour) {
        boolean onlyConverts = channel.isEmission() && isIncoming(parent) && !isIncoming(neighbour) && !state.isDecay();
        return (onlyConverts ? CONVERSION_SHARE : 1) / ofLeg(state, parent);
    }

    /** The bound on an incoming parton's density ratio, which the second trial does not repeat. */
    private double ofLeg(PartonState state, int slot) {
        return isIncoming(slot) && !state.isDecay() && legs[slot].radiates ? legs[slot].sameFlavour : 1;
    }

    /** What a first branching adds to the rate, in units of rapidity of a gluon's emission. */
    private static double addedRapidity(BranchingKind kind) {
        return switch (kind) {
            case FF_EMISSION -> 1.5;
            case RF_EMISSION, IF_EMISSION -> 4.5;
            case II_EMISSION -> 6;
            case IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON -> 7.5;
            case FF_SPLITTING, RF_SPLITTING, IF_SPLITTING, IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK -> 0;
        };
    }

    /** The accept probability that a first trial seldom exceeds. Fewer trials are drawn by this factor. */
    private static double usualWeight(BranchingKind kind) {
        return switch (kind) {
            case FF_EMISSION, FF_SPLITTING, RF_SPLITTING, IF_SPLITTING -> 0.83;
            case RF_EMISSION, IF_EMISSION, IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON -> 0.67;
            case II_EMISSION -> 0.6;
            case IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK -> 0.4;
        };
    }
}
