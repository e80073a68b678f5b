package org.sextant.merging.internal.observables;

/** Directions in a hadron collision, separated by (Delta y^2 + Delta phi^2) / R^2. */
final class Cylinder implements Geometry {
    /** Stands for the infinite rapidity of a massless object along the beam. */
    private static final double BEAM_RAPIDITY = 1e5;

    private final double[] rapidity;
    private final double[] azimuth;
    private final double inverseRadiusSq;

    Cylinder(int capacity, double radius) {
        rapidity = new double[capacity];
        azimuth = new double[capacity];
        inverseRadiusSq = 1 / (radius * radius);
    }

    private Cylinder(Cylinder other) {
        rapidity = other.rapidity.clone();
        azimuth = other.azimuth.clone();
        inverseRadiusSq = other.inverseRadiusSq;
    }

    @Override
    public Geometry copy() {
        return new Cylinder(this);
    }

    @Override
    public void place(int i, Momenta momenta) {
        rapidity[i] = rapidity(momenta.ptSq(i), momenta.pz(i), momenta.e(i));
        azimuth[i] = Math.atan2(momenta.py(i), momenta.px(i));
    }

    @Override
    public void move(int from, int to) {
        rapidity[to] = rapidity[from];
        azimuth[to] = azimuth[from];
    }

    @Override
    public double separation(int i, int j) {
        double dy = rapidity[i] - rapidity[j];
        double dphi = Math.PI - Math.abs(Math.PI - Math.abs(azimuth[i] - azimuth[j]));
        return (dy * dy + dphi * dphi) * inverseRadiusSq;
    }

    @Override
    public double beamSeparation() {
        return 1;
    }

    /** |y| = ln((E + |pz|) / mT). A squared mass that rounding has made negative counts as 0, as in FastJet. */
    private static double rapidity(double ptSq, double pz, double e) {
        double plus = e + Math.abs(pz);
        double mtSq = Math.max(ptSq, plus * (e - Math.abs(pz)));
        return Math.copySign(mtSq > 0 ? Math.log(plus * plus / mtSq) / 2 : BEAM_RAPIDITY, pz);
    }
}
