package org.sextant.me.internal;

import static org.sextant.me.internal.Complex.add;
import static org.sextant.me.internal.Complex.im;
import static org.sextant.me.internal.Complex.re;

/**
 * The colour-ordered steps on vectors, in Feynman gauge and the layout of {@link Slots}, with all momenta outgoing.
 * Each adds to its first slot. Factors of i and of g / sqrt(2), which all diagrams share, are left out.
 *
 * <p>The Yang-Mills vertices are the terms of D_mu F^mu,nu. Those with a Higgs boson are the terms of D_mu (h F^mu,nu),
 * and differ only in that the outer derivative gives the momentum Q of the gluons and the Higgs boson together.
 */
final class GluonVertices {
    /** The components of a vector. */
    static final int PLUS = 0;

    static final int MINUS = 2;
    static final int RIGHT = 4;
    static final int LEFT = 6;

    /** The number of components of a real vector. */
    private static final int REAL = 4;

    private GluonVertices() {}

    /** The three real vectors of {@link #threeGluons}: Q + P2, Q + P1 and P1 - P2. */
    static void vertexMomenta(double[] w, int out, int p1, int p2, int q) {
        for (int k = 0; k < REAL; k++) {
            w[out + k] = w[q + k] + w[p2 + k];
            w[out + REAL + k] = w[q + k] + w[p1 + k];
            w[out + 2 * REAL + k] = w[p1 + k] - w[p2 + k];
        }
    }

    /** J1.(Q + P2) J2 - J2.(Q + P1) J1 + J1.J2 (P1 - P2). */
    static void threeGluons(double[] w, int out, int j1, int j2, int momenta) {
        double aRe = -realDotRe(w, j2, momenta + REAL);
        double aIm = -realDotIm(w, j2, momenta + REAL);
        double bRe = realDotRe(w, j1, momenta);
        double bIm = realDotIm(w, j1, momenta);
        addMomentum(w, out, dotRe(w, j1, j2), dotIm(w, j1, j2), momenta + 2 * REAL);
        addVector(w, out, aRe, aIm, j1);
        addVector(w, out, bRe, bIm, j2);
    }

    /** 2 J1.J3 J2 - J2.J3 J1 - J1.J2 J3. */
    static void fourGluons(double[] w, int out, int j1, int j2, int j3) {
        double aRe = -dotRe(w, j2, j3);
        double aIm = -dotIm(w, j2, j3);
        double bRe = 2 * dotRe(w, j1, j3);
        double bIm = 2 * dotIm(w, j1, j3);
        addVector(w, out, -dotRe(w, j1, j2), -dotIm(w, j1, j2), j3);
        addVector(w, out, aRe, aIm, j1);
        addVector(w, out, bRe, bIm, j2);
    }

    /** Q.J P - Q.P J. */
    static void twoGluonsAndHiggs(double[] w, int out, int j, int p, int q) {
        double qp = 0.5 * (w[p] * w[q + 1] + w[p + 1] * w[q]) - w[p + 2] * w[q + 2] - w[p + 3] * w[q + 3];
        addMomentum(w, out, realDotRe(w, j, q), realDotIm(w, j, q), p);
        addVector(w, out, -qp, 0, j);
    }

    /** A vector times a sign, and conjugated if {@code imaginarySign} is -1 and not 1. */
    static void image(double[] w, int out, int v, int sign, int imaginarySign) {
        double re = sign;
        double im = sign * imaginarySign;
        int right = v + (imaginarySign > 0 ? RIGHT : LEFT);
        int left = v + (imaginarySign > 0 ? LEFT : RIGHT);
        add(w, out + PLUS, re * w[v + PLUS], im * w[v + PLUS + 1]);
        add(w, out + MINUS, re * w[v + MINUS], im * w[v + MINUS + 1]);
        add(w, out + RIGHT, re * w[right], im * w[right + 1]);
        add(w, out + LEFT, re * w[left], im * w[left + 1]);
    }

    /** Divides a vector by P^2. */
    static void gluonPropagator(double[] w, int out, int p) {
        double inverse = w[p + REAL];
        for (int k = 0; k < Slots.VECTOR; k++) {
            w[out + k] *= inverse;
        }
    }

    static void vectorProduct(double[] w, int out, int a, int b) {
        add(w, out, dotRe(w, a, b), dotIm(w, a, b));
    }

    /** Adds a complex multiple of a vector. */
    static void addVector(double[] w, int out, double re, double im, int v) {
        Complex.addProduct(w, out + PLUS, re, im, v + PLUS);
        Complex.addProduct(w, out + MINUS, re, im, v + MINUS);
        Complex.addProduct(w, out + RIGHT, re, im, v + RIGHT);
        Complex.addProduct(w, out + LEFT, re, im, v + LEFT);
    }

    /** Adds a complex multiple of a real vector. */
    static void addMomentum(double[] w, int out, double re, double im, int p) {
        double plus = w[p];
        double minus = w[p + 1];
        double x = w[p + 2];
        double y = w[p + 3];
        add(w, out + PLUS, re * plus, im * plus);
        add(w, out + MINUS, re * minus, im * minus);
        add(w, out + RIGHT, re * x - im * y, im * x + re * y);
        add(w, out + LEFT, re * x + im * y, im * x - re * y);
    }

    private static double dotRe(double[] w, int a, int b) {
        double along = re(w, a + PLUS, b + MINUS) + re(w, a + MINUS, b + PLUS);
        return 0.5 * (along - (re(w, a + RIGHT, b + LEFT) + re(w, a + LEFT, b + RIGHT)));
    }

    private static double dotIm(double[] w, int a, int b) {
        double along = im(w, a + PLUS, b + MINUS) + im(w, a + MINUS, b + PLUS);
        return 0.5 * (along - (im(w, a + RIGHT, b + LEFT) + im(w, a + LEFT, b + RIGHT)));
    }

    /** The real part of a vector's product with a real one. */
    static double realDotRe(double[] w, int v, int p) {
        double across = (w[v + RIGHT] + w[v + LEFT]) * w[p + 2] + (w[v + RIGHT + 1] - w[v + LEFT + 1]) * w[p + 3];
        return 0.5 * (w[v + PLUS] * w[p + 1] + w[v + MINUS] * w[p] - across);
    }

    static double realDotIm(double[] w, int v, int p) {
        double across = (w[v + RIGHT + 1] + w[v + LEFT + 1]) * w[p + 2] + (w[v + LEFT] - w[v + RIGHT]) * w[p + 3];
        return 0.5 * (w[v + PLUS + 1] * w[p + 1] + w[v + MINUS + 1] * w[p] - across);
    }
}
