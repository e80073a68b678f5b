package org.sextant.merging.internal.observables;

/** Thrust, T = max |sum_k s_k p_k| / sum_k |p_k| over the signs s_k. */
public final class Thrust {
    private Thrust() {}

    /**
     * The best signs are those of the two sides of a plane, which can be turned until it touches two of the momenta.
     * Trying the plane of every pair costs O(n^3), and is exact unless more than three partons are given and three of
     * them lie in one plane.
     *
     * @return 1 for fewer than three partons
     */
    public static double of(Momenta partons) {
        if (partons.size() < 3) {
            return 1;
        }
        double longestSq = 0;
        for (int i = 1; i < partons.size(); i++) {
            for (int j = 0; j < i; j++) {
                longestSq = Math.max(longestSq, longestSumSq(partons, i, j));
            }
        }
        return Math.sqrt(longestSq) / partons.scalarSum();
    }

    /** The greatest |sum_k s_k p_k|^2 when the plane of partons i and j gives the others their signs. */
    private static double longestSumSq(Momenta p, int i, int j) {
        double normalX = p.py(i) * p.pz(j) - p.pz(i) * p.py(j);
        double normalY = p.pz(i) * p.px(j) - p.px(i) * p.pz(j);
        double normalZ = p.px(i) * p.py(j) - p.py(i) * p.px(j);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < p.size(); k++) {
            if (k != i && k != j) {
                double side = Math.copySign(1, normalX * p.px(k) + normalY * p.py(k) + normalZ * p.pz(k));
                x += side * p.px(k);
                y += side * p.py(k);
                z += side * p.pz(k);
            }
        }
        return Math.max(
                longerSumSq(x + p.px(i), y + p.py(i), z + p.pz(i), p, j),
                longerSumSq(x - p.px(i), y - p.py(i), z - p.pz(i), p, j));
    }

    /** The greater of |v + p_j|^2 and |v - p_j|^2, for v = (x, y, z). */
    private static double longerSumSq(double x, double y, double z, Momenta p, int j) {
        double projection = x * p.px(j) + y * p.py(j) + z * p.pz(j);
        return x * x + y * y + z * z + 2 * Math.abs(projection) + p.ptSq(j) + p.pz(j) * p.pz(j);
    }
}
