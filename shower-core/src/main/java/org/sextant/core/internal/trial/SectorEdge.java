package org.sextant.core.internal.trial;

import org.sextant.core.internal.state.PartonState;

/**
 * Where the sector of an emission ends, on the side of a final gluon K. Trials beyond that edge need not be drawn.
 *
 * <p>Let I be K's partner in the antenna, L its other colour neighbour, and x = y_ij the share of K that the new gluon
 * j takes. The sector veto keeps the emission only if k, between j and l, is resolved at least as well as j. By eqs.
 * (3.25) to (3.28), that needs
 *
 * <pre>(1 - x) s_kl &gt;= x s_jl, and if L is final (1 - x) s_kl &gt;= pT^2.</pre>
 *
 * So x is below 1/2 in the collinear limit, and can pass it only as far as j and k open towards L. The edges here hold
 * for every azimuth; docs/shower.md derives them. They assume that I and L are massless, and are 1 otherwise.
 */
final class SectorEdge {
    /** With this slope, h / (1 + slope h) lies below the root that {@link #finalFinal} needs, by 3% at most. */
    private static final double SLOPE = 0.42;

    private boolean applies;

    /** 1 / R^2 = (s_KL + s_IL) / (s_IK s_KL), where R is about K's transverse momentum between I and L. */
    private double overReach2;

    /** s_IL / (s_IK s_KL). */
    private double opening;

    /** 1 / (s_KL + s_IL) if L is final, and else 0. */
    private double overSpan;

    /** Takes up the side of parton K in its antenna with I. With no sector veto there is no edge. */
    void attach(PartonState state, int i, int k, boolean colourFromI, double sIK, boolean sector) {
        int l = colourFromI ? state.colourNeighbour(k) : state.anticolourNeighbour(k);
        applies = sector && state.isGluon(k) && state.mass2(i) == 0 && state.mass2(l) == 0;
        if (applies) {
            double sKL = state.invariant(k, l);
            double sIL = l == i ? 0 : state.invariant(i, l);
            double norm = 1 / (sIK * sKL);
            overReach2 = (sKL + sIL) * norm;
            opening = sIL * norm;
            overSpan = PartonState.isIncoming(l) ? 0 : 1 / (sKL + sIL);
        }
    }

    /**
     * A bound on x in the Kosower map, for pT^2 between two values. The triangle inequality for the directions of j, k
     * and l gives R x / pT &lt;= 1 + sqrt(1 - x) / (2 x - 1), whose root in sqrt(1 - x) is nearly h = 1 - pT / R.
     */
    double finalFinal(double low2, double high2) {
        if (!applies) {
            return 1;
        }
        double h = Math.max(0, 1 - Math.sqrt(high2 * overReach2));
        double root = h / (1 + SLOPE * h);
        double edge = 1 - Math.max(root * root, Math.sqrt(low2 * overSpan));
        return edge > 0 ? edge : Double.isNaN(edge) ? 1 : 0;
    }

    /**
     * A bound on x in the local IF map, for pT^2 up to a value. That map gives s_kl / s_jl &lt;= cot^2(theta - delta),
     * with sin^2(theta) = x and tan^2(delta) = s_jk s_AL / (s_AK s_KL). So 2 x - 1 is at most sin(delta).
     */
    double initialFinal(double high2) {
        double tan2 = 2 * high2 * opening; // s_jk = pT^2 / x, and only x above 1/2 is in question
        return applies && tan2 < Double.POSITIVE_INFINITY ? 0.5 + 0.5 * Math.sqrt(tan2 / (1 + tan2)) : 1;
    }
}
