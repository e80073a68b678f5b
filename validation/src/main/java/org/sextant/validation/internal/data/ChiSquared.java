package org.sextant.validation.internal.data;

import java.util.List;
import java.util.Locale;

/**
 * A sum of squared pulls over bins that are taken to be independent.
 *
 * @param variance of the sum, from the statistical errors of the prediction
 */
record ChiSquared(double sum, double variance, int bins) {
    static final ChiSquared NONE = new ChiSquared(0, 0, 0);

    /** Below this many entries a count is far from Gaussian. */
    private static final double LEAST_ENTRIES = 5;

    /** Whether every prediction has enough events to be expected to fill a bin, if the given value is the true one. */
    static boolean isFilled(double truth, List<Estimate> predictions) {
        return predictions.stream()
                .allMatch(bin -> Double.isFinite(bin.error()) && truth >= LEAST_ENTRIES * bin.perEntry());
    }

    /** One bin against a measurement. The two errors add in quadrature. */
    static ChiSquared of(Estimate prediction, MeasuredBin measured) {
        double own = prediction.varianceAround(measured.value());
        double total = own + Math.pow(measured.errorTowards(prediction.value()), 2);
        return of(prediction.value() - measured.value(), own, total);
    }

    /** One bin of two independent predictions. */
    static ChiSquared between(Estimate a, Estimate b) {
        double mean = (a.value() + b.value()) / 2;
        double total = a.varianceAround(mean) + b.varianceAround(mean);
        return of(a.value() - b.value(), total, total);
    }

    /**
     * For a Gaussian x of mean m and variance v, x^2 has the variance 4 m^2 v + 2 v^2. Here m^2 is estimated by
     * x^2 - v, or by 0 if that is negative.
     */
    private static ChiSquared of(double difference, double own, double total) {
        double square = difference * difference;
        return total > 0
                ? new ChiSquared(square / total, (4 * Math.max(0, square - own) + 2 * own) * own / (total * total), 1)
                : NONE;
    }

    ChiSquared plus(ChiSquared other) {
        return new ChiSquared(sum + other.sum, variance + other.variance, bins + other.bins);
    }

    /** Per bin; not a number if there is none. */
    double mean() {
        return sum / bins;
    }

    String perBin() {
        return bins == 0 ? "-" : String.format(Locale.ROOT, "%.2f +- %.2f", sum / bins, Math.sqrt(variance) / bins);
    }
}
