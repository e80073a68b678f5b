package org.sextant.merging.internal.weight;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.trial.BeamDensities;

/**
 * What the variations must know of the sample that the present event comes from. Whoever feeds a thread with events
 * sets it before each; as it starts, it says that the run's densities are the sample's, which has no weights of its
 * own.
 */
public final class SampleTerms {
    /** The densities that the sample was made with; null if they are not known, and the run's stand in. */
    public @Nullable BeamDensities densities;

    /** Whether the nominal weight moves from those to the run's. */
    public boolean reweights;

    /** By slot, for an NLO event: its own weight at that slot's scales over its central one. NaN if it has none. */
    public final double[] ofScales;

    /** The same for the slot's densities. */
    public final double[] ofDensities;

    /** By slot: whether the NLO samples with jets have weights for its scales, so that their subtraction follows. */
    public final boolean[] nloFollows;

    public SampleTerms(WeightLayout layout) {
        ofScales = new double[layout.ownSize()];
        ofDensities = new double[layout.ownSize()];
        nloFollows = new boolean[layout.ownSize()];
        Arrays.fill(ofScales, Double.NaN);
        Arrays.fill(ofDensities, Double.NaN);
    }
}
