package org.sextant.validation.internal.reference;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sextant.core.ShowerSettings;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.validation.internal.check.Agreement;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.PointPanels;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.observables.Histograms;

/** Compares the cross sections and distributions of plain showers, or of merged runs, with reference tables. */
public final class DistributionsCheck implements Check {
    private static final double TOTAL_ALLOWANCE = 0.02;
    private static final double BIN_ALLOWANCE = 0.03;

    /** For hadron beams below 6 GeV, and for their parton counts: Vincia treats heavy-quark thresholds differently. */
    private static final double SOFT_ALLOWANCE = 0.10;

    private static final double LOG10_SOFT = Math.log10(6);

    /** A bin is judged if the reference knows it to this share. */
    private static final double KNOWN = 0.10;

    /** At least twice as many as went into any reference table. */
    private static final int PASSES = 20;

    private static final String SCHEMES = "schemes";

    private record Case(String table, List<String> samples, UnaryOperator<RunSettings> settings, int passes) {
        Case(String table, List<String> samples, UnaryOperator<RunSettings> settings) {
            this(table, samples, settings, PASSES);
        }
    }

    private final Mode mode;
    private final String folder;
    private final List<Case> cases;

    private DistributionsCheck(Mode mode, String folder, List<Case> cases) {
        this.mode = mode;
        this.folder = folder;
        this.cases = cases;
    }

    public static DistributionsCheck ofShowers() {
        Stream<Case> sector = Stream.of("ee-jets", "pp-w", "pp-z", "pp-h", "pp-jets", "pp-ttbar", "pp-ttbar-decayed")
                .map(set -> new Case(set, Context.samples(set, 0), UnaryOperator.identity()));
        Case massive = new Case("ee-bb", List.of("samples-born/ee-bb.lhe.gz"), UnaryOperator.identity());
        Stream<Case> global = Stream.of("ee-jets", "pp-w")
                .map(set -> new Case(
                        set + "-global",
                        Context.samples(set, 0),
                        settings ->
                                settings.withShower(ShowerSettings.defaults().withGlobal(true))));
        return new DistributionsCheck(
                Mode.SHOWER,
                "shower",
                Stream.concat(Stream.concat(sector, Stream.of(massive)), global).toList());
    }

    public static DistributionsCheck ofMerging() {
        return new DistributionsCheck(
                Mode.MERGE,
                "merging",
                List.of(
                        merged("ee-jets", 3, ScaleDefinition.KT, 6),
                        merged("ee-jets", 3, ScaleDefinition.PT, 5),
                        merged("pp-w", 2, ScaleDefinition.KT, 20),
                        merged("pp-w", 2, ScaleDefinition.PT, 20),
                        merged("pp-z", 2, ScaleDefinition.KT, 30),
                        merged("pp-h", 2, ScaleDefinition.KT, 30),
                        merged("pp-jets", 1, ScaleDefinition.KT, 40),
                        merged("pp-ttbar", 1, ScaleDefinition.KT, 40)));
    }

    /** The tables of unitarised and NLO merging come from a second program, and are summed over the multiplicities.
     * Each gets twice the passes that went into it. */
    public static DistributionsCheck ofSchemes() {
        List<String> w = Context.samples("pp-w", 2);
        List<String> atNlo = Stream.concat(
                        Stream.of(0, 1).map(jets -> "samples/pp-w-nlo/" + jets + "j-nlo.lhe.gz"), w.stream())
                .toList();
        return new DistributionsCheck(
                Mode.MERGE,
                SCHEMES,
                List.of(
                        new Case(
                                "ee-jets-unitary-kt6",
                                Context.samples("ee-jets", 2),
                                run -> run.withMergingScale(6).withUnitary(true),
                                16),
                        new Case(
                                "pp-w-unitary-kt20",
                                w,
                                run -> run.withMergingScale(20).withUnitary(true),
                                10),
                        new Case(
                                "pp-w-nlo-kt20",
                                atNlo,
                                run -> run.withMergingScale(20).withKFactor(1),
                                8),
                        new Case(
                                "pp-w-nlo-unitary-kt20",
                                atNlo,
                                run -> run.withMergingScale(20).withKFactor(1).withUnitary(true),
                                8)));
    }

    private static Case merged(String set, int maxJets, ScaleDefinition definition, int scale) {
        return new Case(
                set + "-" + definition.name().toLowerCase(Locale.ROOT) + scale,
                Context.samples(set, maxJets),
                settings -> settings.withScaleDefinition(definition).withMergingScale(scale));
    }

    @Override
    public String name() {
        return folder;
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        for (Case c : cases) {
            String table = "reference/" + folder + "/" + c.table + ".tsv";
            String[] needs = Stream.concat(Stream.of(table), c.samples.stream()).toArray(String[]::new);
            context.compare(c.table, report, () -> compare(context, c, context.file(table)), needs);
        }
    }

    private Verdict compare(Context context, Case c, Path table) {
        boolean summed = folder.equals(SCHEMES);
        RunSettings settings = c.settings.apply(context.settings().withPasses(context.scaled(c.passes)));
        RunPlan plan = Planner.plan(mode, c.samples.stream().map(context::file).toList(), settings);
        HistogramSink sink = new HistogramSink(plan, mode == Mode.MERGE && !summed);
        Summary summary = Execution.run(plan, (done, all) -> {}, sink);
        Agreement agreement = new Agreement();
        PointPanels figure = new PointPanels();
        StringBuilder totals = new StringBuilder();
        for (ReferenceBin bin : ReferenceTable.read(table)) {
            if (bin.value() > 0 && bin.error() <= KNOWN * bin.value()) {
                Histograms ours = sink.of(bin.jets());
                Agreement.Point point = new Agreement.Point(
                        (bin.jets() != ReferenceBin.ALL_JETS ? bin.jets() + "-jet " : "") + bin.observable(),
                        bin.observable().equals("total") ? "[pb]" : "from " + bin.low(),
                        ours.sum(bin.observable(), bin.bin()),
                        ours.error(bin.observable(), bin.bin()),
                        bin.value(),
                        bin.error(),
                        allowance(bin, plan.model().beams().hasHadron()));
                agreement.add(point);
                if (!bin.observable().equals("total")) {
                    figure.add(point, bin.low(), bin.high());
                }
                if (mode == Mode.MERGE && bin.observable().equals("total")) {
                    totals.append(point.describe()).append('\n');
                }
            }
        }
        context.drawRatios(
                folder + "-" + c.table,
                3,
                () -> figure.panels(
                        c.table,
                        summed ? "a second program" : "Vincia with stated changes",
                        group -> group.replaceFirst("^.* ", ""),
                        "pb in the bin",
                        false));
        return agreement.verdict(c.table, totals.toString(), summary.counts().overestimatesExceeded());
    }

    private static double allowance(ReferenceBin bin, boolean hasHadron) {
        String observable = bin.observable();
        if (observable.equals("total")) {
            return TOTAL_ALLOWANCE;
        }
        boolean soft = observable.equals("partons")
                || observable.equals("quarks")
                || (observable.startsWith("log10_") && bin.low() < LOG10_SOFT);
        return hasHadron && soft ? SOFT_ALLOWANCE : BIN_ALLOWANCE;
    }
}
