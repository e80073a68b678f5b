package org.sextant.validation.internal.closure;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sextant.validation.internal.observables.Histograms;

/**
 * The merged cross section minus the plain shower's, in a range of one observable.
 *
 * @param plain the plain shower's cross section there; all three numbers are in pb
 * @param error from the scatter of the difference between independent groups of Borns
 */
record Difference(String observable, double low, double high, double plain, double value, double error) {
    /** Neighbouring bins are joined until both runs together have this many entries, which makes errors Gaussian. */
    private static final int LEAST_ENTRIES = 400;

    /** In standard errors. */
    double pull() {
        return value == 0 ? 0 : value / error;
    }

    /** The differences in every observable. Each entry of either run weighs about entryPb. */
    static List<Difference> between(List<Histograms> merged, List<Histograms> plain, double entryPb) {
        Histograms both = new Histograms();
        merged.forEach(both::add);
        plain.forEach(both::add);
        List<Difference> differences = new ArrayList<>();
        for (String observable : both.observables()) {
            double[] edges = both.edges(observable);
            int bins = edges.length - 1;
            double least = LEAST_ENTRIES * entryPb;
            int from = 0;
            for (int to = 1; to <= bins; to++) {
                boolean leavesEnough = to == bins || sum(both, observable, to, bins) >= least;
                if (leavesEnough && sum(both, observable, from, to) >= least) {
                    differences.add(inBins(merged, plain, observable, edges, from, to));
                    from = to;
                }
            }
        }
        return differences;
    }

    private static Difference inBins(
            List<Histograms> merged, List<Histograms> plain, String observable, double[] edges, int from, int to) {
        SummaryStatistics byGroup = new SummaryStatistics();
        double inPlain = 0;
        for (int group = 0; group < merged.size(); group++) {
            double expected = sum(plain.get(group), observable, from, to);
            byGroup.addValue(sum(merged.get(group), observable, from, to) - expected);
            inPlain += expected;
        }
        double error = Math.sqrt(byGroup.getN() * byGroup.getVariance());
        return new Difference(observable, edges[from], edges[to], inPlain, byGroup.getSum(), error);
    }

    private static double sum(Histograms histograms, String observable, int from, int to) {
        double sum = 0;
        for (int bin = from; bin < to; bin++) {
            sum += histograms.sum(observable, bin);
        }
        return sum;
    }
}
