package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.event.Event;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.HistoryWeight;
import org.sextant.merging.internal.weight.Multiplicity.Part;
import org.sextant.merging.internal.weight.OpenScales;

/**
 * What makes merging unitary (Lonnblad and Prestel, JHEP 02 (2013) 094): a state with jets is taken away again from
 * the last earlier state of its history that counts. Owned by one thread.
 */
final class Subtraction {
    private final HistoryWeight weight;
    private final SkippingShower showers;
    private final OpenScales left;
    private final History earlier = new History();
    private final double[] negated;

    Subtraction(SchemeTools tools, SkippingShower showers) {
        this.showers = showers;
        weight = tools.weight();
        left = new OpenScales(weight.rules());
        negated = new double[tools.layout().ownSize()];
    }

    /**
     * Adds the negative contributions of a draft that has these weights at these merging scales. It has none if no
     * earlier state counts. Systems shower in order, so the last one that has a step is put back first.
     */
    void add(Event event, Draft draft, double[] weights, ScaleRange scales, long key, Outcome outcome) {
        for (int k = 0; k < negated.length; k++) {
            negated[k] = -weights[k];
        }
        ScaleRange unserved = scales;
        for (int system = draft.starts().size() - 1; system >= 0; system--) {
            Draft.Start start = draft.starts().get(system);
            History history = start.history();
            for (int next = history.steps(); next > 0 && unserved.open(left); next = history.before(next)) {
                int k = history.before(next);
                int undone = history.steps() - k;
                Part part = start.part().without(undone);
                double cut2 = weight.cut2(event, history.state(k), part, earlier);
                if (unserved.under(cut2).open(left)) {
                    double from2 = Math.min(history.pT2(k), history.pT2(next));
                    Draft putBack = draft.with(system, new Draft.Start(earlier, part, from2, start.room() + undone));
                    showers.add(putBack, negated, unserved.under(cut2), key, outcome);
                }
                unserved = unserved.atLeast(cut2);
            }
        }
    }
}
