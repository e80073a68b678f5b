package org.sextant.validation.internal.data;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/** The sums behind one distribution. A bin holds its lower edge, and the last one its upper edge too. */
final class BinMoments {
    private static final int W = 0;
    private static final int ABS_W = 1;
    private static final int W2 = 2;
    private static final int WY = 3;
    private static final int W2Y = 4;
    private static final int W2Y2 = 5;
    private static final int SUMS = 6;

    /** A mean needs this many effective entries before its error means anything. */
    private static final double LEAST_SAMPLES = 5;

    private final double[] edges;

    /** By kind of sum, then by bin. */
    private final double[][] sums;

    BinMoments(double[] edges) {
        this.edges = edges;
        sums = new double[SUMS][edges.length - 1];
    }

    void fill(double x, double y, double weight) {
        if (x >= edges[0] && x <= edges[edges.length - 1]) {
            // Adding zero turns -0.0, which the search would put below an edge at zero, into 0.0.
            int found = Arrays.binarySearch(edges, x + 0.0);
            int bin = Math.min(found < 0 ? -found - 2 : found, edges.length - 2);
            sums[W][bin] += weight;
            sums[ABS_W][bin] += Math.abs(weight);
            sums[W2][bin] += weight * weight;
            sums[WY][bin] += weight * y;
            sums[W2Y][bin] += weight * weight * y;
            sums[W2Y2][bin] += weight * weight * y * y;
        }
    }

    void add(BinMoments other) {
        for (int kind = 0; kind < SUMS; kind++) {
            for (int bin = 0; bin < edges.length - 1; bin++) {
                sums[kind][bin] += other.sums[kind][bin];
            }
        }
    }

    List<Estimate> estimates(Normalisation normalisation, double pbPerWeight) {
        return IntStream.range(0, edges.length - 1)
                .mapToObj(bin -> switch (normalisation) {
                    case UNIT_AREA -> density(bin, 1 / total(W));
                    case UNIT_AREA_IN_RADIANS -> density(bin, 1 / (Math.PI * total(W)));
                    case CROSS_SECTION -> density(bin, pbPerWeight);
                    case MEAN -> mean(bin);
                })
                .toList();
    }

    private Estimate density(int bin, double scale) {
        if (!(total(W) > 0)) {
            return Estimate.UNKNOWN;
        }
        double unit = scale / (edges[bin + 1] - edges[bin]);
        double typicalWeight = sums[W][bin] > 0 ? sums[W2][bin] / sums[ABS_W][bin] : total(W2) / total(ABS_W);
        return new Estimate(unit * sums[W][bin], unit * Math.sqrt(sums[W2][bin]), unit * typicalWeight);
    }

    private Estimate mean(int bin) {
        double weight = sums[W][bin];
        if (!(weight > 0 && weight * weight >= LEAST_SAMPLES * sums[W2][bin])) {
            return Estimate.UNKNOWN;
        }
        double mean = sums[WY][bin] / weight;
        double spread = sums[W2Y2][bin] - 2 * mean * sums[W2Y][bin] + mean * mean * sums[W2][bin];
        return new Estimate(mean, Math.sqrt(Math.max(0, spread)) / weight, 0);
    }

    private double total(int kind) {
        return Arrays.stream(sums[kind]).sum();
    }
}
