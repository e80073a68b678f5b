package org.sextant.me.internal.point;

import org.sextant.core.internal.state.FourVector;

/** Makes a point conserve momentum with all its particles on their shells, as gauge cancellations need. */
public final class Balance {
    private static final int MAX_STEPS = 100;

    private Balance() {}

    /**
     * Moves the final particles: scales their three-momenta in their rest frame to the incoming mass, and boosts them
     * to the incoming momentum. A single final particle takes that momentum and its mass.
     */
    public static void restore(Point point) {
        FourVector target = sum(point, 0, point.incoming());
        double mass = point.incoming() == 1 ? point.mass(0) : Math.sqrt(target.mass2());
        if (point.size() == point.incoming() + 1) {
            point.set(point.incoming(), mass, target.x, target.y, target.z());
            return;
        }
        FourVector total = sum(point, point.incoming(), point.size());
        for (int i = point.incoming(); i < point.size(); i++) {
            point.setMomentum(i, point.momentum(i).boostToRestOf(total, Math.sqrt(total.mass2())));
        }
        scale(point, point.incoming(), point.size(), mass);
        for (int i = point.incoming(); i < point.size(); i++) {
            point.setMomentum(i, point.momentum(i).boostFromRestOf(target, mass));
        }
    }

    /** The largest component of the incoming less the final momentum, relative to the incoming energy. */
    public static double violation(Point point) {
        FourVector in = sum(point, 0, point.incoming());
        FourVector d = sum(point, point.incoming(), point.size()).add(-1, in);
        return Math.max(Math.max(Math.abs(d.e()), Math.abs(d.z())), Math.max(Math.abs(d.x), Math.abs(d.y))) / in.e();
    }

    private static FourVector sum(Point point, int from, int to) {
        FourVector sum = new FourVector();
        for (int i = from; i < to; i++) {
            sum.add(1, point.momentum(i));
        }
        return sum;
    }

    /** Scales some three-momenta to a total energy, by Newton's method; they become NaN if the masses exceed it. */
    static void scale(Point point, int from, int to, double energy) {
        for (int step = 0; step < MAX_STEPS; step++) {
            double sum = 0;
            double slope = 0;
            for (int i = from; i < to; i++) {
                sum += point.e(i);
                slope += (point.px(i) * point.px(i) + point.py(i) * point.py(i) + point.pz(i) * point.pz(i))
                        / point.e(i);
            }
            double factor = 1 - (sum - energy) / slope;
            factor = factor > 0 ? factor : Double.NaN;
            for (int i = from; i < to; i++) {
                point.set(i, point.mass(i), factor * point.px(i), factor * point.py(i), factor * point.pz(i));
            }
            if (!(Math.abs(sum - energy) > 1e-14 * energy)) {
                return;
            }
        }
    }
}
