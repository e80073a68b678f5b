package org.sextant.cli.internal.report;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.histogram.Family;
import org.sextant.merging.internal.result.Bands;

/**
 * The bands of one histogram, as shares of the nominal value, with their noise taken out.
 *
 * <p>An envelope picks the largest of several noisy numbers, so noise alone would give it a width. Where a weight's
 * shift from the nominal is poorly known, it is therefore pooled with that of the neighbouring bins. The error that is
 * left is then subtracted in quadrature, which leaves nothing of a shift that is smaller than its error.
 */
final class BinBands {
    /** A shift needs no pooling if its error is below this share of the nominal value. */
    private static final double PRECISE = 0.015;

    private static final int MOST_NEIGHBOURS = 2;

    /** A PDF set's spread is taken from at least this many events. */
    private static final int LEAST_ENTRIES = 100;

    private final Family family;
    private final Bins nominal;
    private final List<Bands.Source> sources;

    BinBands(Family family, Bands bands) {
        this.family = family;
        nominal = family.nominal();
        sources = bands.inTotal();
    }

    List<Bands.Source> sources() {
        return sources;
    }

    /** One source's band in a bin. There is none where the nominal value is not positive. */
    Bands.Reach of(Bands.Source source, int bin) {
        if (!(nominal.sum(bin) > 0)) {
            return Bands.Reach.NONE;
        }
        if (!source.name.equals(Bands.PDF)) {
            return source.of(slot -> slot == 0 ? 1 : 1 + shift(slot, bin));
        }
        int width = width(near -> pooled(other -> (double) nominal.entries(other), bin, near) >= LEAST_ENTRIES);
        double sum = pooled(nominal::sum, bin, width);
        return source.of(slot -> sum > 0 ? pooled(family.byWeight().get(slot)::sum, bin, width) / sum : 1);
    }

    Bands.Reach total(int bin) {
        return sources.stream().map(source -> of(source, bin)).reduce(Bands.Reach.NONE, Bands.Reach::plus);
    }

    private double shift(int slot, int bin) {
        int width = width(near -> noise(slot, bin, near) <= PRECISE);
        double sum = pooled(nominal::sum, bin, width);
        if (!(sum > 0)) {
            return 0;
        }
        double shift = pooled(family.byWeight().get(slot)::sum, bin, width) / sum - 1;
        double noise = noise(slot, bin, width);
        return Math.copySign(Math.sqrt(Math.max(0, shift * shift - noise * noise)), shift);
    }

    /**
     * The error of the ratio r of a weight w to the nominal one, n. It is the root of the sum of (w - r n)^2, over the
     * sum of n. A factor that all events share thus has none. Summaries of Sextant 0.1 lack the sums for it, and give
     * zero.
     */
    private double noise(int slot, int bin, int width) {
        Bins varied = family.byWeight().get(slot);
        double sum = pooled(nominal::sum, bin, width);
        double ofShift = pooled(family.shifts().get(slot - 1)::squares, bin, width);
        if (ofShift == 0 || !(sum > 0)) {
            return ofShift == 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        double r = pooled(varied::sum, bin, width) / sum;
        double variance = (1 - r) * (pooled(varied::squares, bin, width) - r * pooled(nominal::squares, bin, width))
                + r * ofShift;
        return Math.sqrt(Math.max(0, variance)) / sum;
    }

    /** The fewest neighbours on each side that are enough. Numbers of jets are too unlike each other to be pooled. */
    private int width(IntPredicate isEnough) {
        int most = nominal.axis().isLogarithmic() || nominal.axis().width(1) != 1 ? MOST_NEIGHBOURS : 0;
        return IntStream.range(0, most).filter(isEnough).findFirst().orElse(most);
    }

    private double pooled(IntToDoubleFunction ofBin, int bin, int width) {
        return IntStream.rangeClosed(
                        Math.max(1, bin - width), Math.min(nominal.axis().bins(), bin + width))
                .mapToDouble(ofBin)
                .sum();
    }
}
