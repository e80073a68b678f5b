package org.sextant.validation.internal.nlo;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.SubtractionResult;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.observables.Momentum;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.sums.Sums;
import org.sextant.merging.internal.weight.WeightLayout;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.reference.TextFiles;

/** Measures NLO-merged W + jets: its rates beside fixed order, and how its total depends on the merging scale. */
public final class NloRatesCheck implements Check {
    private static final String TABLE = "samples/pp-w-nlo/fixed-order.tsv";
    private static final List<String> FILES = Stream.concat(
                    Stream.of("samples/pp-w-nlo/0j-nlo.lhe.gz", "samples/pp-w-nlo/1j-nlo.lhe.gz"),
                    Context.samples("pp-w", 2).stream())
            .toList();

    private static final double JET_RADIUS = 0.4;
    private static final double LARGEST_SHIFT = 0.03;
    private static final double LARGEST_NEGATIVE_SHARE = 0.07;
    private static final int PASSES = 2;

    /** For each rate: the sum of the weights, of their squares, and of the weights if the input event is measured. */
    private static final int CELLS = 3;

    /** A row of the table. */
    private record Rate(String observable, double cut, String fixedOrder, String inEvents) {
        boolean holds(EventMeasures event) {
            return observable.equals("pt_w")
                    ? event.systemPt() > cut
                    : event.antiKtJets(JET_RADIUS, cut) >= (observable.equals("jets_ge_1") ? 1 : 2);
        }
    }

    @Override
    public String name() {
        return "nlo";
    }

    @Override
    public void run(Context context, Consumer<Verdict> report) {
        String[] files = FILES.toArray(String[]::new);
        context.compare(
                "rates",
                report,
                () -> rates(context),
                Stream.concat(FILES.stream(), Stream.of(TABLE)).toArray(String[]::new));
        context.compare("negative weights", report, () -> negativeWeights(context), files);
        context.compare("unitary total", report, () -> unitaryTotal(context), files);
        context.compare("merging scale, plain", report, () -> shift(context, "merging scale, plain", false), files);
        context.compare(
                "merging scale, recommended", report, () -> shift(context, "merging scale, recommended", true), files);
    }

    private static RunPlan plan(Context context, UnaryOperator<RunSettings> change) {
        RunSettings settings = context.settings().withMergingScale(20).withPasses(context.scaled(PASSES));
        return Planner.plan(Mode.MERGE, FILES.stream().map(context::file).toList(), change.apply(settings));
    }

    private static Summary merged(Context context, UnaryOperator<RunSettings> change) {
        return Execution.run(plan(context, change), (done, all) -> {});
    }

    private static Verdict rates(Context context) {
        List<Rate> rates = new ArrayList<>();
        for (String line : TextFiles.lines(context.file(TABLE))) {
            String[] row = line.split("\t", -1);
            if (row[0].equals("1j-nlo") && !row[3].equals("-")) {
                rates.add(new Rate(
                        row[1], Double.parseDouble(row[3]), row[5] + " +- " + row[6], row[7] + " +- " + row[8]));
            }
        }
        Sums total = new Sums(CELLS * rates.size());
        // One pass, so that the events are independent.
        Execution.run(plan(context, settings -> settings.withPasses(1)), (done, all) -> {}, new EventSink<Sums>() {
            @Override
            public Sums newBatch() {
                return new Sums(total.size());
            }

            @Override
            public void add(Sums batch, ShoweredEvent event) {
                EventMeasures measures = new EventMeasures(event.toRecord());
                EventMeasures unshowered = measure(event.input());
                for (int n = 0; n < rates.size(); n++) {
                    double weight = rates.get(n).holds(measures) ? event.weights[WeightLayout.NOMINAL] : 0;
                    batch.add(CELLS * n, weight);
                    batch.add(CELLS * n + 1, weight * weight);
                    batch.add(CELLS * n + 2, rates.get(n).holds(unshowered) ? event.weights[WeightLayout.NOMINAL] : 0);
                }
            }

            @Override
            public void commit(Sums batch, CrossSection soFar) {
                total.add(batch);
            }
        });
        String lines = IntStream.range(0, rates.size())
                .mapToObj(n -> String.format(
                        Locale.ROOT,
                        "%s above %.0f GeV: merged %.0f +- %.0f pb (%.0f unshowered);"
                                + " fixed order %s; POWHEG's events %s",
                        rates.get(n).observable,
                        rates.get(n).cut,
                        total.value(CELLS * n),
                        Math.sqrt(total.value(CELLS * n + 1)),
                        total.value(CELLS * n + 2),
                        rates.get(n).fixedOrder,
                        rates.get(n).inEvents))
                .collect(Collectors.joining("\n"));
        return new Verdict("rates", Verdict.Status.MEASURED, lines);
    }

    /** The W recoils against all partons, so it has the pT of their sum. */
    private static EventMeasures measure(Event input) {
        List<Momentum> partons = input.particles().stream()
                .filter(p -> p.status() == Particle.FINAL && Pdg.isParton(p.id()))
                .map(p -> new Momentum(p.px(), p.py(), p.pz(), p.e()))
                .toList();
        return new EventMeasures(
                partons,
                partons.stream().reduce(Momentum::plus).map(Momentum::pt).orElse(0.0));
    }

    private static Verdict negativeWeights(Context context) {
        SubtractionResult plain =
                merged(context, UnaryOperator.identity()).subtractions().orElseThrow();
        return Verdict.of(
                "negative weights",
                plain.negativeShare() <= LARGEST_NEGATIVE_SHARE,
                "%.1f%% of the weight is negative; %d events are worth %.0f",
                100 * plain.negativeShare(),
                plain.eventsOut(),
                plain.effectiveEvents());
    }

    private static Verdict unitaryTotal(Context context) {
        RunPlan plan = plan(context, settings -> settings.withUnitary(true));
        Summary merged = Execution.run(plan, (done, all) -> {});
        double atNlo = plan.files().get(0).total().crossSectionPb();
        long incomplete = merged.multiplicities().stream()
                .mapToLong(MultiplicityResult::eventsIncomplete)
                .sum();
        return Verdict.of(
                "unitary total",
                Math.abs(merged.crossSectionPb() / atNlo - 1) < 1e-12,
                "%.6f pb merged, %.6f pb at NLO; %d events have no clustering; %.1f%% of the weight is negative",
                merged.crossSectionPb(),
                atNlo,
                incomplete,
                100 * merged.subtractions().orElseThrow().negativeShare());
    }

    /** The two runs share their input events, so the error that treats them as independent is too large. */
    private static Verdict shift(Context context, String subject, boolean recommended) {
        UnaryOperator<RunSettings> options = settings -> recommended
                ? settings.withShower(settings.shower().withUnordered(true)).withAutomaticCorrections()
                : settings;
        Summary low = merged(context, settings -> options.apply(settings).withMergingScale(10));
        Summary high = merged(context, settings -> options.apply(settings).withMergingScale(40));
        double ratio = low.crossSectionPb() / high.crossSectionPb();
        double error = ratio
                * Math.hypot(
                        low.crossSectionErrorPb() / low.crossSectionPb(),
                        high.crossSectionErrorPb() / high.crossSectionPb());
        Verdict verdict = Verdict.of(
                subject,
                Math.abs(ratio - 1) <= LARGEST_SHIFT,
                "%.0f pb at 40 GeV and %.0f pb at 10 GeV: %+.1f%% +- %.1f%%",
                high.crossSectionPb(),
                low.crossSectionPb(),
                100 * (ratio - 1),
                100 * error);
        return recommended
                ? verdict.seeing(LARGEST_SHIFT + 2 * error, "in the total")
                : new Verdict(subject, Verdict.Status.MEASURED, verdict.figures());
    }
}
