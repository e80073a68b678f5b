package org.sextant.me.internal.point;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.kinematics.Rambo;
import org.sextant.core.internal.state.FourVector;

/** Fills points with momenta from {@link Rambo}. Those with masses are not flat, since its weight is dropped. */
public final class RandomPoints {
    private RandomPoints() {}

    /**
     * Gives a point with at least two final particles new momenta, for the masses that it has. Its incoming particles
     * are along z in their rest frame.
     *
     * @param energy the total energy of a collision; a decay takes its particle's mass instead
     */
    public static Point draw(Point point, double energy, UniformRandomProvider random) {
        double[] masses = IntStream.range(point.incoming(), point.size())
                .mapToDouble(point::mass)
                .toArray();
        FourVector[] momenta = new Rambo(random)
                .draw(point.incoming() == 1 ? point.mass(0) : energy, masses)
                .momenta();
        for (int i = 0; i < masses.length; i++) {
            point.setMomentum(point.incoming() + i, momenta[i]);
        }
        if (point.incoming() == 1) {
            point.set(0, point.mass(0), 0, 0, 0);
        } else {
            point.set(0, point.mass(0), 0, 0, 1).set(1, point.mass(1), 0, 0, -1);
            Balance.scale(point, 0, 2, energy);
        }
        return point;
    }
}
