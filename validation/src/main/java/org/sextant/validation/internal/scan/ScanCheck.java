package org.sextant.validation.internal.scan;

import static org.sextant.validation.internal.scan.ScanProcess.DIJETS;
import static org.sextant.validation.internal.scan.ScanProcess.ONE_LINE;
import static org.sextant.validation.internal.scan.ScanProcess.TOP_DECAY;
import static org.sextant.validation.internal.scan.ScanProcess.TWO_GLUONS;
import static org.sextant.validation.internal.scan.ScanProcess.TWO_QUARKS;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Plots;
import org.sextant.plots.Series;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.scan.Ratios.Entry;

/**
 * The paper's flat scans of R_n: section 4.1, and appendix D at higher multiplicities. Over the ordered points, the
 * uncorrected ratio must peak within a factor of two of one, and the corrected one must be one everywhere.
 */
public final class ScanCheck implements Check {
    private static final double POINTS = 40_000;
    private static final int LEAST_POINTS = 2000;
    private static final double ROUNDING = 1e-9;

    /** The histograms have bins of this width in log10 R, centred on its multiples from -HALF_BINS to HALF_BINS. */
    private static final double BIN = 0.1;

    private static final int HALF_BINS = 15;
    private static final double LEAST_DRAWN = 1e-4;

    /** Beam energies at which a fair share of the flat points is ordered. */
    private static final double DRELL_YAN = 500;

    private static final double QCD = 2000;

    private static final List<ScanProcess> MAIN_TEXT = List.of(
            new ScanProcess("<Z | q g g q~", TWO_QUARKS, 0),
            new ScanProcess("<Z | q q'~ | q' q~", TWO_QUARKS, 0),
            new ScanProcess("<H | g g g", TWO_GLUONS, 0),
            new ScanProcess("b g <t | W", TOP_DECAY, 0),
            new ScanProcess("<q~ g <q | Z", ONE_LINE, DRELL_YAN),
            new ScanProcess("q <g <q | Z", ONE_LINE, DRELL_YAN),
            new ScanProcess("<g <g g g g", DIJETS, QCD),
            new ScanProcess("q <g <g g q~", DIJETS, QCD),
            new ScanProcess("t <g <g g t~", ONE_LINE, QCD),
            new ScanProcess("<q~ g g g <q", DIJETS, QCD),
            new ScanProcess("q' g <q | <q~ q'~", DIJETS, QCD),
            new ScanProcess("t g <q | <q~ t~", ONE_LINE, QCD));

    private static final List<ScanProcess> APPENDIX = List.of(
            new ScanProcess("<Z | q g g g q~", TWO_QUARKS, 0),
            new ScanProcess("<Z | q g q'~ | q' q~", TWO_QUARKS, 0),
            new ScanProcess("<Z | q g g g g q~", TWO_QUARKS, 0),
            new ScanProcess("<Z | q g q'~ | q' g q~", TWO_QUARKS, 0),
            new ScanProcess("<H | g g g g", TWO_GLUONS, 0),
            new ScanProcess("<H | g g g g g", TWO_GLUONS, 0),
            new ScanProcess("b g g <t | W", TOP_DECAY, 0),
            new ScanProcess("b g g g <t | W", TOP_DECAY, 0),
            new ScanProcess("<q~ g g <q | Z", ONE_LINE, DRELL_YAN),
            new ScanProcess("<q~ g g g <q | Z", ONE_LINE, DRELL_YAN),
            new ScanProcess("<q~ g g g g <q", DIJETS, QCD),
            new ScanProcess("q' g <q | <q~ g q'~", DIJETS, QCD),
            new ScanProcess("t g <q | <q~ g t~", ONE_LINE, QCD),
            new ScanProcess("<g <g g g g g", DIJETS, QCD),
            new ScanProcess("q g <g <g g q~", DIJETS, QCD),
            new ScanProcess("t g <g <g g t~", ONE_LINE, QCD));

    @Override
    public String name() {
        return "scans";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        scan(MAIN_TEXT, Entry::sector, "scans", context, report);
        scan(APPENDIX, Entry::kind, "scans-high", context, report);
    }

    private static void scan(
            List<ScanProcess> processes,
            Function<Entry, String> part,
            String figure,
            Context context,
            Consumer<Verdict> report) {
        List<Figure> panels = new ArrayList<>();
        for (ScanProcess process : processes) {
            context.compare(process.name(), report, () -> {
                Ratios ratios = new Ratios(
                        process,
                        Math.max(LEAST_POINTS, context.scaled(POINTS)),
                        RandomStreams.of(context.seed(), 0, 0, process.name().hashCode()));
                context.report().ifPresent(page -> panels.add(draw(process, ratios, part)));
                return verdict(process, ratios, part);
            });
        }
        context.draw(figure, 2, panels);
    }

    private static Verdict verdict(ScanProcess process, Ratios ratios, Function<Entry, String> part) {
        double[] shares = histogram(ratios, Entry::ordered, Entry::plain);
        int fullest = 0;
        for (int bin = 0; bin < shares.length; bin++) {
            fullest = shares[bin] > shares[fullest] ? bin : fullest;
        }
        double peak = Math.pow(10, BIN * (fullest - HALF_BINS));
        double worst = ratios.entries.stream()
                .filter(Entry::ordered)
                .mapToDouble(entry -> Math.abs(entry.corrected() - 1))
                .max()
                .orElse(Double.NaN);
        double ordered = ratios.weightOf(Entry::ordered);
        return Verdict.of(
                process.name(),
                peak >= 0.5 && peak <= 2 && worst < ROUNDING,
                "ordered, %.1f%%: R peaks at %.2f, median %.2f, 68%% from %.2f to %.2f; corrected, one to %.0e%n"
                        + "unordered: median %.2f; %d points have no complete history%n%s",
                100 * ordered / ratios.weightOf(entry -> true),
                peak,
                ratios.quantile(true, 0.5),
                ratios.quantile(true, 0.16),
                ratios.quantile(true, 0.84),
                worst,
                ratios.quantile(false, 0.5),
                ratios.incomplete,
                parts(ratios, part).stream()
                        .map(name -> String.format(
                                Locale.ROOT, "%s %.1f%%", name, 100 * ratios.weightOf(isIn(name, part)) / ordered))
                        .collect(Collectors.joining(", ")));
    }

    private static Figure draw(ScanProcess process, Ratios ratios, Function<Entry, String> part) {
        Range range = Range.between(-BIN * (HALF_BINS + 0.5), BIN * (HALF_BINS + 0.5), false);
        Panel panel = new Panel(range, 320, "share of points", LEAST_DRAWN, 10, true).withXAxis("log10 R");
        panel.steps(series("ordered", Plots.BLACK, histogram(ratios, Entry::ordered, Entry::plain)), false);
        panel.steps(series("unordered", Plots.BLACK, histogram(ratios, e -> !e.ordered(), Entry::plain)), true);
        panel.steps(series("corrected", Plots.RED, histogram(ratios, Entry::ordered, Entry::corrected)), true);
        List<String> parts = parts(ratios, part);
        for (int n = 0; n < parts.size(); n++) {
            panel.steps(series(parts.get(n), n, histogram(ratios, isIn(parts.get(n), part), Entry::plain)), false);
        }
        return Figure.of(process.name(), panel);
    }

    private static Series series(String name, int colour, double[] shares) {
        return new Series(
                name,
                colour,
                IntStream.rangeClosed(-HALF_BINS, HALF_BINS)
                        .mapToObj(
                                bin -> new Series.Bin(BIN * (bin - 0.5), BIN * (bin + 0.5), shares[bin + HALF_BINS], 0))
                        .toList());
    }

    private static List<String> parts(Ratios ratios, Function<Entry, String> part) {
        return ratios.entries.stream()
                .filter(Entry::ordered)
                .map(part)
                .distinct()
                .sorted()
                .toList();
    }

    private static Predicate<Entry> isIn(String name, Function<Entry, String> part) {
        return entry -> entry.ordered() && part.apply(entry).equals(name);
    }

    /** Each bin's share of all points. An empty one has a share below the plots' range. */
    private static double[] histogram(Ratios ratios, Predicate<Entry> which, ToDoubleFunction<Entry> ratio) {
        double[] shares = new double[2 * HALF_BINS + 1];
        double total = ratios.weightOf(entry -> true);
        ratios.entries.stream().filter(which).forEach(entry -> {
            double bin = HALF_BINS + Math.rint(Math.log10(ratio.applyAsDouble(entry)) / BIN);
            if (bin >= 0 && bin < shares.length) {
                shares[(int) bin] += entry.weight() / total;
            }
        });
        return IntStream.range(0, shares.length)
                .mapToDouble(bin -> Math.max(shares[bin], LEAST_DRAWN))
                .toArray();
    }
}
