package org.sextant.core.internal.record;

import static org.sextant.core.internal.state.PartonState.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.EventRecord.Line;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

/**
 * Gives a showered record back what its input said and the shower had no use for: spins, lifetimes, and the resonances
 * that are no showering systems. Such a resonance is the sum of its products, so it follows their recoil. Owned by one
 * thread.
 */
public final class RecordRestorer {
    /** The mother of the hard system's particles, as Les Houches counts. */
    private static final int FIRST_INCOMING = 1;

    /** A squared mass below this share of the squared energy is lost in the rounding of a sum of momenta. */
    private static final double ROUNDING = 1e-12;

    /** For each line of the input, its position in the full record, from 1; 0 while it has none. */
    private final IntArrayList places = new IntArrayList();

    /** For each line of the full record, whether it is a resonance that was put back. */
    private final BitSet restored = new BitSet();

    /**
     * Replaces the lines of {@code full}, with no allocation. Each resonance comes before its products. One that the
     * input lists with no products is left out, since nothing says how it recoils.
     *
     * @param bare as the {@link EventBuilder} fills it
     * @param input the particles from which the event's systems were loaded
     */
    public void restore(EventRecord bare, List<Particle> input, EventRecord full) {
        full.clearLines();
        restored.clear();
        places.clear();
        places.size(input.size());
        for (int i = 0; i < bare.size(); i++) {
            Line from = bare.line(i);
            int mother = from.status == Particle.INCOMING ? 0 : placeMother(from, input, full);
            Line line = full.add().set(from);
            line.mother = mother;
            if (line.origin != NONE && !line.isEmitted) {
                Particle given = input.get(line.origin);
                places.set(line.origin, full.size());
                line.lifetime = given.lifetime();
                if (line.helicity == Particle.UNPOLARISED && !(line.hasBranched && Pdg.isParton(line.id))) {
                    line.spin = given.spin();
                }
            }
        }
        addUpProducts(input, full);
    }

    /** A coloured resonance that is no system has one product, so what that emits is not the resonance's. */
    private int placeMother(Line line, List<Particle> input, EventRecord full) {
        int resonance = line.origin == NONE ? Ancestry.HARD : Ancestry.resonanceAbove(input, line.origin);
        while (line.isEmitted
                && resonance != Ancestry.HARD
                && isColoured(input.get(resonance))
                && (places.getInt(resonance) == 0 || restored.get(places.getInt(resonance) - 1))) {
            resonance = Ancestry.resonanceAbove(input, resonance);
        }
        return place(resonance, line.system, input, full);
    }

    /** The position of a resonance, which is appended, after its own mother, if it is not there yet. */
    private int place(int resonance, int system, List<Particle> input, EventRecord full) {
        if (resonance == Ancestry.HARD) {
            return FIRST_INCOMING;
        }
        if (places.getInt(resonance) == 0) {
            int mother = place(Ancestry.resonanceAbove(input, resonance), system, input, full);
            Line line = full.add().set(input.get(resonance), resonance);
            restored.set(full.size() - 1);
            line.mother = mother;
            line.system = system;
            line.colour = 0;
            line.anticolour = 0;
            line.px = 0;
            line.py = 0;
            line.pz = 0;
            line.e = 0;
            places.set(resonance, full.size());
        }
        return places.getInt(resonance);
    }

    /** Goes backwards, so that each resonance is complete before it is added to its own mother. */
    private void addUpProducts(List<Particle> input, EventRecord full) {
        for (int i = full.size() - 1; i >= 0; i--) {
            Line line = full.line(i);
            if (restored.get(i)) {
                double mass2 = line.e * line.e - line.px * line.px - line.py * line.py - line.pz * line.pz;
                line.mass = mass2 > ROUNDING * line.e * line.e ? Math.sqrt(mass2) : line.mass;
            }
            if (line.mother > 0 && restored.get(line.mother - 1)) {
                Line mother = full.line(line.mother - 1);
                mother.px += line.px;
                mother.py += line.py;
                mother.pz += line.pz;
                mother.e += line.e;
                if (isColoured(input.get(mother.origin))) {
                    mother.colour = line.colour;
                    mother.anticolour = line.anticolour;
                }
            }
        }
    }

    private static boolean isColoured(Particle particle) {
        return particle.colour() != 0 || particle.anticolour() != 0;
    }
}
