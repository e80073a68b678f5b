package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.Multiplicity.Part;
import org.sextant.merging.internal.weight.OpenScales;
import org.sextant.merging.internal.weight.TrialShowers;

/** Continues a merged system's shower, unless its first step makes a state that a higher sample holds. */
final class VetoedShower {
    private final HistoryWeight weight;
    private final Shower shower;
    private final boolean stops;
    private final PartonState afterFirst = new PartonState();

    VetoedShower(SchemeTools tools) {
        weight = tools.weight();
        shower = tools.shower();
        stops = tools.stops();
    }

    /** Showers a system of a contribution in place, from a value of pT^2. Returns false if the event is vetoed. */
    boolean run(PartonState state, Part part, double from2, Contribution contribution, Outcome outcome) {
        if (stops && part.higherSamples().isEmpty()) {
            contribution.stopAt(from2);
            return true;
        }
        double to2 = stops ? weight.lowestVetoed2() : 0;
        ScaleWeights scaleWeights = shower.scaleWeights();
        if (!weight.open().isOpen(0)) {
            scaleWeights.discard(); // they vary the nominal weight, which is zero
        }
        if (!shower.findWeighted(state, part.born(), from2, to2)) {
            contribution.stopAt(Math.min(from2, to2));
            return true;
        }
        double first2 = shower.pT2();
        int branchings = shower.step().size();

        shower.report(contribution);
        afterFirst.copyFrom(shower.branched());
        if (!part.higherSamples().isEmpty() && belongsToHigherSample(state, part, contribution.weight(), outcome)) {
            return false;
        }
        if (!weight.open().isOpen(0)) {
            scaleWeights.discard(); // the veto has closed the nominal scale
        }

        state.copyFrom(afterFirst);
        contribution.goOn(shower, state, part.born(), first2, branchings, stops);
        return true;
    }

    /** Tests the shower's first step or, if that makes a flavour which the samples lack, the next that counts. */
    private boolean belongsToHigherSample(PartonState state, Part part, double eventWeight, Outcome outcome) {
        TrialShowers trialShowers = weight.trialShowers();
        if (!trialShowers.lastBranchingCounts() && !trialShowers.findNextCounted(state, part.born())) {
            return false;
        }
        if (part.samplesAfter(shower.step().size()).isEmpty()) {
            return false;
        }
        OpenScales open = weight.open();
        int lowest = open.lowest();
        boolean atNominal = open.isOpen(0);
        boolean atLowest = lowest > 0 && open.isOpen(lowest);
        boolean stillCounts = open.requireFailing(weight.measure2(shower.branched(), shower.pT2()));
        atNominal &= !open.isOpen(0);
        atLowest &= !open.isOpen(lowest);
        if ((atNominal || atLowest) && !state.isDecay() && weight.isLostToCuts(part, shower.step())) {
            outcome.weightLostToCuts += atNominal ? eventWeight : 0;
            outcome.weightLostAtLowestScale += atLowest ? eventWeight : 0;
        }
        return !stillCounts;
    }
}
