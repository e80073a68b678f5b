package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.Multiplicity;

/** Showers one event with no merging. Owned by one thread. */
public record PlainShower(BornScales scales, Shower shower) {
    /**
     * Showers the systems of a loaded event in place, and fills in the outcome. An event of an NLO-matched sample has
     * no branching above its scale, even if it is a bare Born.
     */
    public void shower(
            Event event,
            boolean matchedAtNlo,
            Systems systems,
            Multiplicity multiplicity,
            BranchingListener listener,
            Outcome outcome) {
        outcome.start(shower);
        for (int n = 0; n < systems.count(); n++) {
            PartonState state = systems.get(n);
            double start2 = scales.start2(state, event);
            if (matchedAtNlo && !state.isDecay() && event.scale() > 0) {
                start2 = Math.min(start2, event.scale() * event.scale());
            }
            shower.evolve(state, multiplicity.systems().get(n).born(), start2, listener);
        }
        outcome.takeFrom(shower);
    }
}
