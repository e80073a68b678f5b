package org.sextant.merging.internal.observables;

/** The sums of weights and of squared weights in the bins of one observable. */
final class Histogram {
    private final Binning binning;
    private final double[] sums;
    private final double[] sumsOfSquares;

    Histogram(Binning binning) {
        this.binning = binning;
        sums = new double[binning.bins()];
        sumsOfSquares = new double[binning.bins()];
    }

    Binning binning() {
        return binning;
    }

    /** A value outside the range, or NaN, is dropped. */
    void fill(double x, double weight) {
        if (binning.contains(x)) {
            int bin = binning.binOf(x);
            sums[bin] += weight;
            sumsOfSquares[bin] += weight * weight;
        }
    }

    /** Adds a histogram of the same binning. */
    void add(Histogram other) {
        for (int bin = 0; bin < sums.length; bin++) {
            sums[bin] += other.sums[bin];
            sumsOfSquares[bin] += other.sumsOfSquares[bin];
        }
    }

    double sum(int bin) {
        return sums[bin];
    }

    double error(int bin) {
        return Math.sqrt(sumsOfSquares[bin]);
    }
}
