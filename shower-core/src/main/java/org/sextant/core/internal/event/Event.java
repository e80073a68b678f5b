package org.sextant.core.internal.event;

import java.util.List;

/**
 * An event as it is read or written.
 *
 * @param weight XWGTUP for an event that was read; pb for one that is written
 * @param scale the scale at which the event was made (SCALUP), in GeV
 * @param alphaQed AQEDUP
 * @param alphaS AQCDUP
 * @param processId IDPRUP
 * @param muF the scale of the event's densities in GeV, where the file gives one besides SCALUP; else 0
 * @param muR the scale of its alpha_s in GeV, where that is known; else 0
 */
public record Event(
        List<Particle> particles,
        double weight,
        double scale,
        double alphaQed,
        double alphaS,
        int processId,
        double muF,
        double muR) {
    /** The process number of an event that states none. */
    public static final int ONLY_PROCESS = 1;

    /** The strong coupling is above this at any scale of a collider, so that a lower AQCDUP is a placeholder. */
    public static final double LEAST_ALPHA_S = 0.03;

    /** A scale beyond this, in GeV, is a placeholder or damage. */
    private static final double LARGEST_SCALE = 1e19;

    /** An event with no scale but SCALUP. */
    public Event(List<Particle> particles, double weight, double scale, double alphaQed, double alphaS, int processId) {
        this(particles, weight, scale, alphaQed, alphaS, processId, 0, 0);
    }

    /** An event of the {@link #ONLY_PROCESS}. */
    public Event(List<Particle> particles, double weight, double scale, double alphaQed, double alphaS) {
        this(particles, weight, scale, alphaQed, alphaS, ONLY_PROCESS);
    }

    /** The same event with other particles. */
    public Event withParticles(List<Particle> newParticles) {
        return new Event(newParticles, weight, scale, alphaQed, alphaS, processId, muF, muR);
    }

    /** The same event with another weight. */
    public Event withWeight(double newWeight) {
        return new Event(particles, newWeight, scale, alphaQed, alphaS, processId, muF, muR);
    }

    /** The same event with other couplings. */
    public Event withCouplings(double newAlphaQed, double newAlphaS) {
        return new Event(particles, weight, scale, newAlphaQed, newAlphaS, processId, muF, muR);
    }

    /** The same event with scales for its densities and its alpha_s. One that is no positive number is not known. */
    public Event withScales(double newMuF, double newMuR) {
        return new Event(particles, weight, scale, alphaQed, alphaS, processId, known(newMuF), known(newMuR));
    }

    private static double known(double value) {
        return value > 0 && value < LARGEST_SCALE ? value : 0;
    }

    /** The scale in GeV at which the event's densities were taken; not positive if the file gives none. */
    public double densityScale() {
        double stated = muF > 0 ? muF : scale;
        return stated < LARGEST_SCALE ? stated : 0;
    }
}
