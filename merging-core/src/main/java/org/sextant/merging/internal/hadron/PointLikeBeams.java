package org.sextant.merging.internal.hadron;

import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventGraph.Node;
import org.sextant.core.internal.event.Pdg;

/**
 * Gives a collision of two colourless particles its beams. Pythia has no remnants to make there, so it is told only of
 * the two particles, each event at its own energy, and returns them as the beams.
 */
final class PointLikeBeams {
    /** A share of a beam's energy that a file's rounding can hide. */
    private static final double ROUNDING = 1e-6;

    private PointLikeBeams() {}

    /**
     * Where a particle has less than its beam's energy, the rest flies on: as a photon if the beam's own particle
     * collided, and else as the lepton or proton that gave up the colliding one. Where it has as much or more, as with
     * a spread in the beam's energy, it is the beam.
     */
    static void attach(EventGraph showered, EventGraph whole) {
        for (int side = 0; side < 2; side++) {
            Node beam = showered.node(side);
            Node colliding = whole.node(side);
            if (beam.e - colliding.e > ROUNDING * beam.e) {
                boolean radiated = colliding.id == beam.id;
                whole.add(radiated ? Pdg.PHOTON : beam.id, EventGraph.FINAL, colliding.end)
                        .setMomentum(
                                -colliding.px,
                                -colliding.py,
                                beam.pz - colliding.pz,
                                beam.e - colliding.e,
                                radiated ? 0 : beam.mass);
                colliding.id = beam.id;
                colliding.setMomentum(0, 0, beam.pz, beam.e, beam.mass);
            }
        }
    }
}
