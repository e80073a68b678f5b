package org.sextant.validation.internal.synthetic;

import java.util.List;

/**
 * One particle of a {@link Channel}.
 *
 * @param colour the Les Houches colour tag; 0 for none
 * @param anticolour the anticolour tag; 0 for none
 * @param helicity +1, -1, or {@link Particle#UNPOLARISED} if the channel leaves it open
 * @param products what it decays into; empty if it is stable
 */
record Leg(int id, int colour, int anticolour, int helicity, List<Leg> products) {}
