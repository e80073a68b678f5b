package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.validation.internal.Validation;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.ValidationPage;
import org.sextant.validation.internal.data.HadronFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(description = "Run the statistical comparisons, and print each with its verdict.")
final class ValidateCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            paramLabel = "CHECK",
            completionCandidates = CheckNames.class,
            description = "any of ${COMPLETION-CANDIDATES} (all)")
    List<String> checks = new ArrayList<>();

    @Mixin
    MaterialOption material = new MaterialOption();

    @Option(
            names = "--quick",
            description = "use the small references that come with Sextant (on if the full material is absent)")
    boolean quick;

    @Option(names = "--only", paramLabel = "TEXT", description = "run only the comparisons with this in their name")
    String only = "";

    @Option(
            names = "--effort",
            paramLabel = "X",
            description = "scale the numbers of events; a full verdict needs 1 (1)")
    double effort = 1;

    @Option(
            names = "--report",
            paramLabel = "DIR",
            description = "draw the comparisons into this folder, with an index.html")
    @Nullable
    Path report;

    @Option(
            names = "--hadron-level",
            paramLabel = "DIR",
            description = "read hadronised events from the files SAMPLE.CURVE.hepmc in this folder")
    @Nullable
    Path hadronLevel;

    @Option(names = "--seed", paramLabel = "N", description = "the seed of the random numbers (1)")
    long seed = RunSettings.defaults().seed();

    @Option(names = "--threads", paramLabel = "N", description = "the number of threads (all cores)")
    int threads = RunSettings.defaults().threads();

    @Override
    public Integer call() {
        if (!(effort > 0 && effort <= 50)) {
            throw new InputException("effort cannot be " + effort, "Give a number above 0, up to 50.");
        }
        Map<String, Path> hadrons = hadronLevel == null ? Map.of() : HadronFolder.files(hadronLevel);
        if (quick && spec.commandLine().getParseResult().hasMatchedOption("--material")) {
            throw new InputException("--quick has material of its own", "Leave out --quick or --material.");
        }
        boolean slices = quick || material.isAbsent();
        PrintWriter out = spec.commandLine().getOut();
        if (slices) {
            out.println("Comparing with the quick set in " + MaterialOption.QUICK.normalize() + ".");
        }
        Context context = new Context(
                slices ? MaterialOption.QUICK : material.folder,
                seed,
                threads,
                effort,
                only,
                Optional.ofNullable(report).map(ValidationPage::new),
                hadrons);
        return Validation.run(slices && checks.isEmpty() ? Validation.QUICK : checks, context, out) ? 0 : 1;
    }

    /** For the help text. */
    static final class CheckNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Validation.names().iterator();
        }
    }
}
