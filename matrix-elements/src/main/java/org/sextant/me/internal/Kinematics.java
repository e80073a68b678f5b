package org.sextant.me.internal;

import static org.sextant.me.internal.Legs.MAX_LEGS;

import org.sextant.core.internal.event.Pdg;
import org.sextant.me.PhaseSpacePoint;

/**
 * The legs' momenta, and the propagators of sets of legs. Energies are taken from the masses. Virtualities are sums of
 * two-particle invariants, which come from differences of directions and so keep their digits in collinear limits.
 */
final class Kinematics {
    /** A leg's physical energy, the length and direction of its momentum, and -1 if it is incoming or else 1. */
    final double[] energy = new double[MAX_LEGS];

    final double[] length = new double[MAX_LEGS];
    final double[] nx = new double[MAX_LEGS];
    final double[] ny = new double[MAX_LEGS];
    final double[] nz = new double[MAX_LEGS];
    final double[] sign = new double[MAX_LEGS];

    private final Legs legs;

    /** The outgoing momenta: plus, minus, x and y for each leg. */
    private final double[] components = new double[4 * MAX_LEGS];

    /** 2 p_i.p_j, for j less than i. */
    private final double[] invariants = new double[MAX_LEGS * MAX_LEGS];

    private int incoming;
    private double topWidth;
    private boolean resonantOnly;

    Kinematics(Legs legs) {
        this.legs = legs;
    }

    /**
     * Takes the momenta of the legs that were last read. Space-like propagators never have a width.
     *
     * @param onlyIfResonant whether the top width is kept to propagators that can reach their pole by t > b W
     */
    void load(PhaseSpacePoint point, double widthOfTop, boolean onlyIfResonant) {
        topWidth = widthOfTop;
        resonantOnly = onlyIfResonant;
        incoming = 0;
        for (int leg = 0; leg < legs.size(); leg++) {
            int i = legs.particle(leg);
            boolean isIncoming = i < point.incoming();
            incoming |= isIncoming ? 1 << leg : 0;
            set(leg, isIncoming ? -1 : 1, point.px(i), point.py(i), point.pz(i));
            for (int other = 0; other < leg; other++) {
                invariants[leg * MAX_LEGS + other] = invariant(leg, other);
            }
        }
    }

    private void set(int leg, double direction, double px, double py, double pz) {
        double mass2 = legs.mass(leg) * legs.mass(leg);
        double pT2 = px * px + py * py;
        double p = Math.sqrt(pT2 + pz * pz);
        double inverse = p == 0 ? 0 : 1 / p;
        energy[leg] = mass2 == 0 ? p : Math.sqrt(p * p + mass2);
        length[leg] = p;
        nx[leg] = px * inverse;
        ny[leg] = py * inverse;
        nz[leg] = p == 0 ? 1 : pz * inverse;
        sign[leg] = direction;
        double larger = energy[leg] + Math.abs(pz);
        double smaller = (pT2 + mass2) / larger;
        components[4 * leg] = direction * (pz >= 0 ? larger : smaller);
        components[4 * leg + 1] = direction * (pz >= 0 ? smaller : larger);
        components[4 * leg + 2] = direction * px;
        components[4 * leg + 3] = direction * py;
    }

    private double invariant(int i, int j) {
        double dx = nx[i] - nx[j];
        double dy = ny[i] - ny[j];
        double dz = nz[i] - nz[j];
        double lengths = length[i] * length[j];
        double s = lengths * (dx * dx + dy * dy + dz * dz);
        if (legs.mass(i) > 0 || legs.mass(j) > 0) {
            double a = legs.mass(i) * energy[j];
            double b = legs.mass(j) * length[i];
            s += 2 * (a * a + b * b) / (energy[i] * energy[j] + lengths);
        }
        return sign[i] * sign[j] * s;
    }

    /** P^2 - m^2 for a set of legs, given as bits. */
    double offShellness(int set, double mass) {
        double masses = -mass * mass;
        double sum = 0;
        for (int rest = mass == 0 ? safestSide(set) : smallerSide(set); rest != 0; rest &= rest - 1) {
            int j = Integer.numberOfTrailingZeros(rest);
            masses += legs.mass(j) * legs.mass(j);
            for (int later = rest & (rest - 1); later != 0; later &= later - 1) {
                sum += invariants[Integer.numberOfTrailingZeros(later) * MAX_LEGS + j];
            }
        }
        return masses + sum;
    }

    /** The set or its complement, if one has only final legs, since then nothing cancels. */
    private int safestSide(int set) {
        int smaller = smallerSide(set);
        boolean mixed = (smaller & incoming) != 0 && (smaller & ~incoming) != 0;
        return mixed && (incoming & ~smaller) == 0 ? complement(smaller) : smaller;
    }

    /** The set or its complement, which has the opposite momentum: a sum of fewer terms cancels less. */
    private int smallerSide(int set) {
        int excess = 2 * Integer.bitCount(set) - legs.size();
        // Of two equal sides, the one without the last leg is free of any boson's mass.
        return excess < 0 || (excess == 0 && set < complement(set)) ? set : complement(set);
    }

    private int complement(int set) {
        return ((1 << legs.size()) - 1) ^ set;
    }

    /** Stores the momentum of a set of legs, and the inverse of its square. */
    void momentum(double[] w, int out, int set) {
        sum(w, out, set);
        w[out + 4] = 1 / offShellness(set, 0);
    }

    private void sum(double[] w, int out, int set) {
        int side = smallerSide(set);
        double plus = 0;
        double minus = 0;
        double x = 0;
        double y = 0;
        for (int rest = side; rest != 0; rest &= rest - 1) {
            int at = 4 * Integer.numberOfTrailingZeros(rest);
            plus += components[at];
            minus += components[at + 1];
            x += components[at + 2];
            y += components[at + 3];
        }
        double direction = side == set ? 1 : -1;
        w[out] = direction * plus;
        w[out + 1] = direction * minus;
        w[out + 2] = direction * x;
        w[out + 3] = direction * y;
    }

    /**
     * Stores the vector f P and the number f m, with f = -charge / (P^2 - m^2 + i m Gamma).
     *
     * @param charge 1 for a quark, -1 for an antiquark: the sign of the vertex before the propagator
     */
    void fermionPropagator(double[] w, int out, int set, int massLeg, int charge) {
        double mass = legs.mass(massLeg);
        double real = offShellness(set, mass);
        double imaginary = hasWidth(set, massLeg, real + mass * mass) ? mass * topWidth : 0;
        double norm = -charge / (real * real + imaginary * imaginary);
        double re = norm * real;
        double im = -norm * imaginary;
        sum(w, out, set);
        double plus = w[out];
        double minus = w[out + 1];
        double x = w[out + 2];
        double y = w[out + 3];
        Complex.set(w, out + GluonVertices.PLUS, re * plus, im * plus);
        Complex.set(w, out + GluonVertices.MINUS, re * minus, im * minus);
        Complex.set(w, out + GluonVertices.RIGHT, re * x - im * y, im * x + re * y);
        Complex.set(w, out + GluonVertices.LEFT, re * x + im * y, im * x - re * y);
        Complex.set(w, out + Slots.VECTOR, re * mass, im * mass);
    }

    private boolean hasWidth(int set, int massLeg, double p2) {
        if (Math.abs(legs.id(massLeg)) != Pdg.TOP || p2 <= 0) {
            return false;
        }
        int sideOfW = (set & (1 << legs.structure.bosonLeg())) != 0 ? set : complement(set);
        return !resonantOnly || (legs.structure.charged && Integer.bitCount(incoming & ~sideOfW) == 2);
    }
}
