package org.sextant.core.internal.record;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

/**
 * Decides which status-2 lines of an event are showering systems, and to which of them each particle belongs. The
 * others are bookkeeping: a resonance with no coloured descendant, whose products only ever move together, and, where
 * leptons or photons collide, the one through which they annihilate and any colourless one that the process does not
 * name. Reused by one thread.
 */
final class Ancestry {
    /** The owner of the hard system's particles. */
    static final int HARD = -1;

    /** The owner of lines that are in no system. */
    private static final int NOBODY = -2;

    /** The longest chain of resonances. Finding the frame of a decay takes twice as long with each link. */
    private static final int DEEPEST = 12;

    private final IntArrayList descendants = new IntArrayList();
    private final IntArrayList colouredDescendants = new IntArrayList();
    private final IntArrayList owners = new IntArrayList();
    private final BitSet systems = new BitSet();

    private final IntPredicate isNamed;

    Ancestry(IntPredicate isNamed) {
        this.isNamed = isNamed;
    }

    /** The remnants, if there are any, are in no system. */
    void trace(List<Particle> particles, @Nullable BeamRemnants remnants) {
        descendants.clear();
        descendants.size(particles.size());
        colouredDescendants.clear();
        colouredDescendants.size(particles.size());
        int finals = 0;
        int promptPhotons = 0;
        boolean colourComesIn = false;
        for (int n = 0; n < particles.size(); n++) {
            colourComesIn |= particles.get(n).status() == Particle.INCOMING
                    && ColourRep.ofTags(particles.get(n)) != ColourRep.SINGLET;
            if (isProduct(particles, n, remnants)) {
                finals++;
                promptPhotons += particles.get(n).id() == Pdg.PHOTON && resonanceAbove(particles, n) == HARD ? 1 : 0;
                credit(particles, n);
            }
        }
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            boolean showers = colouredDescendants.getInt(n) > 0 && descendants.getInt(n) > 1;
            boolean coloured = p.colour() != 0 || p.anticolour() != 0;
            // Leptons that have radiated photons still annihilate through the Z.
            boolean annihilation = descendants.getInt(n) >= finals - (p.id() == Pdg.Z ? promptPhotons : 0);
            systems.set(n, showers && (colourComesIn || coloured || (!annihilation && isNamed.test(p.id()))));
        }
        owners.clear();
        for (int n = 0; n < particles.size(); n++) {
            int owner = NOBODY;
            if (isProduct(particles, n, remnants) || isSystem(n)) {
                owner = resonanceAbove(particles, n);
                while (owner != HARD && !isSystem(owner)) {
                    owner = resonanceAbove(particles, owner);
                }
            }
            owners.add(owner);
        }
    }

    /** Whether the line at this position, from 0, is a resonance with a system of its own. */
    boolean isSystem(int n) {
        return systems.get(n);
    }

    /** The position of the resonance in whose system a line is, or {@link #HARD}, or neither. */
    int owner(int n) {
        return owners.getInt(n);
    }

    private static boolean isProduct(List<Particle> particles, int n, @Nullable BeamRemnants remnants) {
        return particles.get(n).status() == Particle.FINAL && (remnants == null || !remnants.has(n));
    }

    private void credit(List<Particle> particles, int n) {
        int coloured = particles.get(n).colour() != 0 || particles.get(n).anticolour() != 0 ? 1 : 0;
        int depth = 0;
        for (int r = resonanceAbove(particles, n); r != HARD; r = resonanceAbove(particles, r)) {
            if (++depth > DEEPEST) {
                throw new EventException(
                        "has a resonance that is its own ancestor, or has more ancestors than the limit of " + DEEPEST,
                        RecordCheck.DAMAGED);
            }
            descendants.set(r, descendants.getInt(r) + 1);
            colouredDescendants.set(r, colouredDescendants.getInt(r) + coloured);
        }
    }

    /** The position of a line's mother, from 0, if that is a resonance; else {@link #HARD}. */
    static int resonanceAbove(List<Particle> particles, int n) {
        // What enters the collision comes from no decay, whichever mother it names.
        int mother = particles.get(n).status() == Particle.INCOMING
                ? HARD
                : particles.get(n).mother() - 1;
        if (mother >= particles.size()) {
            throw new EventException("names a mother that it does not have", RecordCheck.DAMAGED);
        }
        return mother >= 0 && particles.get(mother).status() == Particle.RESONANCE ? mother : HARD;
    }
}
