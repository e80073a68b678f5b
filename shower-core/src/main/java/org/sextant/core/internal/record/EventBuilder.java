package org.sextant.core.internal.record;

import static org.sextant.core.internal.state.PartonState.NONE;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Turns {@link Systems} back into an event record, in the frame of the input. Owned by one thread. */
public final class EventBuilder {
    private static final int FIRST_TAG = 501;

    /** A resonance in the frame of the system that holds it. */
    private static final class Frame {
        final FourVector moving = new FourVector();
        double mass;
    }

    private final Beams beams;
    private final double toInputFrame;
    private final FourVector p = new FourVector();

    /** The decays around the system that is being added, the outermost first. */
    private final List<Frame> frames = new ArrayList<>();

    private final EventRecord spare = new EventRecord();
    private int nextTag;

    public EventBuilder(Beams beams) {
        this.beams = beams;
        toInputFrame = Math.sqrt(beams.a().energy() / beams.b().energy());
    }

    /** The two incoming particles, then the final ones. A decayed resonance is followed by its products. */
    public List<Particle> particles(Systems systems) {
        fill(systems, spare);
        return spare.particles();
    }

    /** Replaces a record's lines by the same particles, with no allocation. */
    public void fill(Systems systems, EventRecord record) {
        record.clearLines();
        nextTag = FIRST_TAG;
        add(systems, 0, null, 0, record);
        if (systems.remnants != null) {
            systems.remnants.addTo(record, beams, p);
        }
    }

    /**
     * Adds one system, which lies within {@code depth} decays. Each link is tagged by the slot of its colour end,
     * except those to a decay's resonance, whose tags come from its line, the last one in the record.
     */
    private void add(Systems systems, int system, EventRecord.@Nullable Line resonance, int depth, EventRecord to) {
        int mother = resonance == null ? 1 : to.size();
        PartonState state = systems.get(system);
        int base = nextTag;
        nextTag += state.size();
        for (int i = state.isDecay() ? PartonState.FIRST_FINAL : 0; i < state.size(); i++) {
            boolean incoming = PartonState.isIncoming(i);
            int colour = tag(i, state.colourNeighbour(i), base, resonance);
            int anticolour = tag(state.anticolourNeighbour(i), i, base, resonance);
            int decay = state.decaySystem(i);
            EventRecord.Line line = to.add();
            line.id = state.id(i);
            line.status = incoming ? Particle.INCOMING : decay == NONE ? Particle.FINAL : Particle.RESONANCE;
            line.mother = incoming ? 0 : mother;
            line.colour = incoming ? anticolour : colour;
            line.anticolour = incoming ? colour : anticolour;
            line.mass = Math.sqrt(state.mass2(i));
            line.helicity = state.isPolarised() ? state.helicity(i) : Particle.UNPOLARISED;
            line.spin = line.helicity;
            line.lifetime = 0;
            line.origin = state.origin(i);
            line.isEmitted = state.isEmitted(i);
            line.hasBranched = state.hasBranched(i);
            line.fromBeam = NONE;
            line.system = system;
            setMomentum(line, state.momentum(i, p), depth);
            if (decay != NONE) {
                if (depth == frames.size()) {
                    frames.add(new Frame());
                }
                state.momentum(i, frames.get(depth).moving);
                frames.get(depth).mass = line.mass;
                add(systems, decay, line, depth + 1, to);
            }
        }
    }

    private void setMomentum(EventRecord.Line line, FourVector q, int depth) {
        for (int level = depth - 1; level >= 0; level--) {
            q.boostFromRestOf(frames.get(level).moving, frames.get(level).mass);
        }
        q.boostAlongBeams(toInputFrame);
        line.px = q.x;
        line.py = q.y;
        line.pz = q.z();
        line.e = q.e();
    }

    private static int tag(int colourEnd, int anticolourEnd, int base, EventRecord.@Nullable Line resonance) {
        if (colourEnd == NONE || anticolourEnd == NONE) {
            return 0;
        }
        if (resonance != null && (colourEnd == 0 || anticolourEnd == 0)) {
            return anticolourEnd == 0 ? resonance.colour : resonance.anticolour; // slot 0 is crossed
        }
        return base + colourEnd;
    }
}
