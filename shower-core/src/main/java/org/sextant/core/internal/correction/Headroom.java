package org.sextant.core.internal.correction;

import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * An estimate of how large the corrections to one state's branchings can be. It sets the cost and the share of weighted
 * events, never the result: a correction above it becomes a weight. The numbers keep that share to a few per mille in
 * unpolarised showers of W, Z, Higgs, top and jet events. Mutable, to be reused.
 */
final class Headroom {
    /** The estimate for the ratio of the full-colour correction to the leading-colour one. */
    static final double COLOUR = 1.3;

    /** Bounds the time that a state at a zero of its matrix element can take. */
    private static final double MOST_SUPPRESSION = 1000;

    private double soft;
    private double hard;

    /** Incoming partons bring more interference, and a hard recoil lifts any suppression by the leptons' angles. */
    void setFor(PartonState parent, double leptonSuppression) {
        soft = Pdg.isParton(parent.id(0)) ? 6 : 3;
        hard = soft * (2 + 0.5 * Math.min(leptonSuppression, MOST_SUPPRESSION));
    }

    /**
     * Learns from a correction that was this many times its estimate. The parent is then near a zero of its matrix
     * element, as with a gluon in a dead cone, and more such would follow and multiply their weights.
     */
    void raise(double excess) {
        double factor = Math.max(1, Math.min(2 * excess, MOST_SUPPRESSION / soft));
        soft *= factor;
        hard *= factor;
    }

    /** The largest value of {@link #at}. */
    double ceiling() {
        return soft + hard;
    }

    double at(Invariants v) {
        return soft + hard * Math.min(1, 2 * Math.sqrt(v.pT2() / v.sAntenna));
    }
}
