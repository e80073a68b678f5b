package org.sextant.validation.internal.study;

import static org.sextant.validation.internal.study.JetRates.BINS_PER_OCTAVE;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Plots;
import org.sextant.plots.Series;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.study.JetRates.Ratio;

/**
 * Merges each sample set at three merging scales, a factor of two apart, and measures the step in the jet rates at
 * each: the ratio to the plain shower in the half octave above the scale, over that in the half octave below. In
 * brackets is the step without the events whose histories are unordered. Nothing says how large a step should be, so
 * there is no verdict.
 */
public final class MergingScaleStudy implements Check {
    private static final int SCALES = 3;
    private static final int PASSES = 6;

    /** The jet rates start this many octaves below the lowest merging scale. */
    private static final int OCTAVES_BELOW = 1;

    private static final double PLOT_TOP = 3;

    private record SampleSet(String name, int maxJets, int bornJets, double lowestScale) {
        boolean hasHadron() {
            return name.startsWith("pp");
        }

        JetRates newRates() {
            return new JetRates(hasHadron(), bornJets, lowestScale / (1 << OCTAVES_BELOW));
        }
    }

    private static final List<SampleSet> SETS = List.of(
            new SampleSet("ee-jets", 3, 2, 3),
            new SampleSet("pp-w", 3, 0, 10),
            new SampleSet("pp-z", 2, 0, 10),
            new SampleSet("pp-h", 2, 0, 15),
            new SampleSet("pp-jets", 1, 2, 20),
            new SampleSet("pp-ttbar", 1, 0, 20));

    @Override
    public String name() {
        return "scales";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        List<Figure> panels = new ArrayList<>();
        for (SampleSet set : SETS) {
            List<String> files = Context.samples(set.name, set.maxJets);
            context.compare(set.name, report, () -> study(context, set, files, panels), files.toArray(String[]::new));
        }
        context.draw("jet-rates", 2, panels);
    }

    private static Verdict study(Context context, SampleSet set, List<String> names, List<Figure> panels) {
        List<Path> files = names.stream().map(context::file).toList();
        RunSettings settings = context.settings().withPasses(context.scaled(PASSES));
        JetRates plain = set.newRates();
        // The plain shower is the denominator of every ratio, so it gets more events.
        RunSettings forPlain = settings.withPasses(2 * settings.passes()).withSeed(settings.seed() + 1);
        long exceeded = Execution.run(
                        Planner.plan(Mode.SHOWER, files.subList(0, 1), forPlain), (done, all) -> {}, plain)
                .counts()
                .overestimatesExceeded();
        List<JetRates> merged = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (int n = 0; n < SCALES; n++) {
            double scale = set.lowestScale * (1 << n);
            merged.add(set.newRates());
            Summary summary = Execution.run(
                    Planner.plan(Mode.MERGE, files, settings.withMergingScale(scale)),
                    (done, all) -> {},
                    merged.get(n));
            exceeded += summary.counts().overestimatesExceeded();
            text.append(String.format(
                    Locale.ROOT,
                    "kT %3.0f GeV: %.5g +- %.2g pb; step in the first jet rate %s, in the second %s%n",
                    scale,
                    summary.crossSectionPb(),
                    summary.crossSectionErrorPb(),
                    step(merged.get(n), plain, 0, n),
                    step(merged.get(n), plain, 1, n)));
            summary.warnings()
                    .forEach(warning -> text.append("  ").append(warning).append('\n'));
        }
        if (context.report().isPresent()) {
            IntStream.range(0, JetRates.RATES).forEach(rate -> panels.add(draw(set, rate, merged, plain)));
        }
        return new Verdict(
                set.name,
                exceeded == 0 ? Verdict.Status.MEASURED : Verdict.Status.DISAGREES,
                text + (exceeded + " trial functions exceeded"));
    }

    private static String step(JetRates merged, JetRates plain, int rate, int scale) {
        int edge = (OCTAVES_BELOW + scale) * BINS_PER_OCTAVE;
        Ratio below = merged.over(plain, rate, edge - BINS_PER_OCTAVE / 2, edge);
        Ratio above = merged.over(plain, rate, edge, edge + BINS_PER_OCTAVE / 2);
        double step = above.value() / below.value();
        double error = step * Math.hypot(above.error() / above.value(), below.error() / below.value());
        double ordered = step
                * (1 - merged.unorderedShare(rate, edge, edge + BINS_PER_OCTAVE / 2))
                / (1 - merged.unorderedShare(rate, edge - BINS_PER_OCTAVE / 2, edge));
        return String.format(
                Locale.ROOT, "%+.0f +- %.0f%% (%+.0f%%)", 100 * (step - 1), 100 * error, 100 * (ordered - 1));
    }

    private static Figure draw(SampleSet set, int rate, List<JetRates> merged, JetRates plain) {
        Range range = Range.between(plain.kT(0), plain.kT(JetRates.BINS), true);
        Panel panel = new Panel(range, 300, "merged / plain shower", 0.5, PLOT_TOP, false).withXAxis("kT [GeV]");
        for (int n = 0; n < SCALES; n++) {
            List<Series.Bin> bins = new ArrayList<>();
            for (int bin = 0; bin < JetRates.BINS; bin++) {
                Ratio ratio = merged.get(n).over(plain, rate, bin, bin + 1);
                if (ratio.error() < 0.3) {
                    bins.add(new Series.Bin(plain.kT(bin), plain.kT(bin + 1), ratio.value(), ratio.error()));
                }
            }
            double scale = set.lowestScale * (1 << n);
            if (!bins.isEmpty()) {
                panel.points(new Series(String.format(Locale.ROOT, "%.0f GeV", scale), n, bins));
            }
            panel.line(Plots.colour(n), new double[] {scale, scale}, new double[] {0.5, 0.85 * PLOT_TOP});
        }
        return Figure.of(set.name + ", " + (rate == 0 ? "first" : "second") + " extra jet", panel);
    }
}
