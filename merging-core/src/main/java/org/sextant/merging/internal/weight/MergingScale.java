package org.sextant.merging.internal.weight;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;

/**
 * The line between the samples' part of phase space and the shower's.
 *
 * @param value in GeV
 * @param d the D parameter of the longitudinal kT
 * @param longitudinal whether kT is the one that boosts along the beams leave unchanged, and not Durham's
 * @param own a caller's measure, in GeV, which takes the place of kT
 */
public record MergingScale(
        ScaleDefinition definition,
        double value,
        double d,
        boolean longitudinal,
        @Nullable ToDoubleFunction<PartonState> own) {
    public MergingScale(ScaleDefinition definition, double value, double d, boolean longitudinal) {
        this(definition, value, d, longitudinal, null);
    }

    /** Whether a state is above the scale, given the pT^2 of its sector, which is infinite if it has none. */
    public boolean passes(PartonState state, double sectorPt2, JetMeasures measures) {
        return measure2(state, sectorPt2, measures) > value * value;
    }

    /** The square of the largest scale that a state passes. */
    public double measure2(PartonState state, double sectorPt2, JetMeasures measures) {
        if (own != null) {
            double measure = own.applyAsDouble(state);
            return measure * Math.abs(measure);
        }
        return definition == ScaleDefinition.PT ? sectorPt2 : kt2(state, measures);
    }

    private double kt2(PartonState state, JetMeasures measures) {
        return longitudinal && !state.isDecay() ? measures.longitudinalKt2(state, d) : measures.durham2(state);
    }
}
