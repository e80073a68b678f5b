package org.sextant.validation.internal.synthetic;

import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Pdg;

/**
 * What the cards of a synthetic sample say. Masses and scales are in GeV.
 *
 * @param scale the fixed scale of every event, SCALUP
 * @param jetFlavours the run card's maxjetflavor
 */
public record Setup(Beams beams, double scale, double bottomMass, int jetFlavours) {
    private static final int ELECTRON = 11;
    private static final int Z = 23;

    static Setup leptons(double sqrtS) {
        return new Setup(new Beams(-ELECTRON, ELECTRON, sqrtS / 2, sqrtS / 2), sqrtS, 0, 5);
    }

    static Setup protons(double scale) {
        return new Setup(new Beams(Pdg.PROTON, Pdg.PROTON, 6500, 6500), scale, 0, 5);
    }

    Setup withMassiveBottom() {
        return new Setup(beams, scale, 4.7, jetFlavours);
    }

    Setup withJetFlavours(int flavours) {
        return new Setup(beams, scale, bottomMass, flavours);
    }

    /** The mass of an outgoing particle. Resonances have no width. */
    double mass(int id) {
        return switch (Math.abs(id)) {
            case Pdg.BOTTOM -> bottomMass;
            case Pdg.TOP -> 173;
            case Z -> 91.188;
            case Pdg.W -> 80.419;
            case Pdg.HIGGS -> 125;
            default -> 0;
        };
    }
}
