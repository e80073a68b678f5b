package org.sextant.validation.internal.study;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

/**
 * With unordered pairs and automatic corrections, a prediction must not depend on the merging scale. Each sample set is
 * merged at its generation cut and at four times that. For W and Z the total may move by 3%, and a well-filled bin of
 * the first two jet rates by 12%; the other sets are only measured. Beside them stand the same figures with the default
 * options, and those that Pythia 8.312 gave on the same files.
 */
public final class ScaleIndependenceCheck implements Check {
    private static final double TOTAL_ALLOWANCE = 0.03;
    private static final double BIN_ALLOWANCE = 0.12;
    private static final double SCALE_FACTOR = 4;
    private static final String RECOMMENDED = "--unordered --mec auto";
    private static final String PEER_TABLE = "pythia-scale-dependence.tsv";

    private record SampleSet(String name, int maxJets, double lowScale, int passes, boolean judged) {}

    private static final List<SampleSet> SETS = List.of(
            new SampleSet("pp-w", 2, 10, 4, true),
            new SampleSet("pp-z", 2, 10, 8, true),
            new SampleSet("ee-jets", 2, 3, 2, false),
            new SampleSet("pp-h", 2, 10, 5, false),
            new SampleSet("pp-ttbar", 1, 20, 3, false));

    private record Merged(ScaleDependence dependence, long overestimatesExceeded) {}

    @Override
    public String name() {
        return "independence";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        List<Figure> panels = new ArrayList<>();
        for (SampleSet set : SETS) {
            List<String> files = Context.samples(set.name, set.maxJets);
            context.compare(set.name, report, () -> compare(context, set, files, panels), files.toArray(String[]::new));
        }
        context.draw("scale-independence", 2, panels);
    }

    private static Verdict compare(Context context, SampleSet set, List<String> names, List<Figure> panels) {
        List<Path> files = names.stream().map(context::file).toList();
        RunSettings settings = context.settings()
                .withPasses(context.scaled(set.passes))
                .withMergingScale(set.lowScale)
                .withMergingScaleVariations(List.of(SCALE_FACTOR * set.lowScale));
        Merged recommended = merge(
                files,
                settings.withShower(settings.shower().withUnordered(true)).withAutomaticCorrections());
        Merged plain = merge(files, settings);
        Map<String, ScaleDependence> rows = new LinkedHashMap<>();
        rows.put(RECOMMENDED, recommended.dependence);
        rows.put("defaults", plain.dependence);
        for (String scheme : List.of("CKKW-L", "UMEPS")) {
            rows.put("Pythia's " + scheme, ofPythia(set, scheme, plain.dependence.bins()));
        }
        StringBuilder text = new StringBuilder(
                String.format(Locale.ROOT, "kT %.0f over %.0f GeV%n", set.lowScale, SCALE_FACTOR * set.lowScale));
        rows.forEach((name, row) -> text.append(String.format(Locale.ROOT, "%-23s %s%n", name, row.describe())));
        if (context.report().isPresent()) {
            panels.add(draw(set, 0, rows));
            panels.add(draw(set, 1, rows));
        }
        long exceeded = recommended.overestimatesExceeded + plain.overestimatesExceeded;
        if (set.judged) {
            return agreement(recommended.dependence).verdict(set.name, text.toString(), exceeded);
        }
        return new Verdict(
                set.name,
                exceeded == 0 ? Verdict.Status.MEASURED : Verdict.Status.DISAGREES,
                text + (exceeded + " trial functions exceeded"));
    }

    private static Merged merge(List<Path> files, RunSettings settings) {
        RunPlan plan = Planner.plan(Mode.MERGE, files, settings);
        TwoScaleRates rates = new TwoScaleRates(new RateBins(
                plan.model().beams().hasHadron(), plan.model().beams().sqrtS()));
        long exceeded = Execution.run(plan, (done, all) -> {}, rates).counts().overestimatesExceeded();
        return new Merged(rates.dependence(), exceeded);
    }

    private static Agreement agreement(ScaleDependence dependence) {
        Agreement agreement = new Agreement();
        ScaleDependence.Bin total = dependence.total();
        agreement.add(new Agreement.Point("total", "", total.ratio(), total.error(), 1, 0, TOTAL_ALLOWANCE));
        for (int rate = 0; rate < 2; rate++) {
            for (int n : dependence.wellFilled(rate)) {
                ScaleDependence.Bin bin = dependence.of(rate, n);
                agreement.add(new Agreement.Point(
                        "jet rate " + (rate + 1), dependence.range(n), bin.ratio(), bin.error(), 1, 0, BIN_ALLOWANCE));
            }
        }
        return agreement;
    }

    /** The table's columns are the set, the scheme, and then those of a bin. */
    private static ScaleDependence ofPythia(SampleSet set, String scheme, RateBins bins) {
        List<ScaleDependence.Bin> ratios =
                new ArrayList<>(Collections.nCopies(RateBins.COUNT, new ScaleDependence.Bin(0, Double.NaN, 0)));
        try (InputStream table = Objects.requireNonNull(ScaleIndependenceCheck.class.getResourceAsStream(PEER_TABLE))) {
            new String(table.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.split("\t", -1))
                    .filter(row -> row[0].equals(set.name) && row[1].equals(scheme))
                    .forEach(row -> ratios.set(
                            Integer.parseInt(row[2]),
                            new ScaleDependence.Bin(
                                    Double.parseDouble(row[3]),
                                    Double.parseDouble(row[4]),
                                    Double.parseDouble(row[5]))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new ScaleDependence(bins, ratios);
    }

    private static Figure draw(SampleSet set, int rate, Map<String, ScaleDependence> rows) {
        double right = set.name.startsWith("pp") ? 400 : 60;
        String label = String.format(Locale.ROOT, "at %.0f / at %.0f GeV", set.lowScale, SCALE_FACTOR * set.lowScale);
        Panel panel = new Panel(Range.between(1, right, true), 260, label, 0.6, 2, false).withXAxis("kT [GeV]");
        panel.line(Panel.INK, new double[] {1, right}, new double[] {1, 1});
        int colour = 0;
        for (Map.Entry<String, ScaleDependence> row : rows.entrySet()) {
            if (row.getKey().equals(RECOMMENDED)) {
                panel.points(row.getValue().series(row.getKey(), colour++, rate));
            } else {
                panel.steps(row.getValue().series(row.getKey(), colour, rate), colour++ > 1);
            }
        }
        return Figure.of(set.name + ", " + (rate == 0 ? "first" : "second") + " extra jet", panel);
    }
}
