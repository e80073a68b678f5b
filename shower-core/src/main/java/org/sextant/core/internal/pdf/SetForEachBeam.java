package org.sextant.core.internal.pdf;

/**
 * Two sets, one for each beam, as for a proton that meets a nucleon bound in a nucleus. Asked as one set, this is the
 * first beam's, with the higher of the two thresholds for each heavy quark.
 */
public record SetForEachBeam(PartonDensities a, PartonDensities b) implements PartonDensities {
    @Override
    public PartonDensities ofBeam(int side) {
        return side == 0 ? a : b;
    }

    @Override
    public String name() {
        return a.name() + " + " + b.name();
    }

    @Override
    public double xf(int id, double x, double q2) {
        return a.xf(id, x, q2);
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        a.xfAll(x, q2, xf);
    }

    @Override
    public double alphaS(double q2) {
        return a.alphaS(q2);
    }

    @Override
    public boolean hasCoupling() {
        return a.hasCoupling();
    }

    @Override
    public double threshold(int quark) {
        return Math.max(a.threshold(quark), b.threshold(quark));
    }
}
