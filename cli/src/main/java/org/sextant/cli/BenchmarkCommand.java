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

    @Option(
            names = "--seconds",
            paramLabel = "S",
            description = "repeat a shorter job for this long, and take the median (5)")
    double seconds = 5;

    @Option(names = "--size", paramLabel = "FACTOR", description = "scale every job's number of events (1)")
    double size = 1;

    @Option(
            names = "--java",
            paramLabel = "DIR",
            description = "time Sextant on the Java in this folder; repeat it for several")
    List<Path> javaHomes = new ArrayList<>();

    @Option(
            names = "--inputs",
            paramLabel = "DIR",
            description = "keep the long samples in this folder, for the next run")
    @Nullable
    Path inputs;

    @Option(
            names = "--only",
            paramLabel = "TEXT",
            description = "run only the cases with this in their name, such as 'costs' or 'options'")
    String only = "";

    @Option(names = "--plots", paramLabel = "DIR", description = "draw the time against multiplicity into this folder")
    @Nullable
    Path plots;

    @Override
    public Integer call() {
        if (!(seconds >= 0 && seconds <= 600)) {
            throw new InputException("seconds cannot be " + seconds, "Give a number from 0 to 600.");
        }
        if (!(size > 0 && size <= 100)) {
            throw new InputException("size cannot be " + size, "Give a number above 0, up to 100.");
        }
        Benchmark.run(
                new Benchmark.Options(
                        BenchmarkCommand::thisProgram,
                        javaHomes.isEmpty() ? List.of(Path.of(System.getProperty("java.home"))) : javaHomes,
                        material.folder,
                        Optional.ofNullable(peer),
                        seconds,
                        size,
                        only,
                        Optional.ofNullable(inputs),
                        Optional.ofNullable(plots)),
                spec.commandLine().getOut());
        return 0;
    }

    /** The launcher, which chooses the JVM's options for each job; or, if none started this program, its class path. */
    private static List<String> thisProgram(Path javaHome) {
        String launcher = System.getProperty("sextant.launcher");
        return launcher != null
                ? List.of(launcher)
                : List.of(
                        javaHome.resolve("bin/java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName());
    }
}
