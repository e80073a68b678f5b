package org.sextant.merging.internal.weight;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import java.util.List;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** The scales of a Born state: where its densities are taken, and where its shower starts. One per thread. */
public final class BornScales {
    private final ShowerModel model;
    private final boolean dynamic;
    private final FourVector p = new FourVector();

    /** With dynamic scales an event's own scale depends on its jets, so the Born needs one of its own. */
    public BornScales(ShowerModel model, boolean dynamic) {
        this.model = model;
        this.dynamic = dynamic;
    }

    boolean isDynamic() {
        return dynamic;
    }

    /** u_0: the event's scale if that is fixed, else the Born scale mu_B. */
    double factorisation(PartonState born, Event event) {
        return dynamic || !(event.densityScale() > 0) ? bornScale(born) : event.densityScale();
    }

    /**
     * p_0^2. A decay starts at its mass. A Born with a final light parton or photon starts at its own scale, since
     * harder radiation belongs to other Born events; any other starts at the beams' energy.
     */
    public double start2(PartonState born, Event event) {
        if (born.isDecay()) {
            return born.mass2(0);
        }
        double start = model.settings().get(ShowerParameter.START_SCALE);
        if (start == 0) {
            boolean light = born.finalPartons() > 0 || (born.countFinal(Pdg.PHOTON) > 0 && hasPromptPhoton(event));
            start = light ? ownScale(born, event) : model.beams().sqrtS();
        }
        return start * start;
    }

    /** A fixed SCALUP is where the file asks the shower to start, even if its densities have another scale. */
    private double ownScale(PartonState born, Event event) {
        return !dynamic && event.scale() > 0 ? event.scale() : factorisation(born, event);
    }

    /** A photon from a decay, as in h > a a, sets no scale. */
    private static boolean hasPromptPhoton(Event event) {
        List<Particle> particles = event.particles();
        return particles.stream()
                .anyMatch(p -> p.id() == Pdg.PHOTON
                        && p.status() == Particle.FINAL
                        && (p.mother() < 1 || particles.get(p.mother() - 1).status() != Particle.RESONANCE));
    }

    /** Half the sum of the transverse masses if colour comes in and goes out, else the mass of the collision. */
    private double bornScale(PartonState born) {
        boolean coloured = false;
        double sum = 0;
        for (int i = FIRST_FINAL; i < born.size(); i++) {
            coloured |= born.isColoured(i);
            born.momentum(i, p);
            sum += Math.sqrt(p.plus * p.minus);
        }
        return coloured && (born.isColoured(0) || born.isColoured(1)) ? sum / 2 : Math.sqrt(born.invariant(0, 1));
    }
}
