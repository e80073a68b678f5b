package org.sextant.merging.internal.scheme;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.shower.ScaleWeights;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerStep;
import org.sextant.core.internal.shower.StepVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.OpenScales;
import org.sextant.merging.internal.weight.WeightLayout;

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
    private final StepVeto skipping = this::skips;
    private int leader;
    private int room;

    /** Whether the shower itself is asking, and not the probe of its scale weights. */
    private boolean isLeading;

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
        if (waiting[0]) {
            outcome.weightLostToCuts +=
                    weights[WeightLayout.NOMINAL] * chanceOfLoss(draft.starts().get(0), key);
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
            evolve(systems.get(n), draft.starts().get(n), contribution);
        }
        outcome.finish(contribution, agreeing);
    }

    private void evolve(PartonState state, Draft.Start start, Contribution contribution) {
        if (start.from2() == 0 || (tools.stops() && start.room() == 0)) {
            contribution.stopAt(start.from2());
            return;
        }
        Born born = start.part().born();
        ScaleWeights scaleWeights = shower.scaleWeights();
        double to2 = tools.stops() ? weight.lowestVetoed2() : 0;
        room = start.room();
        shower.setVeto(room > 0 ? skipping : null);
        isLeading = true;
        boolean found = shower.findBranching(state, born, start.from2(), to2);
        isLeading = false;
        scaleWeights.quiet(state, born, start.from2(), found ? shower.pT2() : to2, 0);
        shower.setVeto(null);
        if (!found) {
            contribution.stopAt(Math.min(start.from2(), to2));
            return;
        }
        scaleWeights.stepped(state, shower.step());
        shower.report(contribution);
        state.copyFrom(shower.branched());
        contribution.goOn(shower, state, born, shower.pT2(), shower.step().size(), tools.stops());
    }

    /** Decides for the leading scale, and parts from the scales that would decide otherwise. */
    private boolean skips(ShowerStep step) {
        double measure2 = measure2(step, room);
        boolean passes = measure2 > agreeing.scale2(leader);
        if (isLeading && passes) {
            agreeing.requirePassing(measure2);
        } else if (isLeading) {
            agreeing.requireFailing(measure2);
        }
        return passes;
    }

    /** That of a step's state, or zero if no sample can hold the state. */
    private double measure2(ShowerStep step, int samplesAbove) {
        return step.size() <= samplesAbove && step.makesOneOf(weight.rules().flavours())
                ? weight.measure2(step.state(step.size() - 1), step.scale2())
                : 0;
    }

    /**
     * The chance that the first step, were it not skipped, makes a state that the higher samples should hold but have
     * cut away. It is estimated from one trial.
     */
    private double chanceOfLoss(Draft.Start hard, long key) {
        if (hard.room() == 0 || hard.part().room() == 0) {
            return 0;
        }
        shower.useRandom(RandomStreams.of(key, 2, 0, 0));
        boolean isLost = shower.findBranching(hard.state(), hard.part().born(), hard.from2(), weight.lowestVetoed2())
                && measure2(shower.step(), hard.room()) > agreeing.scale2(0)
                && weight.isLostToCuts(hard.part(), shower.step());
        shower.takeStranded();
        double ofCorrections = shower.takeWeight();
        return isLost ? ofCorrections : 0;
    }
}
