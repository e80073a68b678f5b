package org.sextant.merging.internal.observables;

import java.util.Comparator;
import java.util.List;

/** Thrust and the C and D parameters of an event with many particles. */
public record HadronShapes(double thrust, double c, double d) {
    /** Every choice of signs for this many of the hardest particles starts a search for the thrust axis. */
    private static final int SEEDS = 6;

    /** Keeps rounding from turning one sign back and forth. */
    private static final double LEAST_GAIN = 1e-9;

    public static HadronShapes of(List<Momentum> particles) {
        Momenta momenta = Momentum.packed(particles.stream()
                .sorted(Comparator.comparingDouble(p -> -p.e()))
                .toList());
        MomentumTensor tensor = MomentumTensor.of(momenta);
        double longestSq = 0;
        // Turning all signs changes nothing, so the last seed keeps its own.
        for (int signs = 0; signs < 1 << Math.max(0, Math.min(SEEDS, momenta.size()) - 1); signs++) {
            longestSq = Math.max(longestSq, climb(momenta, signs));
        }
        return new HadronShapes(
                Math.min(1, Math.sqrt(longestSq) / momenta.scalarSum()), tensor.cParameter(), tensor.dParameter());
    }

    /**
     * A local maximum of |sum_k s_k p_k|^2: each particle beyond the seeds joins the sum with the sign that lengthens
     * it, and then signs are turned for as long as that lengthens it. A sweep costs O(n), where the exact
     * {@link Thrust} costs O(n^3).
     */
    private static double climb(Momenta p, int seedSigns) {
        double[] signs = new double[p.size()];
        double x = 0;
        double y = 0;
        double z = 0;
        for (int k = 0; k < p.size(); k++) {
            signs[k] = k < SEEDS
                    ? 1 - 2 * ((seedSigns >> k) & 1)
                    : Math.copySign(1, x * p.px(k) + y * p.py(k) + z * p.pz(k));
            x += signs[k] * p.px(k);
            y += signs[k] * p.py(k);
            z += signs[k] * p.pz(k);
        }
        for (boolean turned = true; turned; ) {
            turned = false;
            for (int k = p.size() - 1; k >= 0; k--) {
                double gain = p.ptSq(k) + p.pz(k) * p.pz(k) - signs[k] * (x * p.px(k) + y * p.py(k) + z * p.pz(k));
                if (gain > LEAST_GAIN * (x * x + y * y + z * z)) {
                    signs[k] = -signs[k];
                    x += 2 * signs[k] * p.px(k);
                    y += 2 * signs[k] * p.py(k);
                    z += 2 * signs[k] * p.pz(k);
                    turned = true;
                }
            }
        }
        return x * x + y * y + z * z;
    }
}
