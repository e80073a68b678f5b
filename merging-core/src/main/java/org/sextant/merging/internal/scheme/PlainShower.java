package org.sextant.merging.internal.scheme;

import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.weight.BornScales;

/**
 * Showers each event with no merging. The event of a matched sample has no branching above its own scale: in POWHEG's
 * measure if it is POWHEG's, else in the shower's.
 */
public final class PlainShower implements Scheme {
    private final BornScales scales;
    private final Shower shower;
    private final HardnessVeto hardness;
    private final double highest2;

    public PlainShower(ShowerModel model, Shower shower) {
        this.shower = shower;
        scales = new BornScales(model, false);
        hardness = new HardnessVeto(model.beams());
        double given = model.settings().get(ShowerParameter.START_SCALE);
        highest2 = Math.pow(given > 0 ? given : model.beams().sqrtS(), 2);
    }

    @Override
    public void apply(LoadedEvent event, Outcome outcome) {
        Systems systems = event.systems();
        Contribution showered = outcome.add(systems, event.multiplicity().jets());
        double scale = event.input().scale();
        for (int n = 0; n < systems.count(); n++) {
            PartonState state = systems.get(n);
            double start2 = scales.start2(state, event.input());
            outcome.bornStart2 = n == 0 ? start2 : outcome.bornStart2;
            boolean isBounded = !state.isDecay() && scale > 0;
            if (isBounded && event.role() == SampleRole.POWHEG) {
                start2 = highest2;
                shower.setVeto(hardness.above(scale));
            } else if (isBounded && event.role() == SampleRole.MATCHED) {
                start2 = Math.min(start2, scale * scale);
            }
            shower.evolve(state, event.multiplicity().systems().get(n).born(), start2, showered);
            shower.setVeto(null);
        }
        outcome.finish(showered);
    }
}
