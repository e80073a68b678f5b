package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.plots.Plots;
import org.sextant.plots.RatioPanel;
import org.sextant.plots.Series;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

/**
 * The cross section and three jet rates of a merged run, under each weight. Cell 0 is the total; the rates' bins
 * follow.
 */
final class WeightedRates implements EventSink<Histograms> {
    static final int RATES = 3;

    /** Half octaves from 1 GeV. */
    private static final int BINS = 18;

    /** A bin is compared if the dedicated run knows it to this share. */
    private static final double KNOWN = 0.1;

    private static final int CELLS = 1 + RATES * BINS;
    private static final Axis AXIS = Axis.linear(CELLS, 0, CELLS);

    final List<String> names = new ArrayList<>();
    long exceeded;
    private final String name;
    private final int bornJets;
    private final Histograms sums = new Histograms();

    private WeightedRates(String name, int bornJets) {
        this.name = name;
        this.bornJets = bornJets;
    }

    /** Makes the run. Its beams are hadrons if the Born has no jets. */
    static WeightedRates of(String name, int bornJets, List<Path> files, RunSettings settings) {
        WeightedRates rates = new WeightedRates(name, bornJets);
        Summary summary = Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, all) -> {}, rates);
        summary.variations().forEach(variation -> rates.names.add(variation.name()));
        rates.exceeded = summary.counts().overestimatesExceeded();
        return rates;
    }

    /** A weight against its dedicated run, and the nominal weight in its place, in a few lines. */
    String describe(int weight, WeightedRates dedicated) {
        Verdict control = against(0, dedicated);
        return String.format(
                Locale.ROOT,
                "%s: %s%n  %s%n  the nominal weight is %s: %s%n",
                names.get(weight - 1),
                point(weight, dedicated, 0).describe(),
                against(weight, dedicated).figures().replace("\n", "\n  "),
                control.status() == Verdict.Status.DISAGREES ? "rejected" : "not rejected",
                control.figures().lines().findFirst().orElse(""));
    }

    /**
     * The largest relative difference, in any cell, between a weight and a dedicated run that has the same events.
     * There is no statistical error between those.
     */
    double largestDifference(int weight, WeightedRates dedicated) {
        return IntStream.range(0, CELLS)
                .mapToObj(cell -> point(weight, dedicated, cell))
                .mapToDouble(point ->
                        point.value() == point.reference() ? 0 : Math.abs(point.value() / point.reference() - 1))
                .max()
                .orElseThrow();
    }

    /** The sum of a weight over one rate's bins between two values of kT, or in the total for rate 0. */
    double sum(int weight, int rate, double low, double high) {
        return IntStream.range(0, BINS)
                .filter(bin -> rate == 0 ? bin == 0 : Math.pow(2, bin / 2.0) >= low && Math.pow(2, bin / 2.0) < high)
                .mapToDouble(bin -> sums.sum("weight " + weight, rate == 0 ? 0 : 1 + (rate - 1) * BINS + bin))
                .sum();
    }

    Verdict against(int weight, WeightedRates dedicated) {
        Agreement agreement = new Agreement();
        for (int cell = 0; cell < CELLS; cell++) {
            Agreement.Point point = point(weight, dedicated, cell);
            if (isKnown(point)) {
                agreement.add(point);
            }
        }
        return agreement.verdict("", "", exceeded + dedicated.exceeded);
    }

    /** For each jet rate, a weight and the nominal one against the dedicated run, in the bins that are compared. */
    List<RatioPanel> panels(int weight, WeightedRates dedicated) {
        List<RatioPanel> panels = new ArrayList<>();
        for (int rate = 0; rate < RATES; rate++) {
            int first = 1 + rate * BINS;
            int[] cells = IntStream.range(first, first + BINS)
                    .filter(cell -> isKnown(point(weight, dedicated, cell)))
                    .toArray();
            if (cells.length > 0) {
                panels.add(new RatioPanel(
                        name + ", " + names.get(weight - 1) + ": jet rate " + (rate + 1),
                        "kT [GeV]",
                        "pb in the bin",
                        true,
                        dedicated.series("dedicated run", Plots.BLACK, 0, cells),
                        List.of(series("variation weight", 0, weight, cells), series("nominal weight", 1, 0, cells))));
            }
        }
        return panels;
    }

    private Series series(String label, int colour, int weight, int[] cells) {
        List<Series.Bin> bins = new ArrayList<>();
        for (int cell : cells) {
            double low = Math.pow(2, ((cell - 1) % BINS) / 2.0);
            bins.add(new Series.Bin(
                    low, low * Math.sqrt(2), sums.sum("weight " + weight, cell), sums.error("weight " + weight, cell)));
        }
        return new Series(label, colour, bins);
    }

    private static boolean isKnown(Agreement.Point point) {
        return point.referenceError() < KNOWN * point.reference();
    }

    /** Each bin is a group of its own: a rate's bins share events, and their mean repeats the total. */
    Agreement.Point point(int weight, WeightedRates dedicated, int cell) {
        return new Agreement.Point(
                cell == 0 ? "total" : "rate " + (1 + (cell - 1) / BINS) + ", bin " + (cell - 1) % BINS,
                "[pb]",
                sums.sum("weight " + weight, cell),
                sums.error("weight " + weight, cell),
                dedicated.sums.sum("weight " + 0, cell),
                dedicated.sums.error("weight " + 0, cell),
                0);
    }

    @Override
    public Histograms newBatch() {
        return new Histograms();
    }

    @Override
    public void add(Histograms batch, ShoweredEvent event) {
        double[] kT = Observables.jetResolutions(event.toEvent(), bornJets == 0, bornJets + RATES - 1);
        fill(batch, 0, event.weights);
        for (int rate = 0; rate < RATES; rate++) {
            double bin = 2 * Math.log(kT[bornJets + rate]) / Math.log(2);
            if (bin >= 0 && bin < BINS) {
                fill(batch, 1 + rate * BINS + (int) bin, event.weights);
            }
        }
    }

    private static void fill(Histograms batch, int cell, double[] weights) {
        for (int k = 0; k < weights.length; k++) {
            batch.fill("weight " + k, AXIS, cell, weights[k]);
        }
    }

    @Override
    public void commit(Histograms batch, CrossSection soFar) {
        sums.add(batch);
    }
}
