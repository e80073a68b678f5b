package org.sextant.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.validation.internal.benchmark.Benchmark;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(description = "Time whole runs and, given a peer program, Vincia and Pythia on the same files.")
final class BenchmarkCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    MaterialOption material = new MaterialOption();

    @Option(names = "--peer", paramLabel = "PROGRAM", description = "the material's peer/pythia_run.cc, built")
    @Nullable
    Path peer;

    @Option(names = "--seconds", paramLabel = "S", description = "the least length of each of Sextant's runs (10)")
    double seconds = 10;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "run only the cases with this in their name, or 'costs'")
    String only = "";

    @Option(names = "--plots", paramLabel = "DIR", description = "draw the time against multiplicity into this folder")
    @Nullable
    Path plots;

    @Override
    public Integer call() {
        if (!(seconds >= 0 && seconds <= 600)) {
            throw new InputException("seconds cannot be " + seconds, "Give a number from 0 to 600.");
        }
        Benchmark.run(
                new Benchmark.Options(
                        thisProgram(),
                        material.folder,
                        Optional.ofNullable(peer),
                        seconds,
                        only,
                        Optional.ofNullable(plots)),
                spec.commandLine().getOut());
        return 0;
    }

    /** The JVM and its options, as the launcher gave them; or, if another program called this one, its class path. */
    private static List<String> thisProgram() {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        List<String> given = List.of(ProcessHandle.current().info().arguments().orElse(new String[0]));
        command.addAll(
                given.contains("benchmark")
                        ? given.subList(0, given.indexOf("benchmark"))
                        : List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        return command;
    }
}
