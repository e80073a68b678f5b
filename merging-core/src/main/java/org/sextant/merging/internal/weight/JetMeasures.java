package org.sextant.merging.internal.weight;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.cuts.CutMeter;
import org.sextant.merging.internal.cuts.JetCuts;
import org.sextant.merging.internal.cuts.MeasuredParticles;

/**
 * The least separations among those final particles of a system that a measure covers. Infinite if it has none. One per
 * thread.
 */
public final class JetMeasures {
    private final CutMeter cuts = new CutMeter();
    private final FourVector p = new FourVector();
    private final FourVector q = new FourVector();

    /** A squared distance between two partons. */
    @FunctionalInterface
    private interface Distance {
        double between(FourVector a, FourVector b);
    }

    /** The least Durham kT^2 = 2 min(E_i^2, E_j^2) (1 - cos theta_ij), in the system's frame. */
    double durham2(PartonState state, MeasuredParticles measured) {
        return leastOverPairs(state, measured, (a, b) -> {
            double cos = (a.x * b.x + a.y * b.y + a.z() * b.z()) / (a.length() * b.length());
            return 2 * Math.pow(Math.min(a.e(), b.e()), 2) * (1 - cos);
        });
    }

    /** The least of every pT_i^2 and every min(pT_i^2, pT_j^2) (dy^2 + dphi^2) / D^2. */
    double longitudinalKt2(PartonState state, double d, MeasuredParticles measured) {
        // A pair that is further apart than D in azimuth is never the least, and needs no arctangent.
        double leastCos = 1 - 0.5 * d * d;
        double pairs = leastOverPairs(
                state,
                measured,
                (a, b) -> a.x * b.x + a.y * b.y < leastCos * Math.sqrt(pT2(a) * pT2(b))
                        ? Double.POSITIVE_INFINITY
                        : Math.min(pT2(a), pT2(b)) * deltaR2(a, b));
        return Math.min(leastPt2(state, measured), pairs / (d * d));
    }

    /** Tells whether a hard system passes the cuts that are in no merging measure. */
    boolean passes(JetCuts jetCuts, PartonState state) {
        return cuts.admits(jetCuts, state);
    }

    private double leastPt2(PartonState state, MeasuredParticles measured) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            if (measured.covers(state.id(i))) {
                least = Math.min(least, pT2(state.momentum(i, p)));
            }
        }
        return least;
    }

    private double leastOverPairs(PartonState state, MeasuredParticles measured, Distance distance) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            if (measured.covers(state.id(i))) {
                state.momentum(i, p);
                for (int k = FIRST_FINAL; k < i; k++) {
                    if (measured.covers(state.id(k))) {
                        least = Math.min(least, distance.between(p, state.momentum(k, q)));
                    }
                }
            }
        }
        return least;
    }

    private static double pT2(FourVector a) {
        return a.x * a.x + a.y * a.y;
    }

    private static double deltaR2(FourVector a, FourVector b) {
        double dy = 0.5 * Math.log(a.plus * b.minus / (a.minus * b.plus));
        double dphi = Math.atan2(a.x * b.y - a.y * b.x, a.x * b.x + a.y * b.y);
        return dy * dy + dphi * dphi;
    }
}
