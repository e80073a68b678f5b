package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/**
 * The FF map, eqs. (2.31) to (2.40). In the antenna's rest frame, with I along z, i is at the polar angle psi and k at
 * psi + theta in the same plane. Emissions use Kosower's psi; in a splitting k keeps the direction of K. Nothing is
 * boosted: every new momentum is a combination of old ones.
 */
final class FinalFinalMap implements MomentumMap {
    private final FourVector first = new FourVector();
    private final FourVector second = new FourVector();
    private final FourVector total = new FourVector();
    private final FourVector result = new FourVector();

    // The rest frame of the branching at hand.
    private double mass;
    private double energyParentI;
    private double parentMomentum;
    private double energyI;
    private double energyK;
    private double momentumI;
    private double cosPsi;
    private double sinPsi;

    /** |p_i| |p_k| cos(theta) and |p_i| |p_k| sin(theta). */
    private double alongI;

    private double acrossI;

    @Override
    public void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters) {
        Invariants v = b.invariants;
        solveRestFrame(v);
        parents.momentum(b.one, first);
        parents.momentum(b.two, second);
        FourVector across = azimuth.perpendicularTo(first, v.parent1MassSq(), second, v.parent2MassSq(), v.sAntenna);
        double iz = momentumI * cosPsi;
        double ix = momentumI * sinPsi;
        double kz = (alongI * cosPsi - acrossI * sinPsi) / momentumI;
        double kx = (alongI * sinPsi + acrossI * cosPsi) / momentumI;
        daughters.setMomentum(b.one, fromRestFrame(energyI, iz).add(ix, across));
        daughters.setMomentum(b.two, fromRestFrame(energyK, kz).add(kx, across));
        daughters.setMomentum(
                b.j, fromRestFrame(mass - energyI - energyK, -iz - kz).add(-ix - kx, across));
    }

    @Override
    public void cluster(PartonState daughters, Branching b, PartonState parents) {
        solveRestFrame(b.invariants);
        daughters.momentum(b.one, first);
        daughters.momentum(b.two, second);
        daughters.momentum(b.j, total).add(1, first).add(1, second);
        // The three-momentum of I, as a combination of those of i and k.
        double ofK = -parentMomentum * sinPsi * momentumI / acrossI;
        double ofI = parentMomentum * (cosPsi + sinPsi * alongI / acrossI) / momentumI;
        double ofTotal = (energyParentI - ofI * energyI - ofK * energyK) / mass;
        parents.setMomentum(b.one, result.setSum(ofI, first, ofK, second).add(ofTotal, total));
        parents.setMomentum(b.two, result.setSum(1, total, -1, result));
    }

    /** The vector with this energy and z component in the rest frame, as a combination of the parents. */
    private FourVector fromRestFrame(double energy, double z) {
        double slope = z / parentMomentum;
        return result.setSum(
                (energy + slope * (mass - energyParentI)) / mass,
                first,
                (energy - slope * energyParentI) / mass,
                second);
    }

    private void solveRestFrame(Invariants v) {
        double parentI2 = v.parent1MassSq();
        double parentK2 = v.parent2MassSq();
        mass = Math.sqrt(v.sAntenna + parentI2 + parentK2);
        double half = 0.5 / mass;
        energyParentI = (v.sAntenna + 2 * parentI2) * half;
        parentMomentum = Math.sqrt(v.sAntenna * v.sAntenna - 4 * parentI2 * parentK2) * half;
        energyI = (v.s1j + v.s12 + 2 * v.m1Sq) * half; // eq. (2.34)
        energyK = (v.sj2 + v.s12 + 2 * v.m2Sq) * half;
        // E_i^2 - m_i^2 and eq. (2.36), multiplied out so that a slow heavy quark's mass cancels exactly.
        double withI = v.s1j + v.s12;
        momentumI = Math.sqrt(withI * withI - 4 * v.m1Sq * (v.sj2 + v.mjSq + v.m2Sq)) * half;
        double massTerms = v.m1Sq * v.sj2 + v.m2Sq * v.s1j + 2 * v.m1Sq * v.m2Sq;
        alongI = (v.s1j * v.sj2 - v.s12 * v.s + 2 * massTerms) * half * half;
        // The floor only acts on three exactly collinear partons, where any small angle gives the same result.
        acrossI = Math.sqrt(Math.max(v.gram(), 1e-30 * v.s * v.s * v.s)) * half;
        if (v.kind == BranchingKind.FF_SPLITTING) {
            double norm = 1 / Math.sqrt(alongI * alongI + acrossI * acrossI);
            cosPsi = -alongI * norm;
            sinPsi = acrossI * norm;
        } else {
            solveKosowerAngle(v);
        }
    }

    /** Solves eqs. (2.38) and (2.39) for psi, with the massive form of eq. (2.40): psi = atan(nz/nx) + asin(w/|n|). */
    private void solveKosowerAngle(Invariants v) {
        double nx = (0.25 * v.s12 * (v.s1j + v.s12) - v.m1Sq * (0.5 * v.sj2 + v.m2Sq)) / mass;
        double nz = energyI * acrossI;
        double w = (v.sj2 - v.s1j) / (v.sj2 + v.s1j) * acrossI * momentumI;
        double n2 = nx * nx + nz * nz;
        double root = Math.sqrt(Math.max(0, n2 - w * w));
        cosPsi = (nx * root - nz * w) / n2;
        sinPsi = (nz * root + nx * w) / n2;
    }
}
