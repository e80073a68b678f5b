package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.inspect.Inspection;
import org.sextant.merging.internal.inspect.InspectionReport;
import org.sextant.merging.internal.survey.MadGraphFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Tell what event files hold, and how they would be merged.")
final class InspectCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Les Houches event files: plain, gzip or LHEH5; - is standard input")
    List<Path> files = new ArrayList<>();

    @Option(names = "--json", description = "print one line of JSON for each file")
    boolean json;

    @Option(names = "--max-events", paramLabel = "N", description = "the most events to read from each file (all)")
    @Nullable
    Long maxEvents;

    @Option(names = "--skip-bad-events", description = "count damaged events and go on")
    boolean skipBadEvents;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "the number of threads; it changes no result (all cores)")
    @Nullable
    Integer threads;

    /** A file that cannot be read fails the command, but does not hide the others. */
    @Override
    public Integer call() {
        RunSettings settings = RunSettings.defaults().withSkipBadEvents(skipBadEvents);
        settings = SampleCommand.given(settings, maxEvents, RunSettings::withMaxEvents);
        settings = SampleCommand.given(settings, threads, RunSettings::withThreads);
        List<Inspection> read = new ArrayList<>();
        boolean allRead = true;
        for (Path input : files) {
            try {
                for (Path file : MadGraphFolder.eventFiles(List.of(input))) {
                    read.add(Inspection.of(file, settings));
                }
            } catch (InputException e) {
                spec.commandLine().getErr().println("sextant: " + e.getMessage());
                allRead = false;
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        InspectionReport report = new InspectionReport(read, settings);
        if (json) {
            report.writeJson(out::println);
        } else {
            report.writeText(out::println);
        }
        if (out.checkError()) {
            throw new InputException(
                    "standard output was closed or is full, so the report is incomplete", "Write it to a file.");
        }
        return allRead ? 0 : 1;
    }
}
