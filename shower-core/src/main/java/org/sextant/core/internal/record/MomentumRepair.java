package org.sextant.core.internal.record;

import static org.sextant.core.internal.state.PartonState.FIRST_FINAL;

import org.jspecify.annotations.Nullable;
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
    private final FourVector[] colliding = {new FourVector(), new FourVector()};

    /**
     * Balances the hard system. A colourless incoming particle keeps its momentum, and a parton takes what the final
     * particles need.
     *
     * @param remnants null if each incoming slot has the momentum that collides
     * @param toBeamFrame the boost along the beams from the input's frame to the state's
     */
    void balanceCollision(PartonState state, @Nullable BeamRemnants remnants, double toBeamFrame) {
        for (int side = 0; side < FIRST_FINAL; side++) {
            if (remnants == null) {
                state.momentum(side, colliding[side]);
            } else {
                remnants.colliding(side, colliding[side]).boostAlongBeams(toBeamFrame);
            }
        }
        boolean loneFinal = state.size() == FIRST_FINAL + 1;
        if (state.isColoured(0) != state.isColoured(1)) {
            balanceAgainst(state, state.isColoured(0) ? 1 : 0);
        } else if (state.isColoured(0) || (loneFinal && remnants == null)) {
            shareOutTransverse(state, 0, 0);
            state.setMomentum(0, p.set(total.plus, 0, 0, 0));
            state.setMomentum(1, p.set(0, total.minus, 0, 0));
        } else {
            target.set(colliding[0]).add(1, colliding[1]);
            if (!loneFinal) {
                scaleToTarget(state);
            }
            if (remnants != null) {
                splitIntoIncoming(state);
            }
        }
    }

    /** Balances a decay, whose resonance keeps its mass. */
    void balanceDecay(PartonState state) {
        state.momentum(0, target);
        scaleToTarget(state);
    }

    /** Boosts the final particles along the beams, until they have the light-cone momentum of the colourless side. */
    private void balanceAgainst(PartonState state, int side) {
        FourVector fixed = colliding[side];
        shareOutTransverse(state, fixed.x, fixed.y);
        double factor = side == 0 ? fixed.plus / total.plus : total.minus / fixed.minus;
        double parton = side == 0 ? total.minus / factor - fixed.minus : total.plus * factor - fixed.plus;
        if (!(factor > 0 && parton > 0 && Double.isFinite(factor * parton))) {
            throw new EventException("leaves one beam no momentum for the collision", RecordCheck.DAMAGED);
        }
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            state.setMomentum(i, state.momentum(i, p).boostAlongBeams(factor));
        }
        state.setMomentum(side, fixed);
        state.setMomentum(1 - side, side == 0 ? p.set(0, parton, 0, 0) : p.set(parton, 0, 0, 0));
    }

    /** Gives the final particles this transverse momentum in all, and leaves their sum in {@link #total}. */
    private void shareOutTransverse(PartonState state, double px, double py) {
        sumFinal(state);
        double shareX = (total.x - px) / (state.size() - FIRST_FINAL);
        double shareY = (total.y - py) / (state.size() - FIRST_FINAL);
        for (int i = FIRST_FINAL; i < state.size(); i++) {
            state.momentum(i, p);
            state.setMomentum(i, p.set(p.plus, p.minus, p.x - shareX, p.y - shareY));
        }
        sumFinal(state);
    }

    /** Gives the incoming slots the massless momenta that meet head on in the final particles' rest frame. */
    private void splitIntoIncoming(PartonState state) {
        sumFinal(state);
        double mass = Math.sqrt(total.mass2());
        if (!(mass > 0)) {
            throw new EventException("leaves the collision no energy", RecordCheck.DAMAGED);
        }
        state.setMomentum(0, p.set(mass, 0, 0, 0).boostFromRestOf(total, mass));
        state.setMomentum(1, p.set(0, mass, 0, 0).boostFromRestOf(total, mass));
    }

    /** Scales the final three-momenta, in their rest frame, to the mass of {@link #target}, and moves them with it. */
    private void scaleToTarget(PartonState state) {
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
