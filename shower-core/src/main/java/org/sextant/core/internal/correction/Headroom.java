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
    private double leastAntenna;

    /** The bound on the factor with which {@link #at} takes the hard term, from the last trial on. */
    private double hardShare;

    /** Incoming partons bring more interference, and a hard recoil lifts any suppression by the leptons' angles. */
    void setFor(PartonState parent, double leptonSuppression) {
        soft = (Pdg.isParton(parent.id(0)) ? 6 : 3) * Math.max(1, deadConeSuppression(parent) / 2);
        hard = soft * (2 + 0.5 * Math.min(leptonSuppression, MOST_SUPPRESSION));
        hardShare = 1;
        leastAntenna = Double.POSITIVE_INFINITY;
        for (int i = 0; i < parent.size(); i++) {
            if (parent.colourNeighbour(i) != PartonState.NONE) {
                leastAntenna = Math.min(leastAntenna, parent.invariant(i, parent.colourNeighbour(i)));
            }
        }
    }

    /** Lowers the {@link #ceiling} to what the trials below a value of pT^2 need. */
    void descendTo(double pT2) {
        hardShare = hardness(pT2, leastAntenna);
    }

    /**
     * How far masses suppress the state's most suppressed gluon: the massless eikonal over the massive one, with a term
     * for the gluon's hardness. Any recoil can move that gluon out of the dead cone.
     */
    private static double deadConeSuppression(PartonState state) {
        double most = 1;
        for (int j = PartonState.FIRST_FINAL; j < state.size(); j++) {
            int i = state.anticolourNeighbour(j);
            int k = state.colourNeighbour(j);
            if (state.isGluon(j) && state.mass2(i) + state.mass2(k) > 0) {
                double sij = state.invariant(i, j);
                double sjk = state.invariant(j, k);
                double sik = state.invariant(i, k);
                double left = 1 - (state.mass2(i) * sjk / sij + state.mass2(k) * sij / sjk) / sik;
                double hardness = (sij + sjk) / (sij + sjk + sik);
                most = Math.max(most, 1 / Math.max(left + 0.5 * hardness * hardness, 1 / MOST_SUPPRESSION));
            }
        }
        return most;
    }

    /**
     * Learns from a correction that was this many times its estimate. The parent is then near a zero of its matrix
     * element, and more such would follow and multiply their weights.
     */
    void raise(double excess) {
        double factor = Math.max(1, Math.min(2 * excess, MOST_SUPPRESSION / soft));
        soft *= factor;
        hard *= factor;
    }

    /** The largest value of {@link #at}. */
    double ceiling() {
        return soft + hard * hardShare;
    }

    /**
     * The factor on the rate of trial pairs. It is small, because their corrections share one accept probability with
     * the second branching's own factors, which are mostly far below one.
     */
    double ofPairs() {
        return 1.5 + 0.3 * soft + 0.025 * (hard - 2 * soft);
    }

    double at(Invariants v) {
        return soft + hard * Math.min(hardShare, hardness(v.pT2(), v.sAntenna));
    }

    private static double hardness(double pT2, double sAntenna) {
        return Math.min(1, 2 * Math.sqrt(pT2 / sAntenna));
    }
}
