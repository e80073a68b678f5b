package org.sextant.cli;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.result.Summary;
import picocli.CommandLine.Option;

/** The options that choose which of a run's events are written. */
final class SelectionOptions {
    @Option(
            names = "--events",
            paramLabel = "N",
            description = "stop at N written events, whose weights still add up to the cross section")
    @Nullable
    Long events;

    @Option(names = "--unweight", description = "write fewer events, all of the same weight but for its sign")
    boolean unweight;

    RunSettings applyTo(RunSettings settings) {
        return SampleCommand.given(settings.withUnweighting(unweight), events, RunSettings::withEvents);
    }

    /** Says what was selected, if the run made a selection. */
    static void describe(RunResult result, PrintWriter report) {
        if (result instanceof Summary summary) {
            summary.selection().ifPresent(selection -> report.println(selection.describe(summary)));
        }
    }
}
