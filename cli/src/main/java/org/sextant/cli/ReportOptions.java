package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sextant.cli.internal.report.Report;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.merging.RunResult;
import org.sextant.merging.internal.result.Summary;
import picocli.CommandLine.Option;

/** The outputs that need histograms. */
final class ReportOptions {
    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "write a page with plots and checks: .html; or the jet rates alone: .png")
    @Nullable
    Path report;

    @Option(names = "--histograms", paramLabel = "FILE", description = "write the histograms of every weight: .yoda")
    @Nullable
    Path histograms;

    private List<String> problems = List.of();

    boolean wanted() {
        return report != null || histograms != null;
    }

    /** Refuses at once what could not be written later. */
    void announce(Outputs outputs) {
        outputs.add("histograms", histograms).add("report", report);
        checkName(histograms, "yoda", "histograms are written as plain YODA text", "End the name in .yoda.");
        checkName(report, "html?|png", "a report is a page or a picture", "End the name in .html or .png.");
        if (report != null) {
            Report.checkDrawing();
        }
    }

    void write(RunResult result, Outputs outputs) {
        outputs.write(histograms, () -> result.toYoda().orElseThrow());
        if (report != null) {
            Report made = new Report((Summary) result);
            outputs.writeBytes(report, made.contentFor(report));
            problems = made.problems();
        }
    }

    /** After {@link #write}. */
    void describe(PrintWriter out) {
        if (histograms != null) {
            out.println("Histograms written to " + name(histograms));
        }
        if (report != null) {
            out.println("Report written to " + name(report));
            problems.forEach(problem -> out.println("  Problem: " + problem));
        }
    }

    private static String name(Path file) {
        return OutputFile.isStandardOutput(file) ? "standard output" : file.toString();
    }

    private static void checkName(@Nullable Path file, String extensions, String cause, String remedy) {
        if (file != null
                && !OutputFile.isWrittenDirectly(file)
                && !file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")")) {
            throw new InputException(file, cause, remedy);
        }
    }
}
