package org.sextant.merging.internal.observables;

import java.util.Arrays;

/** A list of four-momenta in GeV, held in one primitive array of fixed capacity. */
public final class Momenta {
    private static final int COMPONENTS = 4;

    private final double[] components;
    private int size;

    public Momenta(int capacity) {
        components = new double[COMPONENTS * capacity];
    }

    Momenta(Momenta other) {
        components = Arrays.copyOf(other.components, COMPONENTS * other.size);
        size = other.size;
    }

    public void append(double px, double py, double pz, double e) {
        int start = COMPONENTS * size++;
        components[start] = px;
        components[start + 1] = py;
        components[start + 2] = pz;
        components[start + 3] = e;
    }

    /** Adds momentum {@code j} to momentum {@code i}: recombination in the E scheme. */
    void addTo(int i, int j) {
        for (int mu = 0; mu < COMPONENTS; mu++) {
            components[COMPONENTS * i + mu] += components[COMPONENTS * j + mu];
        }
    }

    /** Removes momentum {@code i}; the last one takes its place. */
    void remove(int i) {
        size--;
        for (int mu = 0; mu < COMPONENTS; mu++) {
            components[COMPONENTS * i + mu] = components[COMPONENTS * size + mu];
        }
    }

    public int size() {
        return size;
    }

    double px(int i) {
        return components[COMPONENTS * i];
    }

    double py(int i) {
        return components[COMPONENTS * i + 1];
    }

    double pz(int i) {
        return components[COMPONENTS * i + 2];
    }

    double e(int i) {
        return components[COMPONENTS * i + 3];
    }

    double ptSq(int i) {
        return px(i) * px(i) + py(i) * py(i);
    }

    /** The length of the three-momentum. */
    double p(int i) {
        return Math.sqrt(ptSq(i) + pz(i) * pz(i));
    }

    double totalEnergy() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += e(i);
        }
        return sum;
    }

    double scalarPtSum() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += Math.sqrt(ptSq(i));
        }
        return sum;
    }

    /** The sum of the lengths of the three-momenta. */
    double scalarSum() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += p(i);
        }
        return sum;
    }
}
