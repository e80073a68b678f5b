package org.sextant.core.internal.event;

/**
 * One line of an event record, in the Les Houches conventions and in GeV.
 *
 * @param id the PDG code
 * @param status {@link #INCOMING}, {@link #FINAL}, {@link #RESONANCE} or another Les Houches code
 * @param mother the position of the first mother in the event, from 1; 0 for none
 * @param colour the colour tag; 0 for none
 * @param anticolour the anticolour tag; 0 for none
 * @param helicity +1, -1 or {@link #UNPOLARISED}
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
        int helicity) {
    public static final int INCOMING = -1;
    public static final int FINAL = 1;
    public static final int RESONANCE = 2;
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
        this(id, status, mother, colour, anticolour, px, py, pz, e, mass, UNPOLARISED);
    }

    /** The helicity that a Les Houches SPINUP stands for. */
    public static int helicityOf(double spin) {
        return Math.abs(spin) == 1 ? (int) spin : UNPOLARISED;
    }
}
