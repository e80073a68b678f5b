package org.sextant.merging.internal.weight;

import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;

/**
 * Runs the real shower to see whether it would have branched.
 *
 * @param flavours the quark flavours in the samples' jets. No sample replaces a branching that makes another one, so
 *     such a branching does not count
 */
public record TrialShowers(Shower shower, int flavours) {
    /** The share of trial showers of S_i that do not branch between t_i and t_(i+1), each with its weight. */
    public double noEmission(History history, int i, Born born, int trials) {
        double from2 = history.effective2(i);
        double to2 = history.effective2(i + 1);
        if (!(from2 > to2)) {
            return 1;
        }
        double quiet = 0;
        for (int trial = 0; trial < trials; trial++) {
            boolean branches = findCounted(history.state(i), born, from2, to2);
            double weight = shower.takeWeight();
            quiet += branches ? 0 : weight;
        }
        return quiet / trials;
    }

    /**
     * The same for the weight of an event. A single plain trial shower gives the scale weights their change on its way:
     * if it branches, the event is lost, and they with it.
     */
    double noEmissionWeighted(History history, int i, Born born, int trials) {
        if (!weighsOnItsWay(trials) || !(history.effective2(i) > history.effective2(i + 1))) {
            return noEmission(history, i, born, trials);
        }
        return shower.findWeighted(history.state(i), born, history.effective2(i), history.effective2(i + 1)) ? 0 : 1;
    }

    private boolean weighsOnItsWay(int trials) {
        return trials == 1 && flavours >= Pdg.BOTTOM && shower.isPlain();
    }

    /** Like {@link Shower#findBranching}, but passes over the branchings that do not count. */
    private boolean findCounted(PartonState state, Born born, double from2, double to2) {
        for (double scale2 = from2; shower.findBranching(state, born, scale2, to2); scale2 = shower.pT2()) {
            if (lastBranchingCounts()) {
                return true;
            }
        }
        return false;
    }

    /**
     * Goes on from the last branching that was found to the next that counts, with the scale weights of that search.
     */
    public boolean findNextCounted(PartonState state, Born born) {
        double from2 = shower.pT2();
        boolean found = findCounted(state, born, from2, 0);
        shower.scaleWeights().quiet(state, born, from2, found ? shower.pT2() : 0, 0, flavours);
        if (found) {
            shower.scaleWeights().stepped(state, shower.step());
        }
        return found;
    }

    public boolean lastBranchingCounts() {
        return shower.step().makesOneOf(flavours);
    }

    /**
     * Gives the shower's scale weights the changes in a history's couplings, and in its no-emission probabilities
     * unless so many trial showers have done that.
     */
    void varyScale(History history, Born born, int trials) {
        ScaleWeights weights = shower.scaleWeights();
        for (int i = 0; i < history.steps() && weights.count() > 0; i++) {
            if (!weighsOnItsWay(trials)) {
                weights.quiet(history.state(i), born, history.effective2(i), history.effective2(i + 1), 0, flavours);
            }
            weights.branched(history.invariants(i + 1), history.effective2(i + 1));
        }
    }
}
