package org.sextant.validation.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.validation.internal.check.Check;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.check.Verdict.Status;
import org.sextant.validation.internal.closure.ClosureCheck;
import org.sextant.validation.internal.data.DataCheck;
import org.sextant.validation.internal.data.RecommendedOptionsCheck;
import org.sextant.validation.internal.data.TuneCheck;
import org.sextant.validation.internal.data.WholeEventsCheck;
import org.sextant.validation.internal.expansion.ExpansionCheck;
import org.sextant.validation.internal.expansion.FirstBranchingCheck;
import org.sextant.validation.internal.nlo.FirstOrderCheck;
import org.sextant.validation.internal.nlo.HardnessCheck;
import org.sextant.validation.internal.nlo.NloRatesCheck;
import org.sextant.validation.internal.reference.DeepHistoriesCheck;
import org.sextant.validation.internal.reference.DistributionsCheck;
import org.sextant.validation.internal.reference.HistoriesCheck;
import org.sextant.validation.internal.reference.RatesCheck;
import org.sextant.validation.internal.scan.LimitsCheck;
import org.sextant.validation.internal.scan.ScanCheck;
import org.sextant.validation.internal.speed.MatrixElementSpeed;
import org.sextant.validation.internal.speed.MatrixElementTables;
import org.sextant.validation.internal.study.BandCheck;
import org.sextant.validation.internal.study.BandNoiseCheck;
import org.sextant.validation.internal.study.BornBandCheck;
import org.sextant.validation.internal.study.DeadConeCheck;
import org.sextant.validation.internal.study.MemberStudy;
import org.sextant.validation.internal.study.MergingScaleStudy;
import org.sextant.validation.internal.study.MlmCheck;
import org.sextant.validation.internal.study.ScaleIndependenceCheck;
import org.sextant.validation.internal.study.VariationsCheck;
import org.sextant.validation.internal.uniqueness.UniquenessCheck;

/** Runs the statistical comparisons, from the most local to the most global, and prints each with its verdict. */
public final class Validation {
    private static final List<Check> CHECKS = List.of(
            new RatesCheck(),
            new HistoriesCheck(),
            new DeepHistoriesCheck(),
            new MatrixElementTables(),
            new MatrixElementSpeed(),
            new DeadConeCheck(),
            new UniquenessCheck(),
            new ClosureCheck(),
            DistributionsCheck.ofShowers(),
            DistributionsCheck.ofMerging(),
            DistributionsCheck.ofSchemes(),
            new FirstOrderCheck(),
            new NloRatesCheck(),
            new HardnessCheck(),
            new LimitsCheck(),
            new ScanCheck(),
            new ExpansionCheck(),
            new FirstBranchingCheck(),
            new VariationsCheck(),
            new BandCheck(),
            new BornBandCheck(),
            new BandNoiseCheck(),
            new MemberStudy(),
            new MlmCheck(),
            new MergingScaleStudy(),
            new ScaleIndependenceCheck(),
            new DataCheck(),
            new RecommendedOptionsCheck(),
            new TuneCheck(),
            new WholeEventsCheck());

    /** The checks for which the slices that come with Sextant are enough, and that are over in a minute or so. */
    public static final List<String> QUICK =
            List.of("rates", "histories", "deep", "matrix-elements", "dead-cone", "limits");

    private Validation() {}

    /** The checks' names, in the order in which they run. */
    public static List<String> names() {
        return CHECKS.stream().map(Check::name).toList();
    }

    /** Runs the named checks, or all if none is named. True if some comparison ran and none disagrees. */
    public static boolean run(List<String> names, Context context, PrintWriter out) {
        List<String> known = names();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InputException("there is no check '" + name + "'", "Choose among " + known + ".");
            }
        }
        List<Status> results = new ArrayList<>();
        for (Check check : CHECKS) {
            if (names.isEmpty() || names.contains(check.name())) {
                check.run(context, verdict -> {
                    results.add(verdict.status());
                    print(check, verdict, out);
                    context.report().ifPresent(report -> report.add(check.name(), verdict));
                });
                // After each check, so that a long run can be looked at as it goes.
                context.report()
                        .ifPresent(report -> report.writePage(
                                tally(results) + "; seed " + context.seed() + ", effort " + context.effort()));
            }
        }
        out.printf("%n%s%n", tally(results));
        if (results.contains(Status.INCONCLUSIVE)) {
            out.println("An inconclusive comparison had too few events to show a fault. Raise --effort to decide it.");
        }
        return results.size() > count(results, Status.SKIPPED) && count(results, Status.DISAGREES) == 0;
    }

    private static String tally(List<Status> results) {
        long inconclusive = count(results, Status.INCONCLUSIVE);
        long measured = count(results, Status.MEASURED);
        return count(results, Status.AGREES) + " agree, " + count(results, Status.DISAGREES) + " disagree, "
                + count(results, Status.SKIPPED) + " skipped"
                + (inconclusive == 0 ? "" : ", " + inconclusive + " inconclusive")
                + (measured == 0 ? "" : ", " + measured + " measured");
    }

    private static long count(List<Status> results, Status status) {
        return results.stream().filter(status::equals).count();
    }

    private static void print(Check check, Verdict verdict, PrintWriter out) {
        String status = verdict.status().name();
        out.printf(
                "%-12s %s: %s%n",
                verdict.status() == Status.DISAGREES ? status : status.toLowerCase(Locale.ROOT),
                check.name(),
                verdict.subject());
        verdict.figures().lines().forEach(line -> out.println("               " + line));
        out.flush();
    }
}
