package org.sextant.core.internal.kinematics;

import java.util.Arrays;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.sextant.core.internal.state.FourVector;

/** Flat phase space in the centre-of-mass frame (Kleiss, Stirling and Ellis, Comput. Phys. Commun. 40 (1986) 359). */
public final class Rambo {
    /** The weight is the density of flat phase space, over that of the massless points; so one without masses. */
    @SuppressWarnings("ArrayRecordComponent")
    public record Point(FourVector[] momenta, double weight) {}

    private final UniformRandomProvider random;
    private final UnitSphereSampler directions;

    public Rambo(UniformRandomProvider random) {
        this.random = random;
        directions = UnitSphereSampler.of(random, 3);
    }

    /** The masses must add up to less than the energy. */
    public Point draw(double energy, double[] masses) {
        FourVector[] p = massless(energy, masses.length);
        if (Arrays.stream(masses).sum() == 0) {
            return new Point(p, 1);
        }
        double xi = new BrentSolver(1e-15, 1e-15).solve(200, scale -> energyAt(scale, p, masses) - energy, 0, 1);
        double velocities = 1;
        double sum = 0;
        for (int i = 0; i < p.length; i++) {
            double k = xi * p[i].e();
            p[i].setOnShell(xi * p[i].x, xi * p[i].y, xi * p[i].z(), masses[i] * masses[i]);
            velocities *= k / p[i].e();
            sum += k * k / p[i].e();
        }
        return new Point(p, Math.pow(xi, 2 * p.length - 3) * velocities * energy / sum);
    }

    /** Isotropic momenta with energies distributed as E exp(-E), boosted and scaled to the wanted total. */
    private FourVector[] massless(double energy, int count) {
        FourVector[] p = new FourVector[count];
        FourVector total = new FourVector();
        for (int i = 0; i < count; i++) {
            double e = -Math.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
            double[] n = directions.sample();
            p[i] = new FourVector().setOnShell(e * n[0], e * n[1], e * n[2], 0);
            total.add(1, p[i]);
        }
        double mass = Math.sqrt(total.mass2());
        for (FourVector momentum : p) {
            momentum.boostToRestOf(total, mass).scale(energy / mass);
        }
        return p;
    }

    private static double energyAt(double scale, FourVector[] massless, double[] masses) {
        double sum = 0;
        for (int i = 0; i < masses.length; i++) {
            sum += Math.hypot(scale * massless[i].e(), masses[i]);
        }
        return sum;
    }
}
