package org.sextant.merging.internal.cuts;

import org.sextant.core.internal.event.Pdg;

/** The kinds of final particle among which MadGraph's cuts distinguish. */
public enum CutSpecies {
    /** A gluon, or a quark up to the run card's {@code maxjetflavor}. */
    JET,
    /** A quark above {@code maxjetflavor}, up to b. */
    B,
    /** A charged lepton. */
    LEPTON,
    PHOTON,
    NEUTRINO,
    /** Any other particle, such as a top quark or a boson. */
    HEAVY;

    /** Returns the species of a PDG code, where jets have so many quark flavours. */
    public static CutSpecies of(int id, int jetFlavours) {
        if (Pdg.isParton(id)) {
            return id == Pdg.GLUON || Math.abs(id) <= jetFlavours ? JET : B;
        }
        if (Pdg.isLepton(id)) {
            return id % 2 == 0 ? NEUTRINO : LEPTON;
        }
        return id == Pdg.PHOTON ? PHOTON : HEAVY;
    }
}
