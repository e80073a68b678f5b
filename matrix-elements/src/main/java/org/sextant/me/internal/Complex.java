package org.sextant.me.internal;

/** Arithmetic on the complex numbers of the workspace, each named by its slot. */
final class Complex {
    private Complex() {}

    /** The real part of a b. */
    static double re(double[] w, int a, int b) {
        return w[a] * w[b] - w[a + 1] * w[b + 1];
    }

    /** The imaginary part of a b. */
    static double im(double[] w, int a, int b) {
        return w[a] * w[b + 1] + w[a + 1] * w[b];
    }

    static void set(double[] w, int out, double re, double im) {
        w[out] = re;
        w[out + 1] = im;
    }

    static void add(double[] w, int out, double re, double im) {
        w[out] += re;
        w[out + 1] += im;
    }

    /** Adds (re + i im) a. */
    static void addProduct(double[] w, int out, double re, double im, int a) {
        add(w, out, re * w[a] - im * w[a + 1], re * w[a + 1] + im * w[a]);
    }
}
