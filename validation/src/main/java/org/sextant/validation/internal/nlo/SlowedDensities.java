package org.sextant.validation.internal.nlo;

import org.sextant.core.internal.pdf.PartonDensities;

/**
 * The densities that a set would have with lambda times the coupling, if they were the same at one scale.
 * They then evolve lambda times as fast in the logarithm of the scale. Like frozen densities, they have no thresholds.
 */
record SlowedDensities(PartonDensities set, double anchor2, double lambda) implements PartonDensities {
    @Override
    public String name() {
        return set.name();
    }

    @Override
    public double xf(int id, double x, double q2) {
        return set.xf(id, x, slowed(q2));
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        set.xfAll(x, slowed(q2), xf);
    }

    @Override
    public double alphaS(double q2) {
        return lambda * set.alphaS(slowed(q2));
    }

    @Override
    public double threshold(int quark) {
        return 0;
    }

    private double slowed(double q2) {
        return anchor2 * Math.pow(q2 / anchor2, lambda);
    }
}
