package org.sextant.me.internal.point;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.UnitSphereSampler;
import org.sextant.core.internal.state.FourVector;

/**
 * Draws momenta as Kleiss, Stirling and Ellis do, Comput. Phys. Commun. 40 (1986) 359. Massless ones are flat in phase
 * space; with masses there would be a weight, which is not given.
 */
public final class Rambo {
    private Rambo() {}

    /**
     * Gives a point with at least two final particles new momenta, for the masses that it has. Its incoming particles
     * are along z in their rest frame.
     *
     * @param energy the total energy of a collision; a decay takes its particle's mass instead
     */
    public static Point draw(Point point, double energy, UniformRandomProvider random) {
        UnitSphereSampler directions = UnitSphereSampler.of(random, 3);
        for (int i = point.incoming(); i < point.size(); i++) {
            double[] n = directions.sample();
            double e = -Math.log((1 - random.nextDouble()) * (1 - random.nextDouble()));
            point.set(i, point.mass(i), e * n[0], e * n[1], e * n[2]);
        }
        FourVector total = new FourVector();
        for (int i = point.incoming(); i < point.size(); i++) {
            total.add(1, massless(point, i));
        }
        for (int i = point.incoming(); i < point.size(); i++) {
            point.setMomentum(i, massless(point, i).boostToRestOf(total, Math.sqrt(total.mass2())));
        }
        if (point.incoming() == 1) {
            point.set(0, point.mass(0), 0, 0, 0);
            Balance.scale(point, 1, point.size(), point.mass(0));
        } else {
            point.set(0, point.mass(0), 0, 0, 1).set(1, point.mass(1), 0, 0, -1);
            Balance.scale(point, 0, 2, energy);
            Balance.scale(point, 2, point.size(), energy);
        }
        return point;
    }

    private static FourVector massless(Point point, int i) {
        return new FourVector().setOnShell(point.px(i), point.py(i), point.pz(i), 0);
    }
}
