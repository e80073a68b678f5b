package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * The II map, eqs. (2.51) to (2.54). The rest of the event, of momentum Q before and Q' after, keeps its mass and
 * rapidity, and each of its particles goes to B(Q') B(Q)^-1 p. B is the pure boost from rest in the beams'
 * centre-of-mass frame; that frame is part of the definition.
 */
final class InitialInitialMap implements MomentumMap {
    private final FourVector first = new FourVector();
    private final FourVector second = new FourVector();
    private final FourVector recoil = new FourVector();
    private final FourVector p = new FourVector();

    @Override
    public void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters) {
        Invariants v = b.invariants;
        parents.momentum(b.one, first).scale(v.growth1());
        parents.momentum(b.two, second).scale(v.growth2());
        FourVector across = azimuth.perpendicularTo(first, 0, second, 0, v.s);
        p.setSum(v.sj2 / v.s, first, v.s1j / v.s, second).add(Math.sqrt(v.gram()) / v.s, across);
        daughters.setMomentum(b.one, first);
        daughters.setMomentum(b.two, second);
        daughters.setMomentum(b.j, p);
        moveRecoilers(parents, -p.x, -p.y, daughters, b.j, true);
    }

    @Override
    public void cluster(PartonState daughters, Branching b, PartonState parents) {
        Invariants v = b.invariants;
        parents.setMomentum(b.one, daughters.momentum(b.one, first).scale(1 / v.growth1()));
        parents.setMomentum(b.two, daughters.momentum(b.two, second).scale(1 / v.growth2()));
        daughters.momentum(b.j, p);
        moveRecoilers(parents, -p.x, -p.y, parents, b.j, false);
    }

    /**
     * Applies the recoil, or its inverse, to the final particles but j. With Z the boost to Q's rapidity, T the boost
     * to its new transverse momentum and R their Wigner rotation, B(Q') B(Q)^-1 = Z T R Z^-1. In this form a forward
     * system loses no precision.
     */
    private void moveRecoilers(PartonState parents, double qx, double qy, PartonState state, int j, boolean forward) {
        double plus = parents.beamComponent(0);
        double minus = parents.beamComponent(1);
        double mass = Math.sqrt(plus * minus);
        double expY = plus / mass;
        double qT = Math.sqrt(qx * qx + qy * qy);
        double mT = Math.sqrt(mass * mass + qT * qT);
        recoil.set(mT, mT, qx, qy);
        double coshY = 0.5 * (plus + minus) / mass;
        double sinhY = 0.5 * (plus - minus) / mass;
        double cos = (mT + mass * coshY) / (mass + mT * coshY);
        double sin = qT * sinhY / (mass + mT * coshY);
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (i != j) {
                state.momentum(i, p).boostAlongBeams(1 / expY);
                if (forward) {
                    rotate(cos, sin, qx / qT, qy / qT).boostFromRestOf(recoil, mass);
                } else {
                    p.boostToRestOf(recoil, mass);
                    rotate(cos, -sin, qx / qT, qy / qT);
                }
                state.setMomentum(i, p.boostAlongBeams(expY));
            }
        }
    }

    /** Rotates p in the plane of the beams and the transverse unit vector (ux, uy), from the first to the second. */
    private FourVector rotate(double cos, double sin, double ux, double uy) {
        double along = p.x * ux + p.y * uy;
        double shift = (cos - 1) * along + sin * p.z();
        double z = cos * p.z() - sin * along;
        return p.set(p.e() + z, p.e() - z, p.x + shift * ux, p.y + shift * uy);
    }
}
