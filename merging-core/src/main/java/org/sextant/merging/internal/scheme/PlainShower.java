package org.sextant.merging.internal.scheme;

import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;
import org.sextant.merging.internal.weight.BornScales;
import org.sextant.merging.internal.weight.HardFactors;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.WeightFactors;

/**
 * Showers each event with no merging. The event of a matched sample has no branching above its own scale: in POWHEG's
 * measure if it is POWHEG's, else in the shower's.
 */
public final class PlainShower implements Scheme {
    private final BornScales scales;
    private final Shower shower;
    private final HardnessVeto hardness;
    private final double highest2;
    private final HardFactors hard;
    private final History standing = new History();

    /** The factors must take each event's own scale, as this scheme does. */
    public PlainShower(ShowerModel model, Shower shower, HardFactors hard) {
        this.hard = hard;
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
        if (hard.isNeeded()) {
            varyHardProcess(event, showered.weights());
        }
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

    /**
     * With no merging, the whole event is the Born. The scale and the coupling of a matched event are its emission's.
     */
    private void varyHardProcess(LoadedEvent event, double[] weights) {
        PartonState state = event.systems().get(0);
        Multiplicity.Part part = event.multiplicity().systems().get(0);
        int power = WeightFactors.power(state, part.born());
        boolean isTree = event.role() == SampleRole.TREE_LEVEL;
        hard.multiply(
                weights,
                isTree ? event.input() : HardScales.UNKNOWN.on(event.input()),
                standing.standing(state),
                power - part.jets() + (isTree ? event.multiplicity().jets() : 0),
                isTree ? HardFactors.Order.TREE_LEVEL : HardFactors.Order.NLO,
                Double.POSITIVE_INFINITY);
    }
}
