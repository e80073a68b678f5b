package org.sextant.merging.internal.scheme;

import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.BornScales;

/** Showers each event with no merging. An event of a matched sample has no branching above its own scale. */
public record PlainShower(BornScales scales, Shower shower) implements Scheme {
    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        Systems systems = event.systems();
        Contribution showered = outcome.add(systems, event.multiplicity().jets());
        double scale = event.input().scale();
        for (int n = 0; n < systems.count(); n++) {
            PartonState state = systems.get(n);
            double start2 = scales.start2(state, event.input());
            outcome.bornStart2 = n == 0 ? start2 : outcome.bornStart2;
            if (event.role() == SampleRole.MATCHED && !state.isDecay() && scale > 0) {
                start2 = Math.min(start2, scale * scale);
            }
            shower.evolve(state, event.multiplicity().systems().get(n).born(), start2, showered);
        }
        outcome.finish(showered);
    }
}
