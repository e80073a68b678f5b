package org.sextant.core.internal.record;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * Makes a system conserve momentum to the last digit, once its particles are on their shells. Files round their
 * momenta, and some give u, d and s quarks a mass. Reused by one thread.
 */
final class MomentumRepair {
    private final FourVector total = new FourVector();
    private final FourVector target = new FourVector();
    private final FourVector p = new FourVector();

    /** With hadron beams: shares out the transverse imbalance, and takes the incoming momenta from the final ones. */
    void balanceIncoming(PartonState state) {
        sumFinal(state);
        double shareX = total.x / (state.size() - FIRST_FINAL);
        double shareY = total.y / (state.size() - FIRST_FINAL);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            state.momentum(i, p);
            state.setMomentum(i, p.set(p.plus, p.minus, p.x - shareX, p.y - shareY));
        }
        sumFinal(state);
        state.setMomentum(0, p.set(total.plus, 0, 0, 0));
        state.setMomentum(1, p.set(0, total.minus, 0, 0));
    }

    /** With lepton beams and in decays: scales the final three-momenta, in their rest frame, to the incoming mass. */
    void balanceFinal(PartonState state) {
        state.momentum(0, target).add(1, state.momentum(1, p));
        double mass = Math.sqrt(target.mass2());
        sumFinal(state);
        double finalMass = Math.sqrt(total.mass2());
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            state.setMomentum(i, state.momentum(i, p).boostToRestOf(total, finalMass));
        }
        double factor = scaleFor(state, mass);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            state.momentum(i, p).setOnShell(factor * p.x, factor * p.y, factor * p.z(), state.mass2(i));
            state.setMomentum(i, p.boostFromRestOf(target, mass));
        }
    }

    /** Newton's method; the energy is convex in the factor, and one step is exact without masses. */
    private double scaleFor(PartonState state, double mass) {
        double factor = 1;
        for (int step = 0; step < 50; step++) {
            double energy = 0;
            double slope = 0;
            for (int i = FIRST_FINAL; i < state.size(); i++) {
                double length = state.momentum(i, p).length();
                double e = Math.sqrt(state.mass2(i) + factor * factor * length * length);
                energy += e;
                slope += factor * length * length / e;
            }
            if (Math.abs(energy - mass) <= 1e-14 * mass && factor > 0) {
                return factor;
            }
            factor -= (energy - mass) / slope;
        }
        throw new EventException(
                "has final particles that are too heavy for the energy they share", RecordCheck.DAMAGED);
    }

    private void sumFinal(PartonState state) {
        total.set(0, 0, 0, 0);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            total.add(1, state.momentum(i, p));
        }
    }
}
