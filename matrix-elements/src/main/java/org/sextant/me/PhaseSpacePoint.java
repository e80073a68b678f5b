package org.sextant.me;

/**
 * The particles of one scattering or decay: the incoming ones first, then the final ones. Incoming particles have their
 * physical codes, momenta and helicities. Units are GeV. Valid only during the call that hands it over. Sextant
 * implements this interface and may add to it; other code should only call it.
 */
public interface PhaseSpacePoint {
    /** The helicity of a particle whose spin states are summed. */
    int UNPOLARISED = 9;

    /** The neighbour of a particle that has no colour. */
    int NONE = -1;

    /** The number of particles. They are numbered from 0. */
    int size();

    /** The number of incoming particles: 2, or 1 for a decay. */
    int incoming();

    /** The PDG code. */
    int id(int i);

    double e(int i);

    double px(int i);

    double py(int i);

    double pz(int i);

    double mass(int i);

    /** +1, -1 or {@link #UNPOLARISED}, in the frame of the momenta. */
    int helicity(int i);

    /**
     * The parton that carries the anticolour to i's colour, or {@link #NONE}. Here the incoming partons count as
     * crossed to the final state, so a chain runs from a quark through gluons to an antiquark, or closes on itself.
     */
    int colourNeighbour(int i);
}
