package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** The local IF map, eqs. (2.46) to (2.48): the incoming parton grows along its beam, and nothing else moves. */
final class InitialFinalMap implements MomentumMap {
    private final FourVector incoming = new FourVector();
    private final FourVector outgoing = new FourVector();
    private final FourVector result = new FourVector();

    @Override
    public void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters) {
        Invariants v = b.invariants;
        parents.momentum(b.one, incoming);
        parents.momentum(b.two, outgoing);
        double massK2 = v.parent2MassSq();
        FourVector across = azimuth.perpendicularTo(incoming, 0, outgoing, massK2, v.sAntenna);
        double yaj = v.s1j / v.s;
        double yak = v.s12 / v.s;
        double kT = Math.sqrt(v.gram()) / v.s;
        double massTerm = v.mjSq - v.m2Sq + (yak - yaj) * massK2;
        double toJ = (yak * v.offShell2() + massTerm) / v.sAntenna;
        double toK = (yaj * v.offShell2() - massTerm) / v.sAntenna;
        daughters.setMomentum(b.j, result.setSum(toJ, incoming, yaj, outgoing).add(kT, across));
        daughters.setMomentum(b.two, result.setSum(toK, incoming, yak, outgoing).add(-kT, across));
        daughters.setMomentum(b.one, incoming.scale(v.growth1()));
    }

    @Override
    public void cluster(PartonState daughters, Branching b, PartonState parents) {
        Invariants v = b.invariants;
        daughters.momentum(b.one, incoming);
        daughters.momentum(b.two, outgoing).add(1, daughters.momentum(b.j, result));
        // The component along the beam is a difference of large numbers; the mass shell gives it precisely.
        double mT2 = v.parent2MassSq() + outgoing.x * outgoing.x + outgoing.y * outgoing.y;
        if (b.one == 0) {
            outgoing.plus = mT2 / outgoing.minus;
        } else {
            outgoing.minus = mT2 / outgoing.plus;
        }
        parents.setMomentum(b.two, outgoing);
        parents.setMomentum(b.one, incoming.scale(v.sAntenna / v.s));
    }
}
