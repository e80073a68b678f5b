package org.sextant.merging.internal.scheme;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.merging.internal.weight.OpenScales;

/** What became of one event. Mutable, to be reused. */
public final class Outcome {
    /** The ways in which an event can end. */
    public enum Fate {
        /** The event, or a state from which the shower makes it, is below the merging scale. */
        BELOW_CUT,
        /** A density in the weight is zero. */
        ZERO_DENSITY,
        /** A trial shower branched, or the shower made a state that belongs to a higher sample. */
        VETOED,
        /** It counts at one of the run's merging scales, or at several. */
        KEPT
    }

    public Fate fate = Fate.KEPT;

    /** The merging weight times that of the corrections; zero unless the event is kept at the nominal merging scale. */
    public double weight;

    /** For a kept event, the same for each factor on the renormalisation scale, then for each other merging scale. */
    public final DoubleArrayList variations = new DoubleArrayList();

    /** The weight of an event that was vetoed in favour of a state that the higher samples' cuts leave out. */
    public double weightLostToCuts;

    /** The same at the lowest merging scale, if that is not the nominal one. */
    public double weightLostAtLowestScale;

    public boolean unordered;
    public boolean incomplete;

    /** Whether an incoming parton stopped radiating because its density was zero. */
    public boolean stranded;

    /** Whether a matrix-element correction was above its estimate, and so changed the weight. */
    public boolean reweighted;

    public final CorrectionCounts corrected = new CorrectionCounts();

    /** If the event stops at the merging scale: for each system, the pT^2 from which its shower is to go on. */
    public final DoubleArrayList restart2 = new DoubleArrayList();

    private long weightedBefore;

    /** Starts an event, which this shower will handle. */
    void start(Shower shower) {
        weightedBefore = shower.weightedTrials();
        reweighted = false;
        corrected.clear();
        restart2.clear();
        variations.clear();
        shower.scaleWeights().reset();
        fate = Fate.KEPT;
        weight = 1;
        weightLostToCuts = 0;
        weightLostAtLowestScale = 0;
        unordered = false;
        incomplete = false;
        stranded = false;
    }

    /** Ends an event, and collects what the shower has to say of it. */
    void takeFrom(Shower shower) {
        double factor = shower.takeWeight();
        weight = fate == Fate.KEPT ? weight * factor : 0;
        weightLostToCuts *= factor;
        weightLostAtLowestScale *= factor;
        reweighted = shower.weightedTrials() > weightedBefore;
        stranded = shower.takeStranded();
        shower.takeCorrected(corrected);
        ScaleWeights scaleWeights = shower.scaleWeights();
        for (int n = 0; n < scaleWeights.count(); n++) {
            variations.add(weight * scaleWeights.weight(n));
        }
    }

    /**
     * After {@link #takeFrom}: gives the event its weight at the merging scales that are open, and none at the rest.
     */
    void restrictTo(OpenScales scales) {
        double whole = weight;
        if (!scales.isOpen(0)) {
            weight = 0;
            Arrays.fill(variations.elements(), 0);
        }
        for (int scale = 1; scale < scales.count(); scale++) {
            variations.add(scales.isOpen(scale) ? whole : 0);
        }
    }

    void reject(Fate why) {
        fate = why;
        weight = 0;
    }
}
