package org.sextant.core.internal.record;

import static org.sextant.core.internal.state.PartonState.NONE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Turns {@link Systems} back into an event record, in the frame of the input. Owned by one thread. */
public final class EventBuilder {
    private static final int FIRST_TAG = 501;

    private final Consumer<FourVector> toInputFrame;
    private final FourVector p = new FourVector();
    private int nextTag;

    public EventBuilder(Beams beams) {
        double factor = Math.sqrt(beams.energyA() / beams.energyB());
        toInputFrame = q -> q.boostAlongBeams(factor);
    }

    /** The two incoming particles, then the final ones. A decayed resonance is followed by its products. */
    public List<Particle> particles(Systems systems) {
        List<Particle> particles = new ArrayList<>(systems.get(0).size());
        nextTag = FIRST_TAG;
        add(systems, 0, 1, 0, toInputFrame, particles);
        return particles;
    }

    /**
     * Adds one system. Each link is tagged by the slot of its colour end, except the one to a decay's resonance, whose
     * tag comes from outside.
     */
    private void add(
            Systems systems, int system, int mother, int outerTag, Consumer<FourVector> frame, List<Particle> to) {
        PartonState state = systems.get(system);
        int base = nextTag;
        nextTag += state.size();
        for (int i = state.isDecay() ? PartonState.FIRST_FINAL : 0; i < state.size(); i++) {
            boolean incoming = PartonState.isIncoming(i);
            int colour = tag(state, i, state.colourNeighbour(i), base, outerTag);
            int anticolour = tag(state, state.anticolourNeighbour(i), i, base, outerTag);
            int decay = state.decaySystem(i);
            double mass = Math.sqrt(state.mass2(i));
            frame.accept(state.momentum(i, p));
            to.add(new Particle(
                    state.id(i),
                    incoming ? Particle.INCOMING : decay == NONE ? Particle.FINAL : Particle.RESONANCE,
                    incoming ? 0 : mother,
                    incoming ? anticolour : colour,
                    incoming ? colour : anticolour,
                    p.x,
                    p.y,
                    p.z(),
                    p.e(),
                    mass,
                    state.isPolarised() ? state.helicity(i) : Particle.UNPOLARISED));
            if (decay != NONE) {
                FourVector moving = state.momentum(i, new FourVector());
                Consumer<FourVector> inner = q -> frame.accept(q.boostFromRestOf(moving, mass));
                add(systems, decay, to.size(), colour + anticolour, inner, to);
            }
        }
    }

    private static int tag(PartonState state, int colourEnd, int anticolourEnd, int base, int outerTag) {
        if (colourEnd == NONE || anticolourEnd == NONE) {
            return 0;
        }
        return state.isDecay() && (colourEnd == 0 || anticolourEnd == 0) ? outerTag : base + colourEnd;
    }
}
