package org.sextant.core.internal.state;

/**
 * A mutable four-vector in light-cone components, plus = E + pz and minus = E - pz. In these a boost along the beams
 * is a rescaling, and products of forward momenta keep their precision.
 */
public final class FourVector {
    public double plus;
    public double minus;
    public double x;
    public double y;

    public FourVector set(double newPlus, double newMinus, double newX, double newY) {
        plus = newPlus;
        minus = newMinus;
        x = newX;
        y = newY;
        return this;
    }

    public FourVector set(FourVector p) {
        return set(p.plus, p.minus, p.x, p.y);
    }

    /** Sets the vector from a three-momentum and a squared mass. */
    public FourVector setOnShell(double px, double py, double pz, double mass2) {
        double mT2 = mass2 + px * px + py * py;
        double larger = Math.sqrt(mT2 + pz * pz) + Math.abs(pz);
        double smaller = larger > 0 ? mT2 / larger : 0;
        return pz >= 0 ? set(larger, smaller, px, py) : set(smaller, larger, px, py);
    }

    /** Sets the vector to a p + b q. */
    public FourVector setSum(double a, FourVector p, double b, FourVector q) {
        return set(a * p.plus + b * q.plus, a * p.minus + b * q.minus, a * p.x + b * q.x, a * p.y + b * q.y);
    }

    /** Adds a p. */
    public FourVector add(double a, FourVector p) {
        return setSum(1, this, a, p);
    }

    public FourVector scale(double a) {
        return set(a * plus, a * minus, a * x, a * y);
    }

    public double e() {
        return 0.5 * (plus + minus);
    }

    public double z() {
        return 0.5 * (plus - minus);
    }

    /** The length of the three-momentum. */
    public double length() {
        return Math.sqrt(x * x + y * y + z() * z());
    }

    public double mass2() {
        return plus * minus - x * x - y * y;
    }

    public double dot(FourVector p) {
        return 0.5 * (plus * p.minus + minus * p.plus) - x * p.x - y * p.y;
    }

    /** Boosts along the beams, by the rapidity ln(factor). */
    public FourVector boostAlongBeams(double factor) {
        return set(plus * factor, minus / factor, x, y);
    }

    /** Applies the pure boost that takes a particle of this mass from rest to the momentum p. */
    public FourVector boostFromRestOf(FourVector p, double mass) {
        return boost(p, mass, 1);
    }

    /** Applies the pure boost that takes a particle of this mass from the momentum p to rest. */
    public FourVector boostToRestOf(FourVector p, double mass) {
        return boost(p, mass, -1);
    }

    private FourVector boost(FourVector p, double mass, int sign) {
        double energy = (e() * p.e() + sign * (x * p.x + y * p.y + z() * p.z())) / mass;
        double shift = sign * (e() + energy) / (p.e() + mass);
        double pz = z() + shift * p.z();
        return set(energy + pz, energy - pz, x + shift * p.x, y + shift * p.y);
    }
}
