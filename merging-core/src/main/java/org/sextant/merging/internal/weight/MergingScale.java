package org.sextant.merging.internal.weight;

import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.cuts.MeasuredParticles;

/**
 * The line between the samples' part of phase space and the shower's.
 *
 * @param value in GeV
 * @param d the D parameter of the longitudinal kT
 * @param longitudinal whether kT is the one that boosts along the beams leave unchanged, and not Durham's
 * @param measured the particles that kT covers in the hard system; in a decay it covers gluons and quarks up to b
 * @param own a caller's measure, in GeV, which takes the place of kT
 */
public record MergingScale(
        ScaleDefinition definition,
        double value,
        double d,
        boolean longitudinal,
        MeasuredParticles measured,
        @Nullable ToDoubleFunction<PartonState> own) {
    public MergingScale(ScaleDefinition definition, double value, double d, boolean longitudinal) {
        this(definition, value, d, longitudinal, null);
    }

    public MergingScale(
            ScaleDefinition definition,
            double value,
            double d,
            boolean longitudinal,
            @Nullable ToDoubleFunction<PartonState> own) {
        this(definition, value, d, longitudinal, MeasuredParticles.PARTONS, own);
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
        return switch (definition) {
            case KT -> kt2(state, measures);
            case PT -> sectorPt2;
        };
    }

    private double kt2(PartonState state, JetMeasures measures) {
        if (state.isDecay()) {
            return measures.durham2(state, MeasuredParticles.PARTONS);
        }
        return longitudinal ? measures.longitudinalKt2(state, d, measured) : measures.durham2(state, measured);
    }
}
