package org.sextant.merging.internal.histogram;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The bins of a histogram. They count from 1; 0 is the underflow, and the one after the last the overflow. */
public final class Axis {
    private final double[] edges;
    private final boolean logarithmic;

    private Axis(int bins, boolean logarithmic, IntToDoubleFunction edge) {
        edges = IntStream.rangeClosed(0, bins).mapToDouble(edge).toArray();
        this.logarithmic = logarithmic;
    }

    public static Axis linear(int bins, double low, double high) {
        return new Axis(bins, false, i -> (low * (bins - i) + high * i) / bins);
    }

    /** Edges at 10^(k / perDecade), for k from first to last. */
    public static Axis decades(int perDecade, int first, int last) {
        return new Axis(last - first, true, i -> StrictMath.pow(10, (first + i) / (double) perDecade));
    }

    /** Two half octaves on each side of a scale. */
    public static Axis around(double scale) {
        return new Axis(4, true, i -> scale * StrictMath.pow(2, (i - 2) / 2.0));
    }

    public int bins() {
        return edges.length - 1;
    }

    public boolean isLogarithmic() {
        return logarithmic;
    }

    /** The lower edge of a bin from 1 to the overflow, which belongs to that bin. */
    public double low(int bin) {
        return edges[bin - 1];
    }

    public double high(int bin) {
        return edges[bin];
    }

    /** In decades if the axis is logarithmic. */
    public double width(int bin) {
        return logarithmic ? Math.log10(high(bin) / low(bin)) : high(bin) - low(bin);
    }

    int binOf(double x) {
        int found = Arrays.binarySearch(edges, x);
        return found >= 0 ? found + 1 : -found - 1;
    }
}
