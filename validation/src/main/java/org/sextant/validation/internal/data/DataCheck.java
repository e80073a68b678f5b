package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;
import org.sextant.validation.internal.data.Distribution.Normalisation;

/**
 * Compares the showers with measurements. A curve is at hadron level if there is a file for it, and is otherwise made
 * here, at parton level. Nothing says how well an untuned shower should describe data, so there is no verdict.
 */
public final class DataCheck implements Check {
    @Override
    public String name() {
        return "data";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (Comparison comparison : Comparison.ALL) {
            context.compare(comparison.subject(), report, () -> compare(context, comparison), comparison.needs());
        }
    }

    private static Verdict compare(Context context, Comparison comparison) {
        List<String> names = comparison.analysis().observables().stream()
                .map(Distribution::name)
                .toList();
        Optional<Map<String, List<MeasuredBin>>> measured =
                comparison.table().map(table -> MeasurementTable.read(context.file(table), names));
        Map<String, double[]> edges =
                measured.map(DataCheck::edges).orElseGet(() -> Map.of(TopDecayMass.NAME, TopDecayMass.edges()));
        List<Prediction> predictions = new ArrayList<>();
        for (Curve curve : comparison.curves()) {
            Tallies tallies = new Tallies(comparison.analysis(), edges);
            Optional<Path> file = comparison.fileOf(curve).map(context.hadronLevel()::get);
            if (file.isPresent()) {
                predictions.add(read(file.get(), comparison, curve, tallies));
            } else if (curve.isOurs()) {
                predictions.add(shower(context, comparison, curve, tallies));
            }
        }
        Results results = new Results(
                comparison,
                measured.map(table -> List.copyOf(table.values()))
                        .orElseGet(() -> List.of(asReference(
                                TopDecayMass.edges(), predictions.get(0).bins().get(0)))),
                predictions);
        context.drawRatios("data-" + comparison.subject(), 3, results::panels);
        long exceeded = predictions.stream().mapToLong(Prediction::exceeded).sum();
        return exceeded == 0
                ? new Verdict(comparison.subject(), Status.MEASURED, results.table())
                : Verdict.of(comparison.subject(), false, "%s%n%d trial functions exceeded", results.table(), exceeded);
    }

    private static Prediction read(Path file, Comparison comparison, Curve curve, Tallies tallies) {
        boolean hadrons = comparison.table().isPresent();
        double pbPerWeight = HepMcReader.read(file, comparison.sample().energy(), hadrons, tallies::fill);
        boolean absolute = comparison.analysis().observables().stream()
                .anyMatch(observable -> observable.normalisation() == Normalisation.CROSS_SECTION);
        if (absolute && !(pbPerWeight > 0)) {
            throw new InputException(
                    file,
                    "it gives no cross section, and the measurement is in pb",
                    "Write the events with the attribute GenCrossSection.");
        }
        return new Prediction(curve, hadrons, tallies.events(), estimates(comparison, tallies, pbPerWeight), 0);
    }

    private static Prediction shower(Context context, Comparison comparison, Curve curve, Tallies tallies) {
        Comparison.Sample sample = comparison.sample();
        // Each curve has its own seed, since they are compared with each other as independent ones.
        RunSettings settings = context.settings()
                .withPasses(context.scaled(sample.passes()))
                .withSeed(context.seed() + comparison.curves().indexOf(curve));
        List<Path> files = sample.files().stream().map(context::file).toList();
        Summary summary = Execution.run(
                curve == Curve.MERGED
                        ? Planner.plan(Mode.MERGE, files, settings.withMergingScale(Comparison.MERGING_SCALE))
                        : Planner.plan(
                                Mode.SHOWER,
                                files.subList(0, 1),
                                settings.withShower(settings.shower().withGlobal(curve == Curve.GLOBAL))
                                        .withCorrections(curve == Curve.CORRECTED ? sample.corrections() : 0)),
                (done, all) -> {},
                tallies);
        return new Prediction(
                curve,
                false,
                tallies.events(),
                estimates(comparison, tallies, 1),
                summary.counts().overestimatesExceeded());
    }

    private static List<List<Estimate>> estimates(Comparison comparison, Tallies tallies, double pbPerWeight) {
        return comparison.analysis().observables().stream()
                .map(observable -> tallies.estimates(observable, pbPerWeight))
                .toList();
    }

    private static Map<String, double[]> edges(Map<String, List<MeasuredBin>> table) {
        Map<String, double[]> edges = new HashMap<>();
        table.forEach((name, bins) -> edges.put(
                name,
                DoubleStream.concat(
                                DoubleStream.of(bins.get(0).low()),
                                bins.stream().mapToDouble(MeasuredBin::high))
                        .toArray()));
        return edges;
    }

    private static List<MeasuredBin> asReference(double[] edges, List<Estimate> bins) {
        return IntStream.range(0, bins.size())
                .mapToObj(n -> new MeasuredBin(
                        edges[n],
                        edges[n + 1],
                        bins.get(n).value(),
                        bins.get(n).error(),
                        bins.get(n).error()))
                .toList();
    }
}
