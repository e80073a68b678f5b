package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.Shower;
import org.sextant.merging.internal.weight.OpenScales;
import org.sextant.merging.internal.weight.Variation;
import org.sextant.merging.internal.weight.VariedPoints;
import org.sextant.merging.internal.weight.WeightLayout;

/** What became of one input event: its fate, and the contributions that it makes. Mutable, to be reused. */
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

    /** The weight of an event that was vetoed in favour of a state that the higher samples' cuts leave out. */
    public double weightLostToCuts;

    /** The same at the lowest merging scale, if that is not the nominal one. */
    public double weightLostAtLowestScale;

    /** The pT^2 from which the Born's hard system showers. Further scatterings of the Born's kind start there too. */
    public double bornStart2;

    public boolean unordered;
    public boolean incomplete;

    /** Whether an incoming parton stopped radiating because its density was zero. */
    public boolean stranded;

    /** Whether a matrix-element correction was above its estimate, and so changed the weight. */
    public boolean reweighted;

    /** Whether the corrections changed the sign of the weight, in a trial shower or in the real one. */
    public boolean negated;

    public final CorrectionCounts corrected = new CorrectionCounts();

    private final Shower shower;
    private final WeightLayout layout;

    /** By slot: the shower weight that it takes. */
    private final int[] showerOf;

    private final int[] mergingScaleSlots;
    private final List<Contribution> contributions = new ArrayList<>();
    private int size;
    private Fate fate = Fate.KEPT;
    private long weightedBefore;

    /** For the events that this shower handles. */
    public Outcome(Shower shower, WeightLayout layout, VariedPoints varied) {
        this.shower = shower;
        this.layout = layout;
        showerOf = varied.showerOfSlots();
        mergingScaleSlots = layout.slotsOf(Variation.OtherMergingScale.class);
    }

    /** Forgets the last event. */
    public void start() {
        weightedBefore = shower.weightedTrials();
        shower.scaleWeights().reset();
        corrected.clear();
        size = 0;
        fate = Fate.KEPT;
        weightLostToCuts = 0;
        weightLostAtLowestScale = 0;
        reweighted = false;
        negated = false;
        unordered = false;
        incomplete = false;
        stranded = false;
    }

    public Fate fate() {
        return fate;
    }

    /** The number of contributions; none unless the event is kept. */
    public int size() {
        return size;
    }

    public Contribution get(int i) {
        return contributions.get(i);
    }

    /** The sum of the contributions' nominal weights. They are correlated, so errors square this sum. */
    public double weight() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += contributions.get(i).weight();
        }
        return sum;
    }

    /** Appends a contribution of weight one. */
    Contribution add(Systems systems, int jets) {
        if (size == contributions.size()) {
            contributions.add(new Contribution(layout));
        }
        Contribution added = contributions.get(size++);
        added.start(systems, jets);
        fate = Fate.KEPT;
        return added;
    }

    /** Ends a contribution's shower, and collects the weights of its corrections and of its scale variations. */
    void finish(Contribution contribution) {
        double factor = collect(contribution.weights());
        weightLostToCuts *= factor;
        weightLostAtLowestScale *= factor;
        stranded |= shower.takeStranded();
        shower.takeCorrected(corrected);
    }

    /**
     * Multiplies a vector of weights by what the shower's corrections and scale variations have gathered, and starts
     * both anew. Returns the corrections' factor.
     */
    double collect(double[] weights) {
        double factor = shower.takeWeight();
        reweighted = shower.weightedTrials() > weightedBefore;
        negated ^= factor < 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] *= factor;
            if (showerOf[k] != VariedPoints.NOMINAL_SHOWER) {
                weights[k] *= shower.scaleWeights().weight(showerOf[k]);
            }
        }
        shower.scaleWeights().reset();
        return factor;
    }

    /** Ends the shower of a contribution that has no weight at the merging scales that are closed. */
    void finish(Contribution contribution, OpenScales scales) {
        finish(contribution);
        double[] weights = contribution.weights();
        double whole = contribution.weight();
        if (!scales.isOpen(0)) {
            Arrays.fill(weights, 0);
        }
        for (int n = 0; n < mergingScaleSlots.length; n++) {
            weights[mergingScaleSlots[n]] = scales.isOpen(1 + n) ? whole : 0;
        }
    }

    /** Drops all contributions. */
    void reject(Fate why) {
        fate = why;
        size = 0;
    }
}
