package org.sextant.core.internal.event;

/** The colliding beams. Beam a is on side 0 and moves along +z; beam b is on side 1 and moves along -z. */
public record Beams(Beam a, Beam b) {
    /** Beams with these PDG codes and energies in GeV, in the order of a Les Houches init block. */
    public Beams(int idA, int idB, double energyA, double energyB) {
        this(new Beam(idA, energyA), new Beam(idB, energyB));
    }

    /** The beam on side 0 or 1. */
    public Beam side(int side) {
        return side == 0 ? a : b;
    }

    /** The energy in the beams' centre-of-mass frame. */
    public double sqrtS() {
        return 2 * Math.sqrt(a.energy() * b.energy());
    }

    /** The number of hadron beams, from 0 to 2. */
    public int hadrons() {
        return (a.isHadron() ? 1 : 0) + (b.isHadron() ? 1 : 0);
    }

    /** Whether either beam is of hadrons, so that a collision has an unknown boost along the beams. */
    public boolean hasHadron() {
        return hadrons() > 0;
    }
}
