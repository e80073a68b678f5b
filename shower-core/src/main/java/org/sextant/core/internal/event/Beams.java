package org.sextant.core.internal.event;

/** The colliding beams, by PDG code and energy in GeV. Beam A moves along +z. */
public record Beams(int idA, int idB, double energyA, double energyB) {
    /** The energy in the beams' centre-of-mass frame. */
    public double sqrtS() {
        return 2 * Math.sqrt(energyA * energyB);
    }

    /** Whether both beams are protons or antiprotons. */
    public boolean areHadrons() {
        return Math.abs(idA) == Pdg.PROTON && Math.abs(idB) == Pdg.PROTON;
    }

    /** Whether both beams are leptons. */
    public boolean areLeptons() {
        return Pdg.isLepton(idA) && Pdg.isLepton(idB);
    }
}
