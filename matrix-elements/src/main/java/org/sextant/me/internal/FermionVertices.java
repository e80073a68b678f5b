package org.sextant.me.internal;

import static org.sextant.me.internal.Complex.add;
import static org.sextant.me.internal.Complex.im;
import static org.sextant.me.internal.Complex.re;
import static org.sextant.me.internal.GluonVertices.LEFT;
import static org.sextant.me.internal.GluonVertices.MINUS;
import static org.sextant.me.internal.GluonVertices.PLUS;
import static org.sextant.me.internal.GluonVertices.RIGHT;

/**
 * The steps on Weyl spinors, in the chiral basis and the layout of {@link Slots}. Each adds to its first slot. Factors
 * of i and of g / sqrt(2), which all diagrams share, are left out.
 */
final class FermionVertices {
    /** The second component of a spinor. */
    private static final int LOWER = Slots.COMPLEX;

    private FermionVertices() {}

    /** A plus block times V.sigma = ((V-, -V_L), (-V_R, V+)). */
    static void slashPlus(double[] w, int out, int s, int v) {
        double upperRe = re(w, s, v + MINUS) - re(w, s + LOWER, v + RIGHT);
        double upperIm = im(w, s, v + MINUS) - im(w, s + LOWER, v + RIGHT);
        double lowerRe = re(w, s + LOWER, v + PLUS) - re(w, s, v + LEFT);
        double lowerIm = im(w, s + LOWER, v + PLUS) - im(w, s, v + LEFT);
        add(w, out, upperRe, upperIm);
        add(w, out + LOWER, lowerRe, lowerIm);
    }

    /** A minus block times V.sigmabar = ((V+, V_L), (V_R, V-)). */
    static void slashMinus(double[] w, int out, int s, int v) {
        double upperRe = re(w, s, v + PLUS) + re(w, s + LOWER, v + RIGHT);
        double upperIm = im(w, s, v + PLUS) + im(w, s + LOWER, v + RIGHT);
        double lowerRe = re(w, s + LOWER, v + MINUS) + re(w, s, v + LEFT);
        double lowerIm = im(w, s + LOWER, v + MINUS) + im(w, s, v + LEFT);
        add(w, out, upperRe, upperIm);
        add(w, out + LOWER, lowerRe, lowerIm);
    }

    /** A block times the mass term of a {@link Kinematics#fermionPropagator}. */
    static void massTerm(double[] w, int out, int s, int propagator) {
        int mass = propagator + Slots.VECTOR;
        add(w, out, re(w, s, mass), im(w, s, mass));
        add(w, out + LOWER, re(w, s + LOWER, mass), im(w, s + LOWER, mass));
    }

    /** The vector current ubar gamma^mu v, from the plus block of one fermion and the minus block of the other. */
    static void annihilation(double[] w, int out, int plus, int minus) {
        add(w, out + PLUS, -2 * re(w, plus, minus + LOWER), -2 * im(w, plus, minus + LOWER));
        add(w, out + MINUS, 2 * re(w, plus + LOWER, minus), 2 * im(w, plus + LOWER, minus));
        add(w, out + RIGHT, 2 * re(w, plus, minus), 2 * im(w, plus, minus));
        add(w, out + LEFT, -2 * re(w, plus + LOWER, minus + LOWER), -2 * im(w, plus + LOWER, minus + LOWER));
    }

    /** The antisymmetric product of two like blocks. */
    static void spinorProduct(double[] w, int out, int a, int b) {
        add(w, out, re(w, a, b + LOWER) - re(w, a + LOWER, b), im(w, a, b + LOWER) - im(w, a + LOWER, b));
    }
}
