package org.sextant.cli;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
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

    private long lines;

    @Override
    public void run() {
        RunSettings settings = given(settings(), trials, RunSettings::withTrials);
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

    private void checkOutput() {
        if (out().checkError()) {
            throw new InputException(
                    "standard output was closed or is full, so the histories are incomplete",
                    "To see only the first events, pass --max-events.");
        }
    }
}
