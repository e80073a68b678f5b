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
 */
public record Event(
        List<Particle> particles, double weight, double scale, double alphaQed, double alphaS, int processId) {
    /** The process number of an event that states none. */
    public static final int ONLY_PROCESS = 1;

    /** An event of the {@link #ONLY_PROCESS}. */
    public Event(List<Particle> particles, double weight, double scale, double alphaQed, double alphaS) {
        this(particles, weight, scale, alphaQed, alphaS, ONLY_PROCESS);
    }

    /** The same event with other particles. */
    public Event withParticles(List<Particle> newParticles) {
        return new Event(newParticles, weight, scale, alphaQed, alphaS, processId);
    }

    /** The same event with another weight. */
    public Event withWeight(double newWeight) {
        return new Event(particles, newWeight, scale, alphaQed, alphaS, processId);
    }
}
