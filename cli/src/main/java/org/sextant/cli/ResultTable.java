package org.sextant.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongFunction;
import org.sextant.cli.internal.report.StepAdvice;
import org.sextant.merging.BandResult;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.SubtractionResult;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.result.Summary;

/** Prints a run's counts and cross sections, one row for each multiplicity. */
final class ResultTable {
    private static final List<ToLongFunction<MultiplicityResult>> COUNTS = List.of(
            MultiplicityResult::eventsRead,
            MultiplicityResult::eventsBelowCut,
            MultiplicityResult::eventsVetoed,
            MultiplicityResult::eventsKept,
            MultiplicityResult::eventsUnordered,
            MultiplicityResult::eventsIncomplete);

    private static final int MOST_VARIATIONS = 12;

    private static final int MOST_DECIMALS = 8;

    private ResultTable() {}

    static void print(RunResult result, PrintWriter out) {
        out.printf("%n%5s", "jets");
        for (String heading : List.of("read", "below cut", "vetoed", "kept", "unordered", "incomplete")) {
            out.printf(" %10s", heading);
        }
        out.printf(" %19s %11s%n", "cross section [pb]", "error [pb]");
        for (MultiplicityResult row : result.multiplicities()) {
            printRow(Integer.toString(row.jets()), List.of(row), row.crossSectionPb(), row.crossSectionErrorPb(), out);
        }
        printRow("all", result.multiplicities(), result.crossSectionPb(), result.crossSectionErrorPb(), out);
        if (result.eventsSkipped() > 0) {
            out.printf(Locale.ROOT, "Bad events skipped: %d, besides those read.%n", result.eventsSkipped());
        }
        result.hadronisation()
                .ifPresent(step -> out.printf(
                        Locale.ROOT,
                        "Pythia completed %d events, and lost %d (%.3g pb).%n",
                        step.eventsHadronised(),
                        step.eventsLost(),
                        step.crossSectionLostPb()));
        out.println();
        result.subtractions().ifPresent(subtractions -> printTerms(subtractions, result, out));
        printVariations(result, out);
        printBands(result, out);
        result.corrections()
                .ifPresent(corrections -> out.printf(
                        Locale.ROOT,
                        "Corrected branchings: %d, and %d more had no matrix element.%n"
                                + "Corrections changed the weight of %.3g%% of the kept events,"
                                + " and made it negative in %.3g%%.%n%n",
                        corrections.branchingsCorrected(),
                        corrections.branchingsWithoutMatrixElement(),
                        100 * corrections.reweightedShare(),
                        100 * corrections.negativeShare()));
        if (result instanceof Summary summary) {
            StepAdvice.of(summary).ifPresent(advice -> out.printf("Hint: %s%n%n", advice));
        }
    }

    private static void printTerms(SubtractionResult subtractions, RunResult result, PrintWriter out) {
        out.printf(
                "%-16s %15s %15s %19s %11s%n",
                "sample", "positive [pb]", "negative [pb]", "cross section [pb]", "error [pb]");
        int decimals = decimals(result.crossSectionPb(), result.crossSectionErrorPb());
        String number = decimals > MOST_DECIMALS ? ".4e" : "." + decimals + "f";
        String format = "%-16s %15# %15# %19# %11#%n".replace("#", number);
        for (SubtractionResult.Term term : subtractions.terms()) {
            out.printf(
                    Locale.ROOT,
                    format,
                    term.label(),
                    term.positivePb(),
                    term.negativePb(),
                    term.positivePb() + term.negativePb(),
                    term.errorPb());
        }
        out.printf(
                Locale.ROOT,
                "%.1f%% of the weight is negative. The %d events that came out are worth %.0f of equal weight.%n%n",
                100 * subtractions.negativeShare(),
                subtractions.eventsOut(),
                subtractions.effectiveEvents());
    }

    private static void printVariations(RunResult result, PrintWriter out) {
        List<VariationResult> variations = result.variations();
        variations.stream()
                .limit(MOST_VARIATIONS)
                .forEach(variation -> out.printf(
                        Locale.ROOT,
                        "%-24s %12.6g +- %.2g pb (%+.1f%%)%n",
                        variation.name().replaceAll("\\p{Cc}", "?"),
                        variation.crossSectionPb(),
                        variation.crossSectionErrorPb(),
                        100 * (variation.crossSectionPb() / result.crossSectionPb() - 1)));
        if (variations.size() > MOST_VARIATIONS) {
            out.printf(Locale.ROOT, "--summary lists %d more weights.%n", variations.size() - MOST_VARIATIONS);
        }
        if (!variations.isEmpty()) {
            out.println();
        }
    }

    private static void printBands(RunResult result, PrintWriter out) {
        List<BandResult> bands = result.bands();
        double toPerCent = result.crossSectionPb() == 0 ? 0 : 100 / Math.abs(result.crossSectionPb());
        for (BandResult band : bands) {
            out.printf(
                    Locale.ROOT,
                    "%-24s %+7.2f%% %+7.2f%%  (%s%s%s)%n",
                    "Band, " + band.source(),
                    toPerCent * band.upPb(),
                    -toPerCent * band.downPb(),
                    band.method().replaceAll("\\p{Cc}", "?"),
                    band.noisePb() > 0 ? String.format(Locale.ROOT, "; noise %.2f%%", toPerCent * band.noisePb()) : "",
                    band.isComplete() ? "" : "; incomplete");
        }
        if (!bands.isEmpty()) {
            out.println();
        }
    }

    private static void printRow(
            String label, List<MultiplicityResult> rows, double pb, double error, PrintWriter out) {
        out.printf("%5s", label);
        for (ToLongFunction<MultiplicityResult> count : COUNTS) {
            out.printf(Locale.ROOT, " %10d", rows.stream().mapToLong(count).sum());
        }
        int decimals = decimals(pb, error);
        String format =
                decimals > MOST_DECIMALS ? " %19.5e %11.1e%n" : " %19." + decimals + "f %11." + decimals + "f%n";
        out.printf(Locale.ROOT, format, pb, error);
    }

    /** As many as show the error's second digit. */
    private static int decimals(double pb, double error) {
        double least = error > 0 ? error : 1e-4 * Math.abs(pb);
        return least == 0 ? 0 : (int) Math.max(0, 1 - Math.floor(Math.log10(least)));
    }
}
