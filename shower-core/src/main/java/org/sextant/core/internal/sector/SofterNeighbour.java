package org.sextant.core.internal.sector;

import static org.sextant.core.internal.state.PartonState.isIncoming;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * Foresees the commonest sector veto, before any momenta are built: an emitted gluon j takes most of a final gluon I,
 * and what is left of it, i, has the lesser resolution at every azimuth.
 *
 * <p>Let h be I's other neighbour, and y the share of j in pT^2 = y s_ij. By eqs. (3.25) and (3.26), j is the sector
 * only if (1 - y) s_hi >= y (s_hj + s_ij), with no s_ij if h is incoming. Massless partons have s_ab = e_a e_b d_ab^2,
 * where d is a distance between directions, and e the energy in the FF antenna's rest frame, or the product with the
 * incoming parton of an IF one. Both maps put I between i and j, so d_hj >= d_hI - d_ij; and d_hi <= d_hj + d_ij.
 */
final class SofterNeighbour {
    /** Leaves a close case to the sector function. */
    private static final double MARGIN = 1.001;

    private SofterNeighbour() {}

    /** True only if the branching of this parent state cannot be the sector of the state that it makes. */
    static boolean isCertain(Branching b, PartonState parents) {
        Invariants v = b.invariants;
        if (v.kind == BranchingKind.FF_EMISSION) {
            boolean first = v.sj2 > v.s1j;
            double share = (first ? v.sj2 : v.s1j) / v.s;
            return share > 0.5 && isCertain(b, parents, first, share, (v.s1j + v.sj2) / v.s);
        }
        return v.kind == BranchingKind.IF_EMISSION && 2 * v.s1j > v.s && isCertain(b, parents, false, v.s1j / v.s, v.s1j / v.s);
    }

    /** I is parent 1 if {@code first}, else parent 2. Energies are in units of its own. */
    private static boolean isCertain(Branching b, PartonState parents, boolean first, double y, double energyJ) {
        Invariants v = b.invariants;
        int gluon = first ? b.one : b.two;
        int spectator = first ? b.two : b.one;
        int h = b.colourFromOne == first ? parents.anticolourNeighbour(gluon) : parents.colourNeighbour(gluon);
        if (h == PartonState.NONE || h == spectator || parents.mass2(h) + parents.mass2(spectator) > 0) {
            return false;
        }
        double shI = parents.invariant(h, gluon);
        double energyH = (parents.invariant(h, spectator) + (isIncoming(spectator) ? 0 : shI)) / v.sAntenna;
        double sij = first ? v.s1j : v.sj2;
        double forI = MARGIN * (1 - y) * (1 - y);
        double forJ = y * energyJ;
        double dij = Math.sqrt(sij / ((1 - y) * energyJ));
        // The d_hj that favours j the most, among those that are possible.
        double dhj = Math.max(forI * dij / (forJ - forI), Math.sqrt(shI / energyH) - dij);
        double lead = forI * (dhj + dij) * (dhj + dij) - forJ * dhj * dhj;
        return forJ > forI && energyH * lead < (isIncoming(h) ? 0 : y * sij);
    }
}
