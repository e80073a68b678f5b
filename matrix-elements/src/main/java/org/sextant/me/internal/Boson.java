package org.sextant.me.internal;

/** The colourless part of a process. */
enum Boson {
    NONE(0),
    HIGGS(1),
    /** An external W, Z or photon. */
    VECTOR(1),
    /** The current of two massless leptons. Its states are the lepton's two helicities. */
    LEPTONS(2),
    /** The current of two leptons with a mass. Its four states are the pairs of their helicities. */
    MASSIVE_LEPTONS(2);

    /** The number of external particles that it stands for. */
    final int particles;

    Boson(int particles) {
        this.particles = particles;
    }

    boolean couplesToQuarks() {
        return this != NONE && this != HIGGS;
    }
}
