package org.sextant.merging.internal.observables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Histograms of weights, named by observable. Bins count from 0 and are not divided by their width.
 *
 * <p>Not thread-safe: fill one instance per batch of events, then {@link #add} them up. Adding them in a fixed order
 * makes the sums independent of the number of threads.
 */
public final class Histograms {
    private final Map<String, Histogram> byName = new HashMap<>();

    /** Books the observable on first use, even if {@code x} is out of range and so is dropped. */
    void fill(String observable, Binning binning, double x, double weight) {
        book(observable, binning).fill(x, weight);
    }

    /**
     * Adds the contents of {@code other}, which is left as it is.
     *
     * @throws IllegalArgumentException if the two bin an observable differently
     */
    public void add(Histograms other) {
        other.byName.forEach(
                (name, histogram) -> book(name, histogram.binning()).add(histogram));
    }

    /** The sum of the weights in a bin; 0 for an observable that was never filled. */
    public double sum(String observable, int bin) {
        Histogram histogram = byName.get(observable);
        return histogram == null ? 0 : histogram.sum(bin);
    }

    /** The root of the sum of the squared weights in a bin; 0 for an observable that was never filled. */
    public double error(String observable, int bin) {
        Histogram histogram = byName.get(observable);
        return histogram == null ? 0 : histogram.error(bin);
    }

    /** The edges of the bins, rising, one more than there are bins; none for an observable that was never filled. */
    public double[] edges(String observable) {
        Histogram histogram = byName.get(observable);
        return histogram == null ? new double[0] : histogram.binning().edges();
    }

    /** The names of the observables that were filled, sorted. */
    public List<String> observables() {
        return byName.keySet().stream().sorted().toList();
    }

    private Histogram book(String observable, Binning binning) {
        Histogram histogram = byName.get(observable);
        if (histogram == null) {
            histogram = new Histogram(binning);
            byName.put(observable, histogram);
        } else if (!histogram.binning().equals(binning)) {
            throw new IllegalArgumentException(
                    "%s is booked with %s, not %s".formatted(observable, histogram.binning(), binning));
        }
        return histogram;
    }
}
