package org.sextant.cli;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.HistoryLines;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.run.Histories;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(description = "Print each event's shower history and weight factors as a line of JSON.")
final class HistoryCommand extends SampleCommand {
    /** Asking whether the output has failed flushes it, so that is done once in this many lines. */
    private static final int LINES_BETWEEN_CHECKS = 256;

    @Option(names = "--trials", paramLabel = "N", description = "add no-emission probabilities from N trial showers")
    @Nullable
    Integer trials;

    @Option(names = "--event", paramLabel = "N", description = "only event N of each file, counted from 1")
    @Nullable
    Long event;

    @Option(names = "--draw", description = "with --event: draw its states, colour chains, scales and weight factors")
    boolean draw;

    private long lines;

    @Override
    public void run() {
        RunSettings settings = given(settings(), trials, RunSettings::withTrials);
        if (event != null) {
            showOne(settings, event);
            return;
        }
        if (draw) {
            throw new InputException("--draw shows one event", "Choose it with --event N, counted from 1.");
        }
        Histories histories = Histories.of(files, settings);
        histories.description().forEach(err()::println);
        warn(histories.warnings());
        Consumer<String> print = line -> {
            out().println(line);
            if (++lines % LINES_BETWEEN_CHECKS == 0) {
                checkOutput();
            }
        };
        if (trials == null) {
            histories.forEachLine(print);
        } else {
            histories.forEachLineWithTrials(print);
        }
        checkOutput();
    }

    private void showOne(RunSettings settings, long place) {
        if (place < 1) {
            throw new InputException("event cannot be " + place, "Events are counted from 1.");
        }
        RunPlan plan = Planner.plan(Mode.HISTORY, files, settings);
        plan.notes().choices().forEach(err()::println);
        warn(plan.notes().warnings());
        List<String> found = HistoryLines.ofEvent(plan, trials == null ? 0 : trials, place, draw);
        if (found.isEmpty()) {
            long most = plan.files().stream()
                    .mapToLong(file -> file.survey().events())
                    .max()
                    .orElse(0);
            throw new InputException(
                    "event " + place + " is not among those that were read, at most " + most + " from a file",
                    "Choose another, or check that --max-events, --max-jets or --skip-bad-events does not leave it"
                            + " out.");
        }
        found.forEach(out()::println);
        checkOutput();
    }

    private void checkOutput() {
        if (out().checkError()) {
            throw new InputException(
                    "standard output was closed or is full, so the histories are incomplete",
                    "To see only the first events, pass --max-events.");
        }
    }
}
