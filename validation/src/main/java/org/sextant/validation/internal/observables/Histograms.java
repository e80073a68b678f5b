package org.sextant.validation.internal.observables;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.sums.Ledger;

/**
 * Histograms of weights, named by observable. Bins count from 0, as in the reference tables, and are not divided by
 * their width. An observable that was never filled has no bins, and sums of zero.
 *
 * <p>Not thread-safe: fill one instance for each batch of events, then {@link #add} them up.
 */
public final class Histograms {
    private final Ledger ledger = new Ledger();
    private final Map<String, Bins> byName = new TreeMap<>();

    /** Books the observable on first use. A value outside the axis, or NaN, enters no bin. */
    public void fill(String observable, Axis axis, double x, double weight) {
        Bins bins = book(observable, axis);
        if (Double.isFinite(x)) {
            bins.fill(x + 0.0, weight); // the sum turns -0.0, which sorts below an edge at zero, into 0.0
        }
    }

    /**
     * Adds the contents of {@code other}, which is left as it is.
     *
     * @throws IllegalArgumentException if the two do not use the same axis for an observable
     */
    public void add(Histograms other) {
        other.byName.forEach((name, bins) -> book(name, bins.axis()));
        ledger.add(other.ledger);
    }

    public double sum(String observable, int bin) {
        Bins bins = byName.get(observable);
        return bins == null ? 0 : bins.sum(bin + 1);
    }

    /** The sum of the squared weights in a bin. */
    public double squares(String observable, int bin) {
        Bins bins = byName.get(observable);
        return bins == null ? 0 : bins.squares(bin + 1);
    }

    public double error(String observable, int bin) {
        return Math.sqrt(squares(observable, bin));
    }

    /** The edges of the bins, rising, one more than there are bins. */
    public double[] edges(String observable) {
        Bins bins = byName.get(observable);
        return bins == null
                ? new double[0]
                : IntStream.rangeClosed(1, bins.axis().bins() + 1)
                        .mapToDouble(bins.axis()::low)
                        .toArray();
    }

    /** The names of the observables that were filled, sorted. */
    public List<String> observables() {
        return List.copyOf(byName.keySet());
    }

    private Bins book(String observable, Axis axis) {
        Bins bins = byName.computeIfAbsent(observable, name -> new Bins(ledger, name, axis));
        if (!bins.axis().equals(axis)) {
            throw new IllegalArgumentException(observable + " is booked with another axis");
        }
        return bins;
    }
}
