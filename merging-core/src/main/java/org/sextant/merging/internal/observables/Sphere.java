package org.sextant.merging.internal.observables;

/** Directions in a lepton collision, separated by 2 (1 - cos theta). */
final class Sphere implements Geometry {
    /** More than the 4 of opposite directions, so that only the last object is left to the beam. */
    private static final double OUT_OF_REACH = 16;

    private final double[] nx;
    private final double[] ny;
    private final double[] nz;

    Sphere(int capacity) {
        nx = new double[capacity];
        ny = new double[capacity];
        nz = new double[capacity];
    }

    private Sphere(Sphere other) {
        nx = other.nx.clone();
        ny = other.ny.clone();
        nz = other.nz.clone();
    }

    @Override
    public Geometry copy() {
        return new Sphere(this);
    }

    /** An object at rest points along z, as in FastJet. */
    @Override
    public void place(int i, Momenta momenta) {
        double p = momenta.p(i);
        nx[i] = p > 0 ? momenta.px(i) / p : 0;
        ny[i] = p > 0 ? momenta.py(i) / p : 0;
        nz[i] = p > 0 ? momenta.pz(i) / p : 1;
    }

    @Override
    public void move(int from, int to) {
        nx[to] = nx[from];
        ny[to] = ny[from];
        nz[to] = nz[from];
    }

    /** The squared chord, which unlike the cosine keeps its precision at small angles. */
    @Override
    public double separation(int i, int j) {
        double dx = nx[i] - nx[j];
        double dy = ny[i] - ny[j];
        double dz = nz[i] - nz[j];
        return dx * dx + dy * dy + dz * dz;
    }

    @Override
    public double beamSeparation() {
        return OUT_OF_REACH;
    }
}
