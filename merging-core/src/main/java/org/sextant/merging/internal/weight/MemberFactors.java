package org.sextant.merging.internal.weight;

import org.sextant.core.internal.pdf.MemberSet;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.internal.history.History;

/**
 * The weight of each member of a PDF set over that of its central member. Owned by one thread.
 *
 * <p>Let R(S, t) be a member's densities of a state over the central ones. The Born brings R(S_0, u_0), and each step
 * of the history R(S_i, t_i) / R(S_(i-1), t_i). Densities obey the evolution equation whose kernels the shower uses, so
 * the probability of no branching from t to t' changes by R(S, t') / R(S, t) (Ellis, Stirling and Webber, QCD and
 * Collider Physics, section 5.4). Nearly all of these factors cancel, and leave R of the event at the last scale at
 * which it is resolved. So a hundred members need a few look-ups and no trial showers, and add no noise. The shower
 * below that scale keeps the central member.
 */
final class MemberFactors {
    /** A member with less than this share of the central density is about to vanish there. */
    private static final double LEAST_RATIO = 0.2;

    private final MemberSet.Ratios ratios;
    private final BeamDensities beams;
    private final int firstSlot;
    private final int size;

    MemberFactors(VariedPoints.Members members, BeamDensities beams) {
        this.beams = beams;
        ratios = members.set().new Ratios();
        firstSlot = members.firstSlot();
        size = members.set().size();
    }

    /**
     * Multiplies the members' slots, which hold the central member's weight.
     *
     * @param born2 u_0^2. The shower hardly branches above it, so a harder first step has no factor of no branching
     * @param vetoed2 the squared scale down to which the event's own shower may not branch; infinite if it is free
     */
    void multiply(double[] weights, History history, double born2, double vetoed2) {
        int n = history.steps();
        ratios.reset();
        times(history.state(n), Math.min(vetoed2, n == 0 ? born2 : history.effective2(n)));
        if (n > 0 && history.effective2(1) > born2) {
            times(history.state(0), born2);
            over(history.state(0), history.effective2(1));
        }
        for (int member = 1; member < size; member++) {
            weights[firstSlot + member] *= ratios.of(member);
        }
    }

    /** Divides R of a state out of the slots for which the event has a weight of its own, as that holds R already. */
    void undo(double[] weights, PartonState state, double q2, double[] own) {
        ratios.reset();
        over(state, q2);
        for (int member = 1; member < size; member++) {
            weights[firstSlot + member] *= Double.isNaN(own[firstSlot + member]) ? 1 : ratios.of(member);
        }
    }

    private void times(PartonState state, double q2) {
        for (int side = 0; side < PartonState.FIRST_FINAL; side++) {
            if (state.isColoured(side)) {
                ratios.multiply(beams.inProton(side, state.id(side)), beams.x(state, side), q2);
            }
        }
    }

    private void over(PartonState state, double q2) {
        for (int side = 0; side < PartonState.FIRST_FINAL; side++) {
            if (state.isColoured(side)) {
                ratios.divide(beams.inProton(side, state.id(side)), beams.x(state, side), q2, LEAST_RATIO);
            }
        }
    }
}
