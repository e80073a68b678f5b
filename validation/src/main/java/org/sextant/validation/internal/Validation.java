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
import org.sextant.validation.internal.expansion.ExpansionCheck;
import org.sextant.validation.internal.reference.DeepHistoriesCheck;
import org.sextant.validation.internal.reference.DistributionsCheck;
import org.sextant.validation.internal.reference.HistoriesCheck;
import org.sextant.validation.internal.reference.RatesCheck;
import org.sextant.validation.internal.scan.LimitsCheck;
import org.sextant.validation.internal.scan.ScanCheck;
import org.sextant.validation.internal.speed.MatrixElementSpeed;
import org.sextant.validation.internal.speed.MatrixElementTables;
import org.sextant.validation.internal.study.DeadConeCheck;
import org.sextant.validation.internal.study.MergingScaleStudy;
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
            new LimitsCheck(),
            new ScanCheck(),
            new ExpansionCheck(),
            new VariationsCheck(),
            new MergingScaleStudy());

    private Validation() {}

    /** Runs the named checks, or all if none is named. True if some comparison ran and none disagrees. */
    public static boolean run(List<String> names, Context context, PrintWriter out) {
        List<String> known = CHECKS.stream().map(Check::name).toList();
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
                });
            }
        }
        long agree = count(results, Status.AGREES);
        long disagree = count(results, Status.DISAGREES);
        out.printf("%n%d agree, %d disagree, %d skipped%n", agree, disagree, count(results, Status.SKIPPED));
        return results.size() > count(results, Status.SKIPPED) && disagree == 0;
    }

    private static long count(List<Status> results, Status status) {
        return results.stream().filter(status::equals).count();
    }

    private static void print(Check check, Verdict verdict, PrintWriter out) {
        String status = verdict.status().name();
        out.printf(
                "%-9s %s: %s%n",
                verdict.status() == Status.DISAGREES ? status : status.toLowerCase(Locale.ROOT),
                check.name(),
                verdict.subject());
        verdict.figures().lines().forEach(line -> out.println("            " + line));
        out.flush();
    }
}
