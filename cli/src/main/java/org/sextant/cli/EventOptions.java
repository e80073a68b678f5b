package org.sextant.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.Set;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.me.ModelParameter;
import org.sextant.merging.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * Reads the options of {@code merge} for the C header, whose engine handles one event at a time. It accepts only the
 * options that are listed here, so a new option of {@code merge} is refused until the engine acts on it.
 */
final class EventOptions {
    /** Beside these, the engine acts on every parameter of the shower and of the matrix elements. */
    private static final Set<String> ACTED_ON = Set.of(
            "--d-parameter",
            "--global",
            "--helicities",
            "--jet-flavours",
            "--max-jets",
            "--mec",
            "--mec-colour",
            "--merging-scale",
            "--pdf",
            "--process",
            "--redraw-colours",
            "--scale-definition",
            "--seed",
            "--settings",
            "--trials",
            "--unitary", // refused below, with its own reason
            "--unordered",
            "--tune");

    private EventOptions() {}

    static RunSettings parse(String[] options, Writer warnings) {
        MergeCommand command = new MergeCommand();
        CommandLine line = new CommandLine(command);
        command.addOptionsTo(line);
        line.setOut(new PrintWriter(warnings))
                .setErr(new PrintWriter(warnings))
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .setCaseInsensitiveEnumValuesAllowed(true);
        ParseResult parsed;
        try {
            parsed = line.parseArgs(options);
        } catch (ParameterException e) {
            throw new InputException(String.valueOf(e.getMessage()), "See 'sextant merge --help'.");
        }
        for (OptionSpec option : parsed.matchedOptions()) {
            if (!isActedOn(option.longestName())) {
                throw new InputException(
                        option.longestName() + " is for runs over files, and would do nothing for a single event",
                        "Leave it out.");
            }
        }
        if (!command.files.isEmpty()) {
            throw new InputException(
                    "'" + command.files.get(0) + "' is not an option",
                    "Give each option and each value as one word, and no event files.");
        }
        RunSettings settings = command.withMerging(command.options());
        if (settings.isUnitary()) {
            throw new InputException(
                    "unitarised merging (--unitary) gives two results for an event, which the C header cannot return",
                    "Switch it off, or use the Java library's 'contributions'.");
        }
        if (!command.files.isEmpty()) {
            line.getErr().println("Warning: the event files that the settings name are not read.");
            line.getErr().flush();
        }
        return settings;
    }

    private static boolean isActedOn(String option) {
        return ACTED_ON.contains(option)
                || Stream.concat(
                                Stream.of(ShowerParameter.values()).map(ShowerParameter::key),
                                Stream.of(ModelParameter.values()).map(ModelParameter::key))
                        .anyMatch(key -> option.equals("--" + key));
    }
}
