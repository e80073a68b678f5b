package org.sextant.merging.internal.observables;

/** Bins of equal width from {@code low} to {@code high}. A bin holds its lower edge and not its upper one. */
record Binning(int bins, double low, double high) {
    boolean contains(double x) {
        return x >= low && x < high;
    }

    /** The bin, from 0, of a value that the range contains. */
    int binOf(double x) {
        int bin = (int) ((x - low) / (high - low) * bins);
        return Math.min(bin, bins - 1); // rounding can carry a value just below the top onto it
    }

    double[] edges() {
        double[] edges = new double[bins + 1];
        for (int i = 0; i <= bins; i++) {
            edges[i] = (low * (bins - i) + high * i) / bins;
        }
        return edges;
    }
}
