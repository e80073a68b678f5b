package org.sextant.validation.internal.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sextant.core.ShowerParameter;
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
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

/**
 * Each variation weight against a dedicated run with other random numbers: the cross section and three jet rates,
 * within four standard errors and with no allowance. For the renormalisation scale, the nominal weight must fail the
 * same comparison, or the verdict is inconclusive. For the merging scale it need not, as a smooth merging hardly
 * depends on that.
 */
public final class VariationsCheck implements Check {
    private static final int PASSES = 8;
    private static final List<Double> MUR = List.of(0.5, 2.0);
    private static final int RATES = 3;

    /** Half octaves from 1 GeV. */
    private static final int BINS = 18;

    /** A bin is compared if the dedicated run knows it to this share. */
    private static final double KNOWN = 0.1;

    private record SampleSet(String name, int bornJets, double scale, List<Double> otherScales) {}

    private static final List<SampleSet> SETS = List.of(
            new SampleSet("ee-jets", 2, 6, List.of(4.0, 12.0)), new SampleSet("pp-w", 0, 20, List.of(15.0, 30.0)));

    @Override
    public String name() {
        return "variations";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (SampleSet set : SETS) {
            List<String> names = Context.samples(set.name, 2);
            List<Path> files = names.stream().map(context::file).toList();
            context.compare(set.name, report, () -> compare(context, set, files), names.toArray(String[]::new));
        }
    }

    private static Verdict compare(Context context, SampleSet set, List<Path> files) {
        RunSettings nominal = context.settings().withMergingScale(set.scale).withPasses(context.scaled(PASSES));
        Rates varied = rates(set, files, nominal.withMurVariations(MUR).withMergingScaleVariations(set.otherScales));
        List<RunSettings> dedicated = new ArrayList<>();
        MUR.forEach(mur -> dedicated.add(nominal.withShower(nominal.shower().with(ShowerParameter.MUR, mur))));
        set.otherScales.forEach(scale -> dedicated.add(nominal.withMergingScale(scale)));
        StringBuilder text = new StringBuilder();
        List<RatioPanel> panels = new ArrayList<>();
        boolean agrees = true;
        boolean conclusive = true;
        for (int k = 1; k <= dedicated.size(); k++) {
            Rates own = rates(set, files, dedicated.get(k - 1).withSeed(context.seed() + k));
            panels.addAll(varied.panels(k, own));
            Verdict weight = varied.against(k, own);
            Verdict unweighted = varied.against(0, own);
            agrees &= weight.status() != Status.DISAGREES;
            conclusive &=
                    weight.status() == Status.AGREES && (k > MUR.size() || unweighted.status() == Status.DISAGREES);
            text.append(String.format(
                    Locale.ROOT,
                    "%s: %s%n  %s%n  the nominal weight: %s%n",
                    varied.names.get(k - 1),
                    varied.point(k, own, 0).describe(),
                    weight.figures().replace("\n", "\n  "),
                    unweighted.figures().lines().findFirst().orElse("")));
        }
        context.drawRatios("variations-" + set.name, RATES, () -> panels);
        return Verdict.of(set.name, agrees, "%s", text).inconclusiveUnless(conclusive);
    }

    private static Rates rates(SampleSet set, List<Path> files, RunSettings settings) {
        Rates rates = new Rates(set);
        Summary summary = Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, all) -> {}, rates);
        summary.variations().forEach(variation -> rates.names.add(variation.name()));
        rates.exceeded = summary.counts().overestimatesExceeded();
        return rates;
    }

    /**
     * A histogram of cells for each weight. Cell 0 is the total; the rates' bins follow.
     */
    private static final class Rates implements EventSink<Histograms> {
        private static final int CELLS = 1 + RATES * BINS;
        private static final Axis AXIS = Axis.linear(CELLS, 0, CELLS);

        final List<String> names = new ArrayList<>();
        long exceeded;
        private final SampleSet set;
        private final Histograms sums = new Histograms();

        Rates(SampleSet set) {
            this.set = set;
        }

        Verdict against(int weight, Rates dedicated) {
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
        List<RatioPanel> panels(int weight, Rates dedicated) {
            List<RatioPanel> panels = new ArrayList<>();
            for (int rate = 0; rate < RATES; rate++) {
                int first = 1 + rate * BINS;
                int[] cells = IntStream.range(first, first + BINS)
                        .filter(cell -> isKnown(point(weight, dedicated, cell)))
                        .toArray();
                if (cells.length > 0) {
                    panels.add(new RatioPanel(
                            set.name + ", " + names.get(weight - 1) + ": jet rate " + (rate + 1),
                            "kT [GeV]",
                            "pb in the bin",
                            true,
                            dedicated.series("dedicated run", Plots.BLACK, 0, cells),
                            List.of(
                                    series("variation weight", 0, weight, cells),
                                    series("nominal weight", 1, 0, cells))));
                }
            }
            return panels;
        }

        private Series series(String name, int colour, int weight, int[] cells) {
            List<Series.Bin> bins = new ArrayList<>();
            for (int cell : cells) {
                double low = Math.pow(2, ((cell - 1) % BINS) / 2.0);
                bins.add(new Series.Bin(
                        low,
                        low * Math.sqrt(2),
                        sums.sum("weight " + weight, cell),
                        sums.error("weight " + weight, cell)));
            }
            return new Series(name, colour, bins);
        }

        private static boolean isKnown(Agreement.Point point) {
            return point.referenceError() < KNOWN * point.reference();
        }

        /** Each bin is a group of its own: a rate's bins share events, and their mean repeats the total. */
        Agreement.Point point(int weight, Rates dedicated, int cell) {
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
            double[] kT = Observables.jetResolutions(event.toEvent(), set.bornJets == 0, set.bornJets + RATES - 1);
            fill(batch, 0, event.weights);
            for (int rate = 0; rate < RATES; rate++) {
                double bin = 2 * Math.log(kT[set.bornJets + rate]) / Math.log(2);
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
}
