package org.sextant.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.run.OutputNames;
import org.sextant.run.Run;
import picocli.CommandLine.Option;

/** What the commands that shower events share: their outputs, and what the terminal shows. */
abstract class RunCommand extends SampleCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "write the events as HepMC3 text: .hepmc or .hepmc.gz")
    @Nullable
    Path output;

    @Option(names = "--summary", paramLabel = "FILE", description = "write the results and settings as JSON")
    @Nullable
    Path summary;

    @Option(names = "--passes", paramLabel = "N", description = "read the files N times, with fresh random numbers (1)")
    @Nullable
    Integer passes;

    abstract Run prepare(RunSettings settings);

    @Override
    public void run() {
        RunSettings settings = given(settings(), passes, RunSettings::withPasses);
        checkOutputs();
        // Opened first, so that a bad name is refused before the work and not after it.
        try (OutputFile json = summary == null ? null : OutputFile.create(summary)) {
            RunResult result = execute(prepare(settings));
            if (json != null) {
                json.stream().write(result.toJson().getBytes(StandardCharsets.UTF_8));
                json.commit();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private RunResult execute(Run run) {
        run.description().forEach(out()::println);
        warn(run.warnings());
        RunResult result;
        try (ProgressLine progress = new ProgressLine(err(), ProgressLine.onTerminal(), System::nanoTime)) {
            Run watched = run.withProgress(progress);
            result = output == null ? watched.execute() : watched.writeEvents(output);
        }
        ResultTable.print(result, out());
        if (output != null) {
            out().println("Events written to " + output);
        }
        List<String> warnings = result.warnings();
        warn(warnings.subList(run.warnings().size(), warnings.size()));
        return result;
    }

    private void checkOutputs() {
        if (output != null) {
            OutputNames.checkEventFile(output, files);
        }
        if (summary != null) {
            OutputNames.checkNoInput(summary, files);
            if (output != null
                    && summary.toAbsolutePath()
                            .normalize()
                            .equals(output.toAbsolutePath().normalize())) {
                throw new InputException(summary, "the events and the summary cannot share a file", "Name them apart.");
            }
        }
    }
}
