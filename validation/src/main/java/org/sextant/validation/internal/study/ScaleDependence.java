package org.sextant.validation.internal.study;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sextant.plots.Series;

/**
 * A prediction at a low merging scale over the same at a high one.
 *
 * @param ratios numbered as the {@link RateBins} say
 */
record ScaleDependence(RateBins bins, List<Bin> ratios) {
    /** A bin is well filled if it holds this share of the cross section. */
    static final double WELL_FILLED = 0.01;

    /** One bin: its cross section at the high scale, and the ratio with its error. */
    record Bin(double pb, double ratio, double error) {
        String describe() {
            return String.format(Locale.ROOT, "%.3f +- %.3f", ratio, error);
        }
    }

    Bin total() {
        return ratios.get(RateBins.TOTAL);
    }

    Bin of(int rate, int n) {
        return ratios.get(rate * RateBins.PER_RATE + n);
    }

    /** The places of a rate's well-filled bins. */
    List<Integer> wellFilled(int rate) {
        return IntStream.range(0, RateBins.PER_RATE)
                .filter(n -> of(rate, n).pb >= WELL_FILLED * total().pb)
                .boxed()
                .toList();
    }

    String range(int n) {
        return String.format(Locale.ROOT, "%.3g to %.3g GeV", bins.edge(n), bins.edge(n + 1));
    }

    /** The total, and the well-filled bin of each rate that moves most. */
    String describe() {
        return "total " + total().describe() + "; first jet " + worst(0) + "; second jet " + worst(1);
    }

    Series series(String name, int colour, int rate) {
        return new Series(
                name,
                colour,
                wellFilled(rate).stream()
                        .map(n -> new Series.Bin(bins.edge(n), bins.edge(n + 1), of(rate, n).ratio, of(rate, n).error))
                        .toList());
    }

    private String worst(int rate) {
        return wellFilled(rate).stream()
                .max(Comparator.comparingDouble(n -> Math.abs(of(rate, n).ratio - 1)))
                .map(n -> of(rate, n).describe() + " at " + range(n))
                .orElse("has no well-filled bin");
    }
}
