package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Tune;
import org.sextant.merging.internal.hadron.PythiaInstallation;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;

/** Holds the events of {@code --hadronise} against measurements, and counts those that are lost. It needs Pythia. */
public final class WholeEventsCheck implements Check {
    /** Its curves are ours and, if there is a file of its events, that of Pythia's own merging. */
    static final Comparison Z_JETS = new Comparison(
            "z-jets",
            new AtlasZEvents(true),
            Optional.of(AtlasZEvents.TABLE),
            "ATLAS",
            new Comparison.Sample("pp-z", Context.samples("pp-z", 2), 13000, 1, 0));

    private static final Comparison D0 = new Comparison(
            "d0-phi-star",
            new D0PhiStar(),
            Optional.of("reference/data/d0-phi-star.tsv"),
            "D0",
            Comparison.Sample.born("ppbar-mumu", 1960, 1, 0));

    /**
     * The runs whose mean is judged, each with as many events as Pythia's. One alone scatters by 0.3 in chi^2 per bin
     * and by up to 4% in a density, which is much of either limit.
     */
    private static final int RUNS = 9;

    /** By how much our chi^2 per bin may exceed that of Pythia's merging. */
    private static final double MARGIN = 0.5;

    /** By how much a density may differ from the measured one, as a mean over its bins. */
    private static final double DENSITY_TOLERANCE = 0.05;

    private static final BiPredicate<String, MeasuredBin> PT = named(AtlasZEvents.PT);
    private static final BiPredicate<String, MeasuredBin> PHI_STAR = named(AtlasZEvents.PHI_STAR);
    private static final BiPredicate<String, MeasuredBin> UNDERLYING =
            PT.or(PHI_STAR).negate();

    /** The regions to which pT0 was fitted. */
    private static final BiPredicate<String, MeasuredBin> FITTED = named("(toward|trans_min).*");

    @Override
    public String name() {
        return "whole-events";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        try {
            PythiaInstallation.find(Optional.empty(), System.getenv());
        } catch (InputException absent) {
            report.accept(Verdict.skipped("all", "needs Pythia 8.3, with pythia8-config on the PATH"));
            return;
        }
        context.compare(Z_JETS.subject(), report, () -> zJets(context), Z_JETS.needs());
        context.compare(D0.subject(), report, () -> d0(context), D0.needs());
        context.compare(
                HadronSpeed.SUBJECT,
                report,
                () -> HadronSpeed.measure(context),
                Z_JETS.sample().files().toArray(String[]::new));
        LostEvents.compareAll(context, report);
    }

    private static Verdict zJets(Context context) {
        Measurement atlas = Measurement.read(Z_JETS.analysis(), context.file(AtlasZEvents.TABLE));
        StringBuilder text = new StringBuilder(String.format(
                "%-14s %7s %14s %14s %14s %14s %14s %10s",
                "chi2 per bin", "events", "underlying", "fitted half", "other half", "Z pT", "phi*", "pT < 2 GeV"));
        List<Tallies> runs = new ArrayList<>();
        for (int n = 0; n < RUNS; n++) {
            runs.add(hadronise(context, Z_JETS, atlas, context.settings().withSeed(context.seed() + n)));
            text.append(row("seed " + (context.seed() + n), atlas, runs.subList(n, n + 1)));
        }
        text.append(row("their mean", atlas, runs));
        List<Prediction> curves = new ArrayList<>(List.of(prediction(Curve.MERGED, atlas, runs.get(0))));
        boolean agrees = true;
        Path file = Z_JETS.fileOf(Curve.PYTHIA_MERGED)
                .map(context.hadronLevel()::get)
                .orElse(null);
        if (file != null) {
            Tallies theirs = atlas.newTallies();
            HepMcReader.read(file, Z_JETS.sample().energy(), true, theirs::fill);
            curves.add(prediction(Curve.PYTHIA_MERGED, atlas, theirs));
            text.append(row("Pythia merged", atlas, List.of(theirs)));
            agrees = Stream.of(UNDERLYING, PT, PHI_STAR)
                    .allMatch(bins -> chiSquared(atlas, runs, bins).mean()
                            <= atlas.chiSquared(theirs, bins).mean() + MARGIN);
        }
        text.append("\nSextant's densities over the measured ones, in number and in pT:");
        for (String region : AtlasZEvents.REGIONS) {
            text.append(String.format("%n%-14s", region));
            for (String density : List.of(region + "_count", region + "_sum_pt")) {
                double ratio = mean(runs, run -> atlas.ratio(run, named(density)));
                double variance = mean(runs, run -> Math.pow(atlas.ratioError(run, named(density)), 2)) / RUNS;
                text.append(String.format(Locale.ROOT, "   %.3f +- %.3f", ratio, Math.sqrt(variance)));
                agrees &= Math.abs(ratio - 1) <= DENSITY_TOLERANCE;
            }
        }
        text.append(file == null ? "\nOnly the densities are judged: --hadron-level has no events of Pythia's." : "");
        draw(context, Z_JETS, atlas, curves);
        return Verdict.of(Z_JETS.subject(), agrees, "%s", text).inconclusiveUnless(context.effort() >= 1);
    }

    /** The sample is showered and not merged, and no peer is at hand, so there is no verdict. */
    private static Verdict d0(Context context) {
        Measurement d0 = Measurement.read(D0.analysis(), context.file(D0.table().orElseThrow()));
        BiPredicate<String, MeasuredBin> fitted = named(TuneCheck.D0_FITTED);
        StringBuilder text = new StringBuilder(String.format(
                "%-14s %7s %14s %14s %10s", "chi2 per bin", "events", "fitted bins", "other bins", "first bins"));
        for (Tune tune : Tune.values()) {
            Tallies ours = hadronise(context, D0, d0, context.settings().withTune(tune));
            text.append(String.format(
                    Locale.ROOT,
                    "%n--tune %-7s %7d %14s %14s %10.2f",
                    tune.key(),
                    ours.events(),
                    d0.chiSquared(ours, fitted).perBin(),
                    d0.chiSquared(ours, fitted.negate()).perBin(),
                    d0.ratio(ours, (name, bin) -> bin.low() == 0)));
            if (tune == Tune.HADRON) {
                draw(context, D0, d0, List.of(prediction(Curve.SECTOR, d0, ours)));
            }
        }
        return new Verdict(D0.subject(), Status.MEASURED, text.toString());
    }

    private static Tallies hadronise(
            Context context, Comparison comparison, Measurement measurement, RunSettings start) {
        List<Path> files =
                comparison.sample().files().stream().map(context::file).toList();
        RunSettings settings = start.withHadronisation(Hadronisation.defaults().withShortRecord(true))
                .withPasses(context.scaled(1));
        if (context.effort() < 1) {
            settings = settings.withMaxEvents(context.scaled(10_000));
        }
        Tallies tallies = measurement.newTallies();
        Execution.run(
                files.size() > 1
                        ? Planner.plan(Mode.MERGE, files, settings.withMergingScale(Comparison.MERGING_SCALE))
                        : Planner.plan(Mode.SHOWER, files, settings),
                (done, all) -> {},
                tallies);
        return tallies;
    }

    /** The bins of the observables whose names match a pattern. */
    private static BiPredicate<String, MeasuredBin> named(String pattern) {
        return (name, bin) -> name.matches(pattern);
    }

    /** The means over some runs. */
    private static String row(String label, Measurement atlas, List<Tallies> runs) {
        StringBuilder row =
                new StringBuilder(String.format(Locale.ROOT, "%n%-14s %7.0f", label, mean(runs, Tallies::events)));
        Stream.of(UNDERLYING, FITTED, UNDERLYING.and(FITTED.negate()), PT, PHI_STAR)
                .forEach(bins -> row.append(
                        String.format(" %14s", chiSquared(atlas, runs, bins).perBin())));
        double firstBin = mean(runs, run -> atlas.ratio(run, PT.and((name, bin) -> bin.low() == 0)));
        return row + String.format(Locale.ROOT, " %10.2f", firstBin);
    }

    /** Each run is scored apart, since chi^2 per bin grows with the number of events. */
    private static ChiSquared chiSquared(Measurement atlas, List<Tallies> runs, BiPredicate<String, MeasuredBin> bins) {
        return runs.stream().map(run -> atlas.chiSquared(run, bins)).reduce(ChiSquared.NONE, ChiSquared::plus);
    }

    private static double mean(List<Tallies> runs, ToDoubleFunction<Tallies> figure) {
        return runs.stream().mapToDouble(figure).average().orElseThrow();
    }

    private static Prediction prediction(Curve curve, Measurement measurement, Tallies tallies) {
        List<List<Estimate>> bins = measurement.analysis().observables().stream()
                .map(observable -> tallies.estimates(observable, 1))
                .toList();
        return new Prediction(curve, true, tallies.events(), bins, 0);
    }

    private static void draw(Context context, Comparison comparison, Measurement measurement, List<Prediction> curves) {
        Results results = new Results(comparison, List.copyOf(measurement.bins().values()), curves);
        context.drawRatios("whole-events-" + comparison.subject(), 3, results::panels);
    }
}
