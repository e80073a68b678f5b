package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * An analysis with its measured bins, against which predictions are scored.
 *
 * @param bins by observable, in the analysis's order
 */
record Measurement(Analysis analysis, Map<String, List<MeasuredBin>> bins) {
    /** ATLAS normalises its spectra to all events, so theirs get one more bin, which reaches to here. */
    private static final double BEYOND_ALL = 1e9;

    static Measurement read(Analysis analysis, Path table) {
        List<String> names =
                analysis.observables().stream().map(Distribution::name).toList();
        return new Measurement(analysis, MeasurementTable.read(table, names));
    }

    /** Empty distributions with the measurement's bins. */
    Tallies newTallies() {
        Map<String, double[]> edges = new HashMap<>();
        bins.forEach((name, row) -> {
            boolean open = name.equals(AtlasZEvents.PT) || name.equals(AtlasZEvents.PHI_STAR);
            DoubleStream measured = DoubleStream.concat(
                    DoubleStream.of(row.get(0).low()), row.stream().mapToDouble(MeasuredBin::high));
            edges.put(
                    name,
                    DoubleStream.concat(measured, open ? DoubleStream.of(BEYOND_ALL) : DoubleStream.empty())
                            .toArray());
        });
        return new Tallies(analysis, edges);
    }

    /** Over the chosen bins of those that the events should fill. */
    ChiSquared chiSquared(Tallies tallies, BiPredicate<String, MeasuredBin> chosen) {
        ChiSquared sum = ChiSquared.NONE;
        for (Distribution observable : analysis.observables()) {
            List<Estimate> estimates = tallies.estimates(observable, 1);
            List<MeasuredBin> row = row(observable);
            for (int n = 0; n < row.size(); n++) {
                if (chosen.test(observable.name(), row.get(n))
                        && ChiSquared.isFilled(row.get(n).value(), List.of(estimates.get(n)))) {
                    sum = sum.plus(ChiSquared.of(estimates.get(n), row.get(n)));
                }
            }
        }
        return sum;
    }

    /** The prediction over the measurement, as a mean over the chosen bins. */
    double ratio(Tallies tallies, BiPredicate<String, MeasuredBin> chosen) {
        return ratios(tallies, chosen, Estimate::value).average().orElse(Double.NaN);
    }

    /** The prediction's statistical error on {@link #ratio}, if the bins share no events. */
    double ratioError(Tallies tallies, BiPredicate<String, MeasuredBin> chosen) {
        DoubleSummaryStatistics squares =
                ratios(tallies, chosen, Estimate::error).map(x -> x * x).summaryStatistics();
        return Math.sqrt(squares.getSum()) / (double) squares.getCount();
    }

    private DoubleStream ratios(
            Tallies tallies, BiPredicate<String, MeasuredBin> chosen, ToDoubleFunction<Estimate> numerator) {
        DoubleStream.Builder ratios = DoubleStream.builder();
        for (Distribution observable : analysis.observables()) {
            List<Estimate> estimates = tallies.estimates(observable, 1);
            List<MeasuredBin> row = row(observable);
            for (int n = 0; n < row.size(); n++) {
                if (chosen.test(observable.name(), row.get(n))
                        && Double.isFinite(estimates.get(n).error())) {
                    ratios.add(numerator.applyAsDouble(estimates.get(n))
                            / row.get(n).value());
                }
            }
        }
        return ratios.build();
    }

    private List<MeasuredBin> row(Distribution observable) {
        return Objects.requireNonNull(bins.get(observable.name()));
    }
}
