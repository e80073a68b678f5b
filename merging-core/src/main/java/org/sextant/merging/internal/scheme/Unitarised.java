package org.sextant.merging.internal.scheme;

import java.util.Arrays;
import org.sextant.core.internal.sector.Born;
import org.sextant.merging.internal.weight.OpenScales;

/**
 * Unitarised merging of tree-level samples. No event is vetoed. One that counts gives itself with the CKKW-L weight,
 * and an earlier state of its history with the opposite weight, so the samples with jets add nothing to the total.
 */
public final class Unitarised implements Scheme {
    private final SchemeTools tools;
    private final TreeFactor factor;
    private final MergedHistories histories;
    private final SkippingShower showers;
    private final Subtraction subtraction;
    private final double[] weights;

    public Unitarised(SchemeTools tools) {
        this(tools, TreeFactor.ONE);
    }

    Unitarised(SchemeTools tools, TreeFactor factor) {
        this.tools = tools;
        this.factor = factor;
        histories = new MergedHistories(tools.weight(), tools.shower());
        showers = new SkippingShower(tools);
        subtraction = new Subtraction(tools, showers);
        weights = new double[tools.layout().ownSize()];
    }

    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        if (!histories.count(event, outcome)) {
            return;
        }
        OpenScales open = tools.weight().open();
        ScaleRange counting = ScaleRange.below(open.cut2());
        Arrays.fill(weights, histories.weigh(event, outcome));
        if (outcome.fate() == Outcome.Fate.KEPT && open.isOpen(0)) {
            histories.varyScale(event);
        }
        outcome.collect(weights);
        if (outcome.fate() == Outcome.Fate.KEPT) {
            long key = tools.keys().getAsLong();
            Born born = event.multiplicity().systems().get(0).born();
            tools.hard()
                    .multiply(
                            weights,
                            event.input(),
                            histories.of(0),
                            born,
                            factor.order(event),
                            Double.POSITIVE_INFINITY);
            factor.multiply(weights, event, histories.of(0));
            Draft draft = Draft.of(event, histories);
            showers.add(draft, weights, counting, key, outcome);
            subtraction.add(event.input(), draft, weights, counting, ~key, outcome);
        }
    }
}
