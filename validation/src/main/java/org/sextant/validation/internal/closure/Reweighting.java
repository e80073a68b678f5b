package org.sextant.validation.internal.closure;

import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;

/** The factor that turns the shower's rate for a step into the weight of an event with jets. */
@FunctionalInterface
interface Reweighting {
    /** The state is one system of an event, and the shower has just found a step from it. */
    double of(ShowerModel model, Event born, PartonState state, Shower shower);

    /** From the shower's coupling and densities to those of a matrix element at the event's fixed scale. */
    static double toFixedScale(ShowerModel model, Event born, PartonState state, Shower shower) {
        double couplings = 1;
        for (int n = 0; n < shower.step().size(); n++) {
            couplings *= born.alphaS() / model.coupling().at(shower.step().branching(n).invariants, shower.pT2());
        }
        return couplings * densitiesToFixedScale(model, born, state, shower);
    }

    /** The shower's rate has the ratio of the densities after and before the branching at pT; this moves it. */
    static double densitiesToFixedScale(ShowerModel model, Event born, PartonState state, Shower shower) {
        BeamDensities densities = model.densities();
        if (densities == null || state.isDecay()) {
            return 1;
        }
        return densityRatio(densities, state, shower.branched(), born.scale() * born.scale())
                / densityRatio(densities, state, shower.branched(), shower.pT2());
    }

    /** A parton that the step left alone has no ratio. It can be a b quark below its threshold, with no density. */
    static double densityRatio(BeamDensities densities, PartonState before, PartonState after, double q2) {
        double ratio = 1;
        for (int side = 0; side < 2; side++) {
            double from = densities.x(before, side);
            double to = densities.x(after, side);
            if (to != from) {
                ratio *= densities.xf(side, after.id(side), to, q2) / densities.xf(side, before.id(side), from, q2);
            }
        }
        return ratio;
    }
}
