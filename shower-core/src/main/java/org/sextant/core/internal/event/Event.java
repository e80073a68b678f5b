package org.sextant.core.internal.event;

import java.util.List;

/**
 * An event as it is read or written.
 *
 * @param weight XWGTUP for an event that was read; pb for one that is written
 * @param scale the scale at which the event was made (SCALUP), in GeV
 * @param alphaQed AQEDUP
 * @param alphaS AQCDUP
 */
public record Event(List<Particle> particles, double weight, double scale, double alphaQed, double alphaS) {}
