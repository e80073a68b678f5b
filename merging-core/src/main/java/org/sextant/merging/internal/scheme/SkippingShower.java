package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.OpenScales;

/**
 * Showers copies of a merged state with no veto. Where CKKW-L would veto the event, the step is skipped instead: the
 * evolution goes on from its scale, with the state unchanged. So the shower leaves the weight as it is.
 *
 * <p>Which steps are skipped depends on the merging scale. The state is therefore showered once for each group of
 * scales that agree on all its steps, every time with the same random numbers. Owned by one thread.
 */
final class SkippingShower {
    private final SchemeTools tools;
    private final HistoryWeight weight;
    private final Shower shower;

    /** The scales that have agreed with the leading one so far. */
    private final OpenScales agreeing;

    private final boolean[] waiting;
    private final List<Systems> copies = new ArrayList<>();
    private int leader;

    SkippingShower(SchemeTools tools) {
        this.tools = tools;
        weight = tools.weight();
        shower = tools.shower();
        agreeing = new OpenScales(weight.rules());
        waiting = new boolean[agreeing.count()];
    }

    /**
     * Adds the contributions of a draft.
     *
     * @param weights its weights so far, in the layout of a contribution's
     * @param scales the merging scales at which it contributes
     * @param key fixes the random numbers
     */
    void add(Draft draft, double[] weights, ScaleRange scales, long key, Outcome outcome) {
        scales.open(agreeing);
        for (int scale = 0; scale < waiting.length; scale++) {
            waiting[scale] = agreeing.isOpen(scale);
        }
        for (leader = 0; leader < waiting.length; leader++) {
            if (waiting[leader]) {
                scales.open(agreeing);
                shower.useRandom(RandomStreams.of(key, 0, 0, 0));
                addOne(draft, weights, outcome);
                for (int scale = 0; scale < waiting.length; scale++) {
                    waiting[scale] &= !agreeing.isOpen(scale);
                }
            }
        }
    }

    private void addOne(Draft draft, double[] weights, Outcome outcome) {
        if (copies.size() == outcome.size()) {
            copies.add(new Systems());
        }
        Systems systems = copies.get(outcome.size());
        draft.copyInto(systems);
        Contribution contribution = outcome.add(systems, draft.jets());
        System.arraycopy(weights, 0, contribution.weights(), 0, weights.length);
        if (tools.measuresJets()) {
            Draft.Start hard = draft.starts().get(0);
            contribution.measureJets(
                    weight.rules().scale(), hard.history(), hard.part().jets());
        }
        if (leader > 0) {
            shower.scaleWeights().discard(); // they vary the nominal weight, which is zero
        }
        for (int n = 0; n < systems.count(); n++) {
            evolve(systems.get(n), draft.starts().get(n), contribution, outcome);
        }
        outcome.finish(contribution, agreeing);
    }

    private void evolve(PartonState state, Draft.Start start, Contribution contribution, Outcome outcome) {
        if (start.from2() == 0 || (tools.stops() && start.room() == 0)) {
            contribution.stopAt(start.from2());
            return;
        }
        Born born = start.part().born();
        ScaleWeights scaleWeights = shower.scaleWeights();
        double to2 = tools.stops() ? weight.lowestVetoed2() : 0;
        double scale2 = start.from2();
        while (shower.findBranching(state, born, scale2, to2)) {
            // A skipped step is reweighted like one that is made, since both are drawn at the shower's rate.
            scaleWeights.quiet(state, born, scale2, shower.pT2(), 0);
            scaleWeights.stepped(state, shower.step());
            if (!skips(start)) {
                shower.report(contribution);
                state.copyFrom(shower.branched());
                contribution.goOn(
                        shower, state, born, shower.pT2(), shower.step().size(), tools.stops());
                return;
            }
            if (scale2 == start.from2()
                    && leader == 0
                    && !state.isDecay()
                    && weight.isLostToCuts(start.part(), shower.step())) {
                outcome.weightLostToCuts += contribution.weight();
            }
            scale2 = shower.pT2();
        }
        scaleWeights.quiet(state, born, scale2, to2, 0);
        contribution.stopAt(Math.min(start.from2(), to2));
    }

    /** Decides for the leading scale, and parts from the scales that would decide otherwise. */
    private boolean skips(Draft.Start start) {
        if (shower.step().size() > start.room()
                || !shower.step().makesOneOf(weight.rules().flavours())) {
            return false;
        }
        double measure2 = weight.measure2(shower.branched(), shower.pT2());
        boolean passes = measure2 > agreeing.scale2(leader);
        if (passes) {
            agreeing.requirePassing(measure2);
        } else {
            agreeing.requireFailing(measure2);
        }
        return passes;
    }
}
