package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * The RF map, eqs. (2.41) to (2.45), in the rest frame of the resonance. The other decay products, X, keep their mass
 * and direction, so their recoil is one boost along the axis of K.
 */
final class ResonanceFinalMap implements MomentumMap {
    private final FourVector resonance = new FourVector();
    private final FourVector axis = new FourVector();
    private final FourVector p = new FourVector();

    // The rest frame of the branching at hand.
    private double mass;
    private double parentEnergy;
    private double parentMomentum;
    private double pairEnergy;
    private double pairMomentum;

    @Override
    public void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters) {
        Invariants v = b.invariants;
        solveRestFrame(v);
        parents.momentum(b.one, resonance);
        parents.momentum(b.two, p);
        FourVector across = azimuth.perpendicularTo(p, v.parent2MassSq(), resonance, v.m1Sq, v.sAntenna);
        setAxisAlong(p);
        double energyJ = 0.5 * v.s1j / mass;
        double zJ = (energyJ * pairEnergy - v.mjSq - 0.5 * v.sj2) / pairMomentum;
        double kT = 0.5 * Math.sqrt(v.gram()) / (mass * pairMomentum);
        daughters.setMomentum(b.j, onAxis(energyJ, zJ).add(kT, across));
        daughters.setMomentum(
                b.two, onAxis(pairEnergy - energyJ, pairMomentum - zJ).add(-kT, across));
        moveRecoilers(daughters, b, recoilFactor());
    }

    @Override
    public void cluster(PartonState daughters, Branching b, PartonState parents) {
        solveRestFrame(b.invariants);
        daughters.momentum(b.one, resonance);
        setAxisAlong(daughters.momentum(b.j, p).add(1, daughters.momentum(b.two, axis)));
        parents.setMomentum(b.two, onAxis(parentEnergy, parentMomentum));
        moveRecoilers(parents, b, 1 / recoilFactor());
    }

    private void solveRestFrame(Invariants v) {
        mass = Math.sqrt(v.m1Sq);
        parentEnergy = 0.5 * v.sAntenna / mass;
        parentMomentum = Math.sqrt(parentEnergy * parentEnergy - v.parent2MassSq());
        pairEnergy = 0.5 * v.s / mass;
        pairMomentum = Math.sqrt(pairEnergy * pairEnergy - (v.sj2 + v.mjSq + v.m2Sq));
    }

    /** E + |p| of X after the branching, over the same before it. */
    private double recoilFactor() {
        return (mass - pairEnergy + pairMomentum) / (mass - parentEnergy + parentMomentum);
    }

    private void setAxisAlong(FourVector q) {
        axis.set(q.z(), -q.z(), q.x, q.y).scale(1 / q.length());
    }

    private FourVector onAxis(double energy, double z) {
        return p.setSum(energy / mass, resonance, z, axis);
    }

    private void moveRecoilers(PartonState state, Branching b, double factor) {
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (i != b.j && i != b.two) {
                double z = -state.momentum(i, p).dot(axis);
                double against = (p.e() - z) * (factor - 1);
                double along = (p.e() + z) * (1 / factor - 1);
                state.setMomentum(
                        i, p.add(0.5 * (along + against) / mass, resonance).add(0.5 * (along - against), axis));
            }
        }
    }
}
