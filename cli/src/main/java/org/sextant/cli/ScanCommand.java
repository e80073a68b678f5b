package org.sextant.cli;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.survey.MadGraphFolder;
import org.sextant.merging.internal.survey.Sample;
import org.sextant.merging.internal.survey.StoredScan;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Read the files once and store what a run must know of them, so that shards take whole files.")
final class ScanCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "the run's event files, in the run's order")
    List<Path> inputs = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "FILE",
            description = "where to store the scan, for the run's --scan")
    Path output = Path.of("");

    @Option(names = "--process", paramLabel = "TEXT", description = "the run's --process, if it has one")
    @Nullable
    String process;

    @Option(names = "--max-events", paramLabel = "N", description = "the run's --max-events, if it has one")
    @Nullable
    Long maxEvents;

    @Option(names = "--skip-bad-events", description = "if the run has this option")
    boolean skipBadEvents;

    @Option(names = "--threads", paramLabel = "N", description = "the number of threads (all cores)")
    @Nullable
    Integer threads;

    @Override
    public void run() {
        RunSettings named = SampleCommand.given(
                RunSettings.defaults().withSkipBadEvents(skipBadEvents), process, RunSettings::withProcess);
        RunSettings limited = SampleCommand.given(named, maxEvents, RunSettings::withMaxEvents);
        RunSettings settings = SampleCommand.given(limited, threads, RunSettings::withThreads);
        List<Path> files = MadGraphFolder.eventFiles(inputs);
        PrintWriter err = spec.commandLine().getErr();
        Outputs outputs = new Outputs(files, err).add("scan", output);
        PrintWriter report =
                outputs.takeStandardOutput() ? err : spec.commandLine().getOut();
        outputs.guard(() -> {
            ByteArrayOutputStream scan = new ByteArrayOutputStream();
            List<Sample> samples = StoredScan.write(files, settings, Planner.namedResonances(settings), scan);
            outputs.writeBytes(output, scan.toByteArray());
            long events = samples.stream()
                    .mapToLong(sample -> sample.survey().events())
                    .sum();
            long skipped = samples.stream()
                    .mapToLong(sample -> sample.survey().skipped)
                    .sum();
            report.println("Scanned " + events + " events in " + files.size() + (files.size() == 1 ? " file" : " files")
                    + (skipped > 0 ? ", and skipped " + skipped + " bad ones." : "."));
        });
    }
}
