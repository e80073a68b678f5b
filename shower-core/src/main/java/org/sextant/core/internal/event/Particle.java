package org.sextant.core.internal.event;

/**
 * One line of an event record, in the Les Houches conventions and in GeV.
 *
 * @param id the PDG code
 * @param status {@link #INCOMING}, {@link #FINAL}, {@link #RESONANCE} or another Les Houches code
 * @param mother the position of the first mother in the event, from 1; 0 for none
 * @param colour the colour tag; 0 for none
 * @param anticolour the anticolour tag; 0 for none
 * @param lifetime VTIMUP: the proper time from its production to its decay, in mm
 * @param spin SPINUP: the cosine of the angle between its spin and its momentum, or {@link #UNPOLARISED}
 */
public record Particle(
        int id,
        int status,
        int mother,
        int colour,
        int anticolour,
        double px,
        double py,
        double pz,
        double e,
        double mass,
        double lifetime,
        double spin) {
    public static final int INCOMING = -1;
    public static final int FINAL = 1;
    public static final int RESONANCE = 2;
    /** The status of the beam particles, which some generators list. */
    public static final int BEAM = -9;

    public static final int UNPOLARISED = 9;

    /** An unpolarised particle. */
    public Particle(
            int id,
            int status,
            int mother,
            int colour,
            int anticolour,
            double px,
            double py,
            double pz,
            double e,
            double mass) {
        this(id, status, mother, colour, anticolour, px, py, pz, e, mass, 0, UNPOLARISED);
    }

    /** A particle with no lifetime, whose helicity is +1, -1 or {@link #UNPOLARISED}. */
    public Particle(
            int id,
            int status,
            int mother,
            int colour,
            int anticolour,
            double px,
            double py,
            double pz,
            double e,
            double mass,
            int helicity) {
        this(id, status, mother, colour, anticolour, px, py, pz, e, mass, 0, helicity);
    }

    /** The same particle with other colour tags. */
    public Particle withColour(int newColour, int newAnticolour) {
        return new Particle(id, status, mother, newColour, newAnticolour, px, py, pz, e, mass, lifetime, spin);
    }

    /** The spin as the shower can use it: +1, -1 or {@link #UNPOLARISED}. */
    public int helicity() {
        return Math.abs(spin) == 1 ? (int) spin : UNPOLARISED;
    }
}
