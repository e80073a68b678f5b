package org.sextant.merging.internal.weight;

import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;

/**
 * The line between the samples' part of phase space and the shower's.
 *
 * @param value in GeV
 * @param d the D parameter of kT with hadron beams
 */
public record MergingScale(ScaleDefinition definition, double value, double d, boolean hadronBeams) {
    /** Whether a state is above the scale, given the pT^2 of its sector, which is infinite if it has none. */
    public boolean passes(PartonState state, double sectorPt2, JetMeasures measures) {
        return (definition == ScaleDefinition.PT ? sectorPt2 : kt2(state, measures)) > value * value;
    }

    private double kt2(PartonState state, JetMeasures measures) {
        return hadronBeams && !state.isDecay() ? measures.longitudinalKt2(state, d) : measures.durham2(state);
    }
}
