package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.sextant.core.InputException;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.hadron.PythiaInstallation;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * L3's event shapes and ATLAS's Z + jets, with and without unordered pairs and automatic corrections. The events are
 * hadronised, with no underlying event, if Pythia is installed. Nothing says how well they should fit, so there is no
 * verdict.
 */
public final class RecommendedOptionsCheck implements Check {
    private static final String Z_JETS = "atlas-z-jets";
    private static final List<String> SUBJECTS = List.of("l3-udsc", Z_JETS);

    @Override
    public String name() {
        return "recommended";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (Comparison comparison : Comparison.ALL) {
            if (SUBJECTS.contains(comparison.subject())) {
                context.compare(comparison.subject(), report, () -> compare(context, comparison), comparison.needs());
            }
        }
    }

    private static Verdict compare(Context context, Comparison comparison) {
        Measurement measurement = Measurement.read(
                comparison.analysis(), context.file(comparison.table().orElseThrow()));
        boolean merges = comparison.subject().equals(Z_JETS);
        List<Prediction> predictions = new ArrayList<>();
        for (Curve curve : merges
                ? List.of(Curve.MERGED, Curve.RECOMMENDED)
                : List.of(Curve.SECTOR, Curve.UNORDERED, Curve.RECOMMENDED)) {
            predictions.add(predict(context, comparison, curve, merges, measurement.newTallies()));
        }
        Results results = new Results(comparison, List.copyOf(measurement.bins().values()), predictions);
        context.drawRatios("recommended-" + comparison.subject(), 3, results::panels);
        String text = results.table() + (merges ? jetCounts(comparison, predictions) : "");
        long exceeded = predictions.stream().mapToLong(Prediction::exceeded).sum();
        return exceeded == 0
                ? new Verdict(comparison.subject(), Verdict.Status.MEASURED, text)
                : Verdict.of(comparison.subject(), false, "%s%n%d trial functions exceeded", text, exceeded);
    }

    private static Prediction predict(
            Context context, Comparison comparison, Curve curve, boolean merges, Tallies tallies) {
        RunSettings settings =
                context.settings().withPasses(context.scaled(comparison.sample().passes()));
        settings = settings.withShower(
                settings.shower().withUnordered(curve == Curve.UNORDERED || curve == Curve.RECOMMENDED));
        settings = curve == Curve.RECOMMENDED ? settings.withAutomaticCorrections() : settings;
        boolean hadrons = hasPythia();
        if (hadrons) {
            settings = settings.withHadronisation(
                    Hadronisation.defaults().withShortRecord(true).withSetting("PartonLevel:MPI = off"));
        }
        List<Path> files =
                comparison.sample().files().stream().map(context::file).toList();
        long exceeded = Execution.run(
                        merges
                                ? Planner.plan(Mode.MERGE, files, settings.withMergingScale(Comparison.MERGING_SCALE))
                                : Planner.plan(Mode.SHOWER, files, settings),
                        (done, all) -> {},
                        tallies)
                .counts()
                .overestimatesExceeded();
        List<List<Estimate>> bins = comparison.analysis().observables().stream()
                .map(observable -> tallies.estimates(observable, 1))
                .toList();
        return new Prediction(curve, hadrons, tallies.events(), bins, exceeded);
    }

    /** Each curve's cross sections for at least 0, 1 and 2 jets. */
    private static String jetCounts(Comparison comparison, List<Prediction> predictions) {
        int inclusive = comparison.analysis().observables().stream()
                .map(Distribution::name)
                .toList()
                .indexOf("jets_inclusive");
        StringBuilder text = new StringBuilder();
        for (Prediction prediction : predictions) {
            text.append('\n').append(prediction.label()).append(", pb with at least 0, 1 and 2 jets:");
            for (Estimate bin : prediction.bins().get(inclusive).subList(0, 3)) {
                text.append(String.format(Locale.ROOT, "  %.1f +- %.1f", bin.value(), bin.error()));
            }
        }
        return text.toString();
    }

    private static boolean hasPythia() {
        try {
            PythiaInstallation.find(Optional.empty(), System.getenv());
            return true;
        } catch (InputException absent) {
            return false;
        }
    }
}
