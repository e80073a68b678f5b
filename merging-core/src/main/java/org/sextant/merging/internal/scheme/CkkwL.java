package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.Outcome.Fate;
import org.sextant.merging.internal.weight.GenerationCuts;
import org.sextant.merging.internal.weight.JetMeasures;
import org.sextant.merging.internal.weight.JetScales;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.MergingScale;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.Multiplicity.Part;
import org.sextant.merging.internal.weight.OpenScales;
import org.sextant.merging.internal.weight.TrialShowers;
import org.sextant.merging.internal.weight.WeightFactors;

/** Merges one event: the cut, the weight, the veto and the shower, in order of cost. Owned by one thread. */
public final class CkkwL {
    private final MergingRules rules;
    private final WeightFactors factors;
    private final Shower shower;
    private final boolean stops;
    private final TrialShowers trialShowers;
    private final OpenScales open;
    private final JetMeasures measures = new JetMeasures();
    private final List<History> histories = new ArrayList<>();
    private final PartonState afterFirst = new PartonState();
    private @Nullable JetScales jetScales;

    /** One that stops leaves each event at the merging scale, and gives its restart scales in the outcome. */
    public CkkwL(MergingRules rules, WeightFactors factors, Shower shower, boolean stops) {
        this.stops = stops;
        this.rules = rules;
        this.factors = factors;
        this.shower = shower;
        open = new OpenScales(rules);
        trialShowers = new TrialShowers(shower, rules.flavours());
    }

    /** Merges a loaded event, and fills in the outcome. If it is kept, its systems are showered in place. */
    public void merge(
            Event event, Systems systems, Multiplicity multiplicity, BranchingListener listener, Outcome outcome) {
        outcome.start(shower);
        open.openAll();
        List<Part> parts = multiplicity.systems();
        while (histories.size() < parts.size()) {
            histories.add(new History());
        }
        for (int n = 0; n < parts.size(); n++) {
            if (!isAboveCut(event, systems.get(n), parts.get(n), histories.get(n))) {
                outcome.reject(Fate.BELOW_CUT);
                return;
            }
        }
        for (int n = 0; n < parts.size(); n++) {
            outcome.unordered |= !histories.get(n).isOrderedFrom(0);
            outcome.incomplete |= !histories.get(n).isComplete();
        }
        for (int n = 0; n < parts.size() && outcome.fate == Fate.KEPT; n++) {
            weigh(event, parts.get(n), histories.get(n), outcome);
        }
        shower.takeStranded(); // those of the trial showers are not the event's
        if (jetScales != null && outcome.fate == Fate.KEPT) {
            jetScales.start(histories.get(0), parts.get(0).jets());
        }
        for (int n = 0; n < parts.size() && outcome.fate == Fate.KEPT; n++) {
            History history = histories.get(n);
            continueShower(systems.get(n), parts.get(n), history.pT2(history.steps()), listener, outcome);
        }
        for (int n = 0; n < parts.size() && outcome.fate == Fate.KEPT; n++) {
            trialShowers.varyScale(histories.get(n), parts.get(n).born());
        }
        outcome.takeFrom(shower);
        outcome.restrictTo(open);
    }

    /** From now on, has each kept event's states measured, which otherwise is not done. */
    public JetScales recordJetScales() {
        jetScales = new JetScales(rules.scale());
        return jetScales;
    }

    /**
     * Builds the history, unless the event's own kT already fails. An earlier state that fails also removes the event
     * if the history is ordered from the step before it, for then the shower makes the event from a lower sample.
     */
    private boolean isAboveCut(Event event, PartonState state, Part part, History history) {
        if (part.jets() > 0 && !passes(state, Double.POSITIVE_INFINITY)) {
            return false;
        }
        history.build(state, part.born());
        history.setStart2(factors.scales().start2(history.state(0), event));
        int n = history.steps();
        if (n > 0 && rules.scale().definition() == ScaleDefinition.PT && !passes(state, history.pT2(n))) {
            return false;
        }
        for (int k = n - 1; k >= 1 && history.isOrderedFrom(k - 1); k--) {
            if (!passes(history.state(k), history.pT2(k))) {
                return false;
            }
        }
        return true;
    }

    private boolean passes(PartonState state, double sectorPt2) {
        return open.requirePassing(rules.scale().measure2(state, sectorPt2, measures));
    }

    private void weigh(Event event, Part part, History history, Outcome outcome) {
        double densities = factors.densities(history, event);
        if (densities == 0) {
            outcome.reject(Fate.ZERO_DENSITY);
            return;
        }
        outcome.weight *=
                densities * factors.coupling(history, event) * factors.bornCoupling(history, part.born(), event);
        // The last interval is the softest, and the most likely to end the event.
        for (int i = history.steps() - 1; i >= 0; i--) {
            outcome.weight *= trialShowers.noEmission(history, i, part.born(), rules.trials());
            if (outcome.weight == 0) {
                outcome.reject(Fate.VETOED);
                return;
            }
        }
    }

    private void continueShower(
            PartonState state, Part part, double from2, BranchingListener listener, Outcome outcome) {
        if (stops && part.higherSamples().isEmpty()) {
            outcome.restart2.add(from2);
            return;
        }
        // In pT, nothing below the merging scale is vetoed. In kT, any first branching can be.
        MergingScale scale = rules.scale();
        double to2 = stops && scale.definition() == ScaleDefinition.PT ? scale.value() * scale.value() : 0;
        ScaleWeights scaleWeights = shower.scaleWeights();
        if (!shower.findBranching(state, part.born(), from2, to2)) {
            scaleWeights.quiet(state, part.born(), from2, to2, 0);
            outcome.restart2.add(Math.min(from2, to2));
            return;
        }
        double first2 = shower.pT2();
        BranchingKind kind = shower.branching().kind();
        shower.report(listener);
        afterFirst.copyFrom(shower.branched());
        if (!part.higherSamples().isEmpty() && belongsToHigherSample(state, part, outcome)) {
            outcome.reject(Fate.VETOED);
            return;
        }
        if (!open.isOpen(0)) {
            scaleWeights.discard(); // they vary the nominal weight, which is zero
        }
        scaleWeights.quiet(state, part.born(), from2, first2, 0);
        scaleWeights.branched(kind, first2);
        state.copyFrom(afterFirst);
        if (jetScales != null && !state.isDecay()) {
            jetScales.add(state, first2);
        }
        if (stops) {
            outcome.restart2.add(first2);
        } else {
            shower.resume(state, part.born(), first2, 1, listener);
        }
    }

    /** Tests the shower's first branching or, if that makes a flavour which the samples lack, the next that counts. */
    private boolean belongsToHigherSample(PartonState state, Part part, Outcome outcome) {
        if (!trialShowers.lastBranchingCounts() && !trialShowers.findNextCounted(state, part.born())) {
            return false;
        }
        int lowest = open.lowest();
        boolean atNominal = open.isOpen(0);
        boolean atLowest = lowest > 0 && open.isOpen(lowest);
        boolean stillCounts = open.requireFailing(rules.scale().measure2(shower.branched(), shower.pT2(), measures));
        atNominal &= !open.isOpen(0);
        atLowest &= !open.isOpen(lowest);
        if ((atNominal || atLowest) && !state.isDecay() && !isInHigherSample(part)) {
            outcome.weightLostToCuts += atNominal ? outcome.weight : 0;
            outcome.weightLostAtLowestScale += atLowest ? outcome.weight : 0;
        }
        return !stillCounts;
    }

    private boolean isInHigherSample(Part part) {
        for (GenerationCuts cuts : part.higherSamples()) {
            if (!cuts.admit(shower.branched(), shower.pT2(), rules.scale().longitudinal(), measures)) {
                return false;
            }
        }
        return true;
    }
}
