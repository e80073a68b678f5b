package org.sextant.merging.internal.hadron;

import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.Pdg;

/** Tells the particles of a whole event apart, by their PDG codes and by Pythia's status codes. */
final class Species {
    static final int HARD_INCOMING = 21;
    static final int HARD_RESONANCE = 22;
    static final int HARD_OUTGOING = 23;
    static final int TAU = 15;

    private Species() {}

    /** Whether the hard process or the decay of one of its resonances made the particle, or it entered that process. */
    static boolean isHard(Node node) {
        return node.status >= HARD_INCOMING && node.status <= HARD_OUTGOING;
    }

    /** The last four digits of the code are three quarks and the spin. Other particles have only the last two. */
    static boolean isHadronOrDiquark(int id) {
        return Math.abs(id) % 10_000 > 100;
    }

    /** Whether a hadron holds a c or b quark. */
    static boolean hasHeavyQuark(int id) {
        int code = Math.abs(id);
        return Math.max(code / 1000 % 10, code / 100 % 10) >= Pdg.CHARM;
    }

    /** Whether the particle is a top, a massive boson or a new particle. */
    static boolean isHeavy(int id) {
        return !Pdg.isParton(id) && !Pdg.isLepton(id) && id != Pdg.PHOTON && !isHadronOrDiquark(id);
    }
}
