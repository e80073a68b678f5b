package org.sextant.core.internal.record;

import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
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

    // By line.
    private int[] descendants = new int[0];
    private int[] colouredDescendants = new int[0];
    private int[] owners = new int[0];
    private boolean[] systems = new boolean[0];

    private boolean hasSystems;

    private final IntPredicate isNamed;

    Ancestry(IntPredicate isNamed) {
        this.isNamed = isNamed;
    }

    /** The remnants, if there are any, are in no system. */
    void trace(List<Particle> particles, @Nullable BeamRemnants remnants) {
        int lines = particles.size();
        if (owners.length < lines) {
            descendants = new int[2 * lines];
            colouredDescendants = new int[2 * lines];
            owners = new int[2 * lines];
            systems = new boolean[2 * lines];
        }
        for (int n = 0; n < lines; n++) {
            descendants[n] = 0;
            colouredDescendants[n] = 0;
            systems[n] = false;
        }
        int finals = 0;
        int promptPhotons = 0;
        boolean colourComesIn = false;
        for (int n = 0; n < lines; n++) {
            Particle p = particles.get(n);
            colourComesIn |= p.status() == Particle.INCOMING && isColoured(p);
            boolean isProduct = p.status() == Particle.FINAL && (remnants == null || !remnants.has(n));
            owners[n] = isProduct ? HARD : NOBODY;
            if (isProduct) {
                finals++;
                int above = resonanceAbove(particles, n);
                promptPhotons += p.id() == Pdg.PHOTON && above == HARD ? 1 : 0;
                credit(particles, above, isColoured(p) ? 1 : 0);
            }
        }
        hasSystems = false;
        for (int n = 0; n < lines; n++) {
            if (colouredDescendants[n] > 0 && descendants[n] > 1) {
                Particle p = particles.get(n);
                // Leptons that have radiated photons still annihilate through the Z.
                boolean annihilation = descendants[n] >= finals - (p.id() == Pdg.Z ? promptPhotons : 0);
                systems[n] = colourComesIn || isColoured(p) || (!annihilation && isNamed.test(p.id()));
                hasSystems |= systems[n];
            }
        }
        if (hasSystems) {
            findOwners(particles);
        }
    }

    /** Whether any resonance has a system of its own. */
    boolean hasSystems() {
        return hasSystems;
    }

    /** Whether the line at this position, from 0, is a resonance with a system of its own. */
    boolean isSystem(int n) {
        return systems[n];
    }

    /** The position of the resonance in whose system a line is, or {@link #HARD}, or neither. */
    int owner(int n) {
        return owners[n];
    }

    /** So far every product belongs to the hard system. */
    private void findOwners(List<Particle> particles) {
        for (int n = 0; n < particles.size(); n++) {
            if (owners[n] == HARD || systems[n]) {
                int owner = resonanceAbove(particles, n);
                while (owner != HARD && !systems[owner]) {
                    owner = resonanceAbove(particles, owner);
                }
                owners[n] = owner;
            }
        }
    }

    private static boolean isColoured(Particle p) {
        return (p.colour() | p.anticolour()) != 0;
    }

    /** Counts a product for the resonance that it comes from, and for all above that. */
    private void credit(List<Particle> particles, int resonance, int coloured) {
        int depth = 0;
        for (int r = resonance; r != HARD; r = resonanceAbove(particles, r)) {
            if (++depth > DEEPEST) {
                throw new EventException(
                        "has a resonance that is its own ancestor, or has more ancestors than the limit of " + DEEPEST,
                        RecordCheck.DAMAGED);
            }
            descendants[r]++;
            colouredDescendants[r] += coloured;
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
