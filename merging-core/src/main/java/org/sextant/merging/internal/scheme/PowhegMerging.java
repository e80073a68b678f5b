package org.sextant.merging.internal.scheme;

import java.util.Arrays;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.scheme.Outcome.Fate;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.Multiplicity.Part;
import org.sextant.merging.internal.weight.NloRules;
import org.sextant.merging.internal.weight.OpenScales;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * What NLO merging does with a POWHEG event. The n-jet sample's events have n or n + 1 jets. An event's <em>Born
 * state</em> has n: it is the event, or the event clustered once. An event is <em>resolved</em> if it has n + 1 jets
 * and counts; a higher sample, if there is one, then describes it better. POWHEG's own Sudakov factor stands for the
 * last no-emission probability, so there is no veto.
 */
final class PowhegMerging implements Scheme {
    private static final double ALWAYS = Double.POSITIVE_INFINITY;

    private final SchemeTools tools;
    private final HistoryWeight weight;
    private final NloRules rules;
    private final MergedHistories histories;
    private final History ofBorn = new History();
    private final SkippingShower showers;
    private final Subtraction subtraction;
    private final OpenScales open;
    private final double[] weights;

    PowhegMerging(SchemeTools tools, NloRules rules) {
        this.tools = tools;
        this.rules = rules;
        weight = tools.weight();
        histories = new MergedHistories(weight, tools.shower());
        showers = new SkippingShower(tools);
        subtraction = new Subtraction(tools, showers);
        open = new OpenScales(weight.rules());
        weights = new double[tools.layout().ownSize()];
    }

    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        // SCALUP and AQCDUP are the emission's. With none, the Born's scale is computed from its momenta.
        Event hard = rules.fixedOrder() == null || event.slice().jets() == 0
                ? HardScales.UNKNOWN.on(event.input())
                : rules.fixedOrder().scales().on(event.input());
        Part part = event.multiplicity().systems().get(0);
        boolean emitted = event.slice().emitted() > 0;
        double resolved2 = emitted ? weight.cut2(hard, event.systems().get(0), part, histories.of(0)) : 0;
        histories.build(hard, event);
        History history = histories.of(0);
        outcome.bornStart2 = history.pT2(0);
        int last = history.steps();
        Draft asLoaded = Draft.of(event, histories);
        // With no emission, POWHEG has evolved the event down to its cut-off.
        Draft free = asLoaded.with(0, new Draft.Start(history, part, emitted ? history.pT2(last) : 0, 0));
        long key = tools.keys().getAsLong();
        outcome.reject(Fate.BELOW_CUT);
        double born2 = 0;
        if (last > 0 || !emitted) {
            int k = emitted ? last - 1 : last;
            Part bornPart = part.without(last - k);
            born2 = weight.cut2(hard, history.state(k), bornPart, ofBorn);
            double from2 = Math.min(history.pT2(k), history.pT2(last));
            Draft born = asLoaded.with(0, new Draft.Start(ofBorn, bornPart, from2, part.room()));
            addWithBornWeight(hard, free, born, ScaleRange.below(born2), part.room() > 0 ? resolved2 : 0, key, outcome);
        } else if (event.slice().jets() == 0) {
            // With no clustering there is no Born state. The 0-jet sample's events need none, as their weight is one.
            addWithOwnWeight(hard, free, new ScaleRange(part.room() > 0 ? resolved2 : 0, ALWAYS), key, outcome);
            born2 = ALWAYS;
        }
        if (part.room() == 0) {
            addWithOwnWeight(hard, free, new ScaleRange(born2, resolved2), key + 1, outcome);
        } else if (resolved2 > open.scale2(0) && outcome.fate() == Fate.BELOW_CUT) {
            outcome.reject(Fate.VETOED);
        }
        if (outcome.fate() != Fate.BELOW_CUT) {
            outcome.unordered = !history.isOrderedFrom(0);
            outcome.incomplete = !history.isComplete();
        }
    }

    /**
     * The contributions at the scales where the Born state counts.
     *
     * @param replaced2 below this squared merging scale, the event is resolved and a higher sample replaces it
     */
    private void addWithBornWeight(
            Event hard, Draft event, Draft born, ScaleRange counting, double replaced2, long key, Outcome outcome) {
        boolean unitary = weight.rules().unitary();
        ScaleRange unresolved = counting.atLeast(replaced2);
        ScaleRange resolved = counting.under(replaced2);
        boolean isLost = resolved.open(open) && open.isOpen(0) && !isInHigherSample(event);
        if (!weigh(hard, born, unitary || isLost ? counting : unresolved, key, outcome)) {
            return;
        }
        outcome.weightLostToCuts += isLost ? weights[WeightLayout.NOMINAL] : 0;
        showers.add(event, weights, unresolved, key, outcome);
        if (unitary) {
            showers.add(born, weights, resolved, key, outcome);
            subtraction.add(hard, born, weights, counting, ~key, outcome);
        }
    }

    private void addWithOwnWeight(Event hard, Draft event, ScaleRange scales, long key, Outcome outcome) {
        if (weigh(hard, event, scales, key, outcome)) {
            showers.add(event, weights, scales, key, outcome);
            if (weight.rules().unitary()) {
                subtraction.add(hard, event, weights, scales, ~key, outcome);
            }
        }
    }

    private boolean isInHigherSample(Draft event) {
        Draft.Start start = event.starts().get(0);
        return weight.admit(start.part().higherSamples(), start.state(), start.from2());
    }

    /** Sets the weights to those of a draft's hard system. False if they are zero, or no scale is open. */
    private boolean weigh(Event hard, Draft draft, ScaleRange scales, long key, Outcome outcome) {
        if (!scales.open(open)) {
            return false;
        }
        History history = draft.starts().get(0).history();
        Born born = draft.starts().get(0).part().born();
        // An event of the 0-jet sample is right as it stands.
        boolean stands = hard.scale() == 0;
        tools.shower().useRandom(RandomStreams.of(key, 1, 0, 0));
        double product = stands ? 1 : weight.times(1, hard, born, history);
        tools.shower().takeStranded(); // those of the trial showers are not the event's
        if (product != 0 && open.isOpen(0)) {
            weight.varyScale(history, born);
        }
        outcome.negated ^= product < 0;
        Arrays.fill(weights, product);
        if (product != 0) {
            tools.hard().multiply(weights, hard, history, born, HardFactors.Order.NLO, ALWAYS);
        }
        outcome.collect(weights);
        if (outcome.size() == 0) {
            outcome.reject(product == 0 && weight.hadZeroDensity() ? Fate.ZERO_DENSITY : Fate.VETOED);
        }
        return product != 0;
    }
}
