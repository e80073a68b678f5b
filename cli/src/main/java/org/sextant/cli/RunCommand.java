package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.output.OutputNames;
import org.sextant.merging.internal.result.Summary;
import org.sextant.run.Run;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that shower events share: their outputs, and what the terminal shows. */
abstract class RunCommand extends SampleCommand {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "write the events: .hepmc, .hepmc2 or .lhe, with .gz to compress; - for standard output")
    @Nullable
    Path output;

    @Option(names = "--hepmc2", description = "write HepMC2 in place of HepMC3, also to a .hepmc or to standard output")
    boolean hepMc2;

    @Option(names = "--summary", paramLabel = "FILE", description = "write the results and settings as JSON")
    @Nullable
    Path summary;

    @Option(names = "--passes", paramLabel = "N", description = "read the files N times, with fresh random numbers (1)")
    @Nullable
    Integer passes;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "do share I of N, from 1; 'combine' adds up the shards' summaries")
    @Nullable
    String shard;

    @Option(
            names = "--scan",
            paramLabel = "FILE",
            description = "what 'sextant scan' stored of the files; a shard then reads only the files that it takes")
    @Nullable
    Path scan;

    @Mixin
    GroupingOptions grouping = new GroupingOptions();

    @Mixin
    VariationOptions variations = new VariationOptions();

    @Mixin
    SelectionOptions selection = new SelectionOptions();

    @Mixin
    ReportOptions reports = new ReportOptions();

    @Mixin
    HadronOptions hadrons = new HadronOptions();

    abstract Run prepare(RunSettings settings);

    /** Whether events stop at the merging scale. */
    boolean stops() {
        return false;
    }

    @Override
    boolean hadronises() {
        return hadrons.wanted;
    }

    @Override
    public void run() {
        RunSettings repeated = given(
                variations.applyTo(hadrons.applyTo(selection.applyTo(grouping.applyTo(settings())))),
                passes,
                RunSettings::withPasses);
        RunSettings settings = given(
                given(repeated.withHepMc2(hepMc2), scan, RunSettings::withScan),
                shard,
                (common, text) -> common.withShard(parseShard(text)));
        if (output != null) {
            OutputNames.checkEventFile(output, files, stops());
            OutputNames.checkFormat(output, settings);
        }
        List<Path> inputs =
                Stream.concat(files.stream(), Stream.ofNullable(scan)).toList();
        Outputs outputs = new Outputs(inputs, err()).addEvents(output).add("summary", summary);
        reports.announce(outputs);
        PrintWriter report = outputs.takeStandardOutput() ? err() : out();
        outputs.guard(() -> {
            if (!stops()) {
                hadrons.prepareChild(err());
            }
            Run run = prepare(settings);
            run.description().forEach(report::println);
            warn(run.warnings());
            outputs.start();
            RunResult result = execute(reports.wanted() ? run.withHistograms() : run);
            reports.write(result, outputs);
            // Last, so that a summary vouches for the other files.
            outputs.write(summary, result::toJson);
            ResultTable.print(result, report);
            SelectionOptions.describe(result, report);
            reports.describe(report);
            describeOutput(settings, report);
            if (result instanceof Summary whole && whole.facts().isPart()) {
                report.println("These figures are those of one multiplicity. 'sextant combine' adds up the parts'"
                        + " summaries.");
                if (summary == null && settings.shard().isEmpty()) {
                    warn(List.of("This part wrote no --summary, so it cannot be combined."));
                }
            }
            List<String> warnings = result.warnings();
            warn(warnings.subList(run.warnings().size(), warnings.size()));
        });
    }

    private RunResult execute(Run run) {
        try (ProgressLine progress = new ProgressLine(err(), ProgressLine.onTerminal(), System::nanoTime)) {
            Run watched = run.withProgress(progress);
            return output == null ? watched.execute() : watched.writeEvents(output);
        }
    }

    private void describeOutput(RunSettings settings, PrintWriter report) {
        if (output != null) {
            report.println("Events written to " + (OutputFile.isStandardOutput(output) ? "standard output" : output));
        }
        settings.shard().filter(part -> part.count() > 1).ifPresent(part -> {
            report.println("These figures are those of shard " + part + " alone. 'sextant combine' adds up the shards'"
                    + " summaries.");
            if (output != null && OutputNames.isLhe(output, stops())) {
                report.println("All shards' weights have one scale, so their mean is not the cross section."
                        + " Normalise to the combined one.");
            }
            if (summary == null) {
                warn(List.of("This shard wrote no --summary, so it cannot be combined."));
            }
        });
    }

    private static Shard parseShard(String text) {
        Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
        if (!parts.matches()) {
            throw new InputException("shard cannot be '" + text + "'", "Give I/N, such as 3/20, with I from 1 to N.");
        }
        return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
}
