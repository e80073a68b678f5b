package org.sextant.validation.internal.synthetic;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.sextant.core.internal.state.FourVector;

/** Draws momenta from flat phase space, as a chain of isotropic two-body decays (F. James, CERN 68-15). */
final class PhaseSpace {
    private final UniformRandomProvider random;
    private final UnitSphereSampler directions;

    PhaseSpace(UniformRandomProvider random) {
        this.random = random;
        directions = UnitSphereSampler.of(random, 3);
    }

    /** The momenta of particles with the given masses that share a total momentum of the given mass. */
    FourVector[] share(FourVector total, double totalMass, double[] masses) {
        double[] chain = drawChain(totalMass, masses);
        FourVector[] momenta = new FourVector[masses.length];
        FourVector rest = total;
        for (int n = masses.length - 1; n > 0; n--) {
            double p = twoBodyMomentum(chain[n], chain[n - 1], masses[n]);
            double[] direction = directions.sample();
            momenta[n] = along(direction, p, masses[n]).boostFromRestOf(rest, chain[n]);
            rest = along(direction, -p, chain[n - 1]).boostFromRestOf(rest, chain[n]);
        }
        momenta[0] = rest;
        return momenta;
    }

    /** Entry n is the mass of particles 0 to n together. The density is the product of the two-body momenta. */
    private double[] drawChain(double totalMass, double[] masses) {
        int last = masses.length - 1;
        double kinetic = totalMass - Arrays.stream(masses).sum();
        double[] chain = new double[masses.length];
        double share;
        do {
            double[] fractions = random.doubles(Math.max(0, last - 1)).sorted().toArray();
            double threshold = masses[0];
            chain[0] = threshold;
            share = 1;
            for (int n = 1; n <= last; n++) {
                double largest = twoBodyMomentum(threshold + masses[n] + kinetic, threshold, masses[n]);
                threshold += masses[n];
                chain[n] = n == last ? totalMass : threshold + fractions[n - 1] * kinetic;
                share *= twoBodyMomentum(chain[n], chain[n - 1], masses[n]) / largest;
            }
        } while (random.nextDouble() > share);
        return chain;
    }

    private static double twoBodyMomentum(double m, double m1, double m2) {
        return Math.sqrt((m - m1 - m2) * (m + m1 + m2) * (m - m1 + m2) * (m + m1 - m2)) / (2 * m);
    }

    private static FourVector along(double[] direction, double p, double mass) {
        return new FourVector().setOnShell(p * direction[0], p * direction[1], p * direction[2], mass * mass);
    }
}
