package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.hadron.ChildCache;
import org.sextant.merging.internal.hadron.PythiaInstallation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Compile the program that --hadronise runs, ahead of jobs on nodes with no compiler.")
final class BuildChildCommand implements Runnable {
    static final String PYTHIA = "the folder in which Pythia is installed (that of pythia8-config on the PATH)";

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Option(names = "--pythia", paramLabel = "DIR", description = PYTHIA)
    @Nullable
    Path pythia;

    @Override
    public void run() {
        Path program = build(Optional.ofNullable(pythia), spec.commandLine().getErr());
        spec.commandLine().getOut().println(program);
    }

    /** The compiled child. If it has to be made first, the user is told why there is a wait. */
    static Path build(Optional<Path> folder, PrintWriter err) {
        PythiaInstallation pythia = PythiaInstallation.find(folder, System.getenv());
        ChildCache cache = new ChildCache(pythia, System.getenv());
        if (!cache.isBuilt()) {
            cache.requireCompiler();
            err.println("Compiling the child program for Pythia " + pythia.version() + ". This is done once.");
            err.flush();
        }
        return cache.program();
    }
}
