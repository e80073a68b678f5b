package org.sextant.validation.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sextant.plots.Plots;
import org.sextant.plots.RatioPanel;
import org.sextant.plots.Series;

/**
 * The curves of a comparison, as a table of chi^2 and as panels.
 *
 * @param reference the bins of each observable: the measurement's or, if there is none, the first prediction's
 */
record Results(Comparison comparison, List<List<MeasuredBin>> reference, List<Prediction> predictions) {
    private static final String ROW_NAME = "%-34s";
    private static final String CELL = "  %15s";

    /** A row for each curve, and one that holds Vincia's against ours. All rows have the same bins. */
    String table() {
        List<Distribution> observables = comparison.analysis().observables();
        StringBuilder text = new StringBuilder(ROW_NAME.formatted("chi2 per bin against " + referenceName()));
        text.append(CELL.formatted("all"));
        observables.forEach(observable -> text.append(CELL.formatted(observable.name())));
        List<String> counts = new ArrayList<>();
        int used = 0;
        for (int n = 0; n < observables.size(); n++) {
            used += filledBins(n).length;
            counts.add(filledBins(n).length + " of " + reference.get(n).size());
        }
        counts.add(0, used + " of " + reference.stream().mapToInt(List::size).sum());
        text.append('\n').append(ROW_NAME.formatted("bins with enough events"));
        counts.forEach(count -> text.append(CELL.formatted(count)));
        for (Prediction p : curves()) {
            text.append(row(
                    p.label(),
                    (n, bin) -> ChiSquared.of(
                            p.bins().get(n).get(bin), reference.get(n).get(bin))));
            text.append(String.format(Locale.ROOT, "  (%d events)", p.events()));
        }
        for (Prediction theirs : predictions) {
            for (Prediction ours : predictions) {
                if (comparison.table().isPresent()
                        && !theirs.curve().isOurs()
                        && ours.curve() == theirs.curve().counterpart()
                        && ours.hadrons()) {
                    text.append(row(
                            ours.label() + " against " + theirs.label(),
                            (n, bin) -> ChiSquared.between(
                                    ours.bins().get(n).get(bin),
                                    theirs.bins().get(n).get(bin))));
                }
            }
        }
        return text.toString();
    }

    List<RatioPanel> panels() {
        List<RatioPanel> panels = new ArrayList<>();
        List<Distribution> observables = comparison.analysis().observables();
        for (int n = 0; n < observables.size(); n++) {
            Distribution observable = observables.get(n);
            int[] bins = filledBins(n);
            if (bins.length == 0) {
                continue;
            }
            List<MeasuredBin> measured = reference.get(n);
            List<Series> curves = new ArrayList<>();
            for (Prediction prediction : curves()) {
                curves.add(series(
                        prediction.label(),
                        prediction.curve().colour,
                        n,
                        bins,
                        prediction.bins().get(n)));
            }
            List<Estimate> points = measured.stream()
                    .map(bin -> new Estimate(bin.value(), (bin.errorDown() + bin.errorUp()) / 2, 0))
                    .toList();
            panels.add(new RatioPanel(
                    observable.title(),
                    observable.xTitle(),
                    observable.yTitle(),
                    observable.logX(),
                    series(referenceName(), Plots.BLACK, n, bins, points),
                    curves));
        }
        return panels;
    }

    private String referenceName() {
        return comparison.table().isPresent()
                ? comparison.reference()
                : predictions.get(0).curve().label;
    }

    private List<Prediction> curves() {
        return predictions.subList(comparison.table().isPresent() ? 0 : 1, predictions.size());
    }

    private Series series(String name, int colour, int observable, int[] bins, List<Estimate> values) {
        boolean logX = comparison.analysis().observables().get(observable).logX();
        return new Series(
                name,
                colour,
                IntStream.of(bins)
                        .mapToObj(n -> {
                            MeasuredBin bin = reference.get(observable).get(n);
                            double low = logX && bin.low() <= 0 ? bin.high() / 2 : bin.low();
                            return new Series.Bin(
                                    low,
                                    bin.high(),
                                    values.get(n).value(),
                                    values.get(n).error());
                        })
                        .toList());
    }

    private String row(String name, BiFunction<Integer, Integer, ChiSquared> ofBin) {
        ChiSquared all = ChiSquared.NONE;
        StringBuilder cells = new StringBuilder();
        for (int n = 0; n < reference.size(); n++) {
            ChiSquared sum = ChiSquared.NONE;
            for (int bin : filledBins(n)) {
                sum = sum.plus(ofBin.apply(n, bin));
            }
            all = all.plus(sum);
            cells.append(CELL.formatted(sum.perBin()));
        }
        return "\n" + ROW_NAME.formatted(name) + CELL.formatted(all.perBin()) + cells;
    }

    private int[] filledBins(int observable) {
        return IntStream.range(0, reference.get(observable).size())
                .filter(bin -> ChiSquared.isFilled(
                        reference.get(observable).get(bin).value(),
                        predictions.stream()
                                .map(prediction ->
                                        prediction.bins().get(observable).get(bin))
                                .toList()))
                .toArray();
    }
}
