package org.sextant.merging.internal.weight;

import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerStep;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.history.History;

/**
 * The cut and the CKKW-L weight of a state, which every merging scheme builds on. It acts on one system at a time.
 * Owned by one thread.
 */
public final class HistoryWeight {
    private final MergingRules rules;
    private final WeightFactors factors;
    private final TrialShowers trialShowers;
    private final OpenScales open;
    private final JetMeasures measures = new JetMeasures();
    private boolean zeroDensity;

    public HistoryWeight(MergingRules rules, WeightFactors factors, Shower shower) {
        this.rules = rules;
        this.factors = factors;
        trialShowers = new TrialShowers(shower, rules.flavours());
        open = new OpenScales(rules);
    }

    public MergingRules rules() {
        return rules;
    }

    public TrialShowers trialShowers() {
        return trialShowers;
    }

    /** The merging scales at which the event still counts. The cut closes some, and a scheme's veto others. */
    public OpenScales open() {
        return open;
    }

    /** The square of the largest merging scale that a state passes, given the pT^2 of its sector. */
    public double measure2(PartonState state, double sectorPt2) {
        return rules.scale().measure2(state, sectorPt2, measures);
    }

    /**
     * Whether a state counts at any open scale. Builds its history, unless its own kT already fails. An earlier state
     * that fails also removes the event if the shower can make it, and then the event, from the state before it: for
     * then the event comes from a lower sample. The state inside an unordered pair is not tested.
     */
    public boolean counts(Event event, PartonState state, Multiplicity.Part part, History history) {
        if (part.jets() > 0 && !passes(state, Double.POSITIVE_INFINITY)) {
            return false;
        }
        build(event, state, part.born(), history);
        int n = history.steps();
        if (n > 0 && rules.scale().definition() == ScaleDefinition.PT && !passes(state, history.pT2(n))) {
            return false;
        }
        for (int k = history.before(n); k >= 1 && history.isReachableFrom(history.before(k)); k = history.before(k)) {
            if (!passes(history.state(k), history.pT2(k))) {
                return false;
            }
        }
        return true;
    }

    /** Finds the history of a state, with its start scale and its pairs. */
    public void build(Event event, PartonState state, Born born, History history) {
        history.build(state, born);
        history.setStart2(factors.scales().start2(history.state(0), event));
        history.setPairFloor2(factors.model().pairFloor2());
    }

    /** The square of the merging scale below which a state counts. Its history is built if it counts at any of ours. */
    public double cut2(Event event, PartonState state, Multiplicity.Part part, History history) {
        open.openAll();
        counts(event, state, part, history);
        return open.cut2();
    }

    private boolean passes(PartonState state, double sectorPt2) {
        return open.requirePassing(measure2(state, sectorPt2));
    }

    /** Whether a step makes a state that its sample, if there is one, has cut away. */
    public boolean isLostToCuts(Multiplicity.Part part, ShowerStep step) {
        List<GenerationCuts> samples = part.samplesAfter(step.size());
        return !samples.isEmpty() && !admit(samples, step.state(step.size() - 1), step.scale2());
    }

    /** Whether the generation cuts of some samples admit a state, given the pT^2 of its sector. */
    public boolean admit(List<GenerationCuts> samples, PartonState state, double sectorPt2) {
        for (GenerationCuts cuts : samples) {
            if (cuts.admit(state, sectorPt2, measures)) {
                return true; // the samples may be slices, of which one is enough
            }
        }
        return false;
    }

    /** The pT^2 below which no step can make a state that passes. In any measure but pT, even the softest one can. */
    public double lowestVetoed2() {
        MergingScale scale = rules.scale();
        return scale.definition() == ScaleDefinition.PT ? scale.value() * scale.value() : 0;
    }

    /** A weight times that of a history: its couplings, densities and no-emission probabilities, in order of cost. */
    public double times(double weight, Event event, Born born, History history) {
        double densities = factors.densities(history, event);
        zeroDensity = densities == 0;
        if (zeroDensity) {
            return 0;
        }
        double product =
                weight * (densities * factors.coupling(history, event) * factors.bornCoupling(history, born, event));
        // The last interval is the softest, and the most likely to end the event.
        for (int i = history.steps() - 1; i >= 0; i--) {
            product *= trialShowers.noEmissionWeighted(history, i, born, rules.trials());
            if (product == 0) {
                break;
            }
        }
        return product;
    }

    /** Completes the shower's scale weights for a history whose weight has been taken, and is not zero. */
    public void varyScale(History history, Born born) {
        trialShowers.varyScale(history, born, rules.trials());
    }

    /** Whether the last weight was zero because a parton density was, and not because a trial shower branched. */
    public boolean hadZeroDensity() {
        return zeroDensity;
    }
}
