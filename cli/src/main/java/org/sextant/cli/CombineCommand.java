package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.result.Combination;
import org.sextant.merging.internal.result.Summary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Add up the shards of a run, or the parts of a merging, as a single run would have.")
final class CombineCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "SUMMARY", description = "the summary of each shard or part, in any order")
    List<Path> shards = new ArrayList<>();

    @Option(names = "--summary", paramLabel = "FILE", description = "write the whole run's summary as JSON")
    @Nullable
    Path summary;

    @Mixin
    GroupingOptions grouping = new GroupingOptions();

    @Mixin
    ReportOptions reports = new ReportOptions();

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        Outputs outputs = new Outputs(shards, err).add("summary", summary);
        reports.announce(outputs);
        PrintWriter report =
                outputs.takeStandardOutput() ? err : spec.commandLine().getOut();
        outputs.guard(() -> {
            Summary result = Combination.of(
                    shards, grouping.applyTo(RunSettings.defaults()).fileCombination());
            if (reports.wanted() && result.histograms().isEmpty()) {
                throw new InputException(
                        "the shards filled no histograms",
                        "Run them with --histograms or --report, or combine them without these options.");
            }
            reports.write(result, outputs);
            outputs.write(summary, result::toJson);
            List<String> parts = result.facts().describeParts();
            report.println("Combined " + shards.size() + (parts.isEmpty() ? " shard" : " part")
                    + (shards.size() == 1 ? "." : "s."));
            parts.forEach(report::println);
            ResultTable.print(result, report);
            reports.describe(report);
            report.flush();
            result.warnings().forEach(warning -> err.println("Warning: " + warning));
        });
    }
}
