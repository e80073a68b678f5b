package org.sextant.core.internal.pdf;

/** A set's densities at one squared scale, whichever is asked for; so c and b have no threshold. */
public record FrozenDensities(PartonDensities set, double frozen2) implements PartonDensities {
    @Override
    public String name() {
        return set.name();
    }

    @Override
    public PartonDensities ofBeam(int side) {
        return new FrozenDensities(set.ofBeam(side), frozen2);
    }

    @Override
    public double xf(int id, double x, double q2) {
        return set.xf(id, x, frozen2);
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        set.xfAll(x, frozen2, xf);
    }

    @Override
    public double alphaS(double q2) {
        return set.alphaS(frozen2);
    }

    @Override
    public double threshold(int quark) {
        return 0;
    }
}
