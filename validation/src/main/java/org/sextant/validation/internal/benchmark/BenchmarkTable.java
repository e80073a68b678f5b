package org.sextant.validation.internal.benchmark;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;

/** Prints tables in Markdown, a row as soon as it is measured. A table with no rows has no heading. */
final class BenchmarkTable {
    private final PrintWriter out;
    private final String only;
    private String heading = "";
    private boolean hasRows;

    /** A row is wanted only if its name contains the given text. */
    BenchmarkTable(PrintWriter out, String only) {
        this.out = out;
        this.only = only;
    }

    boolean wants(String name) {
        return name.contains(only);
    }

    /** The same for a row that the full table leaves out. */
    boolean isAskedFor(String name) {
        return !only.isEmpty() && wants(name);
    }

    boolean hasRows() {
        return hasRows;
    }

    void start(List<String> columns) {
        heading = (hasRows ? "\n" : "") + line(columns) + "|---".repeat(columns.size()) + "|\n";
    }

    void row(List<String> cells) {
        out.print(heading + line(cells));
        out.flush();
        heading = "";
        hasRows = true;
    }

    /** A dash stands for what was not measured. */
    static String figure(String format, double value) {
        return Double.isNaN(value) ? "-" : String.format(Locale.ROOT, format, value);
    }

    private static String line(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
