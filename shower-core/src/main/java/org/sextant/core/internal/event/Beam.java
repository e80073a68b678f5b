package org.sextant.core.internal.event;

/**
 * One of the two colliding beams.
 *
 * @param id the PDG code of its particles
 * @param energy the energy of each, in GeV
 */
public record Beam(int id, double energy) {
    /** Whether the beam is of protons or antiprotons, and so has parton densities. */
    public boolean isHadron() {
        return Math.abs(id) == Pdg.PROTON;
    }

    public boolean isLepton() {
        return Pdg.isLepton(id);
    }
}
