package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerSettings;
import org.sextant.me.ModelParameters;
import org.sextant.merging.RunSettings;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands that read event files share. */
abstract class SampleCommand implements Runnable, GeneratedOptions {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Les Houches event files, plain or gzip")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--process",
            paramLabel = "TEXT",
            description = "the Born in MadGraph's syntax, such as 'p p > e+ ve' (inferred)")
    @Nullable
    String process;

    @Option(
            names = "--pdf",
            paramLabel = "SET",
            description = "an LHAPDF6 set by name, id or folder (the samples' set, else the embedded MSTW2008lo)")
    @Nullable
    String pdf;

    @Option(names = "--seed", paramLabel = "N", description = "the seed of the random numbers (1)")
    @Nullable
    Long seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "the number of threads; it changes no result (all cores)")
    @Nullable
    Integer threads;

    @Option(names = "--max-events", paramLabel = "N", description = "the most events to read from each file (all)")
    @Nullable
    Long maxEvents;

    @Option(
            names = "--max-jets",
            paramLabel = "N",
            description = "leave out events with more extra jets than this (the highest in the files)")
    @Nullable
    Integer maxJets;

    @Option(names = "--global", description = "use the global antenna shower; only 'shower' can")
    boolean global;

    @Option(names = "--helicities", description = "use helicity-dependent antennae, from the spins in the files")
    boolean helicities;

    @Option(names = "--skip-bad-events", description = "count damaged events and go on, where a run would stop")
    boolean skipBadEvents;

    @Mixin
    CorrectionOptions corrections = new CorrectionOptions();

    @Override
    public void addOptionsTo(CommandLine line) {
        ShowerOptions.addTo(line);
        ModelOptions.addTo(line);
    }

    RunSettings settings() {
        RunSettings settings = RunSettings.defaults()
                .withShower(ShowerOptions.apply(spec, ShowerSettings.defaults())
                        .withGlobal(global)
                        .withHelicities(helicities))
                .withModel(ModelOptions.apply(spec, ModelParameters.defaults()))
                .withSkipBadEvents(skipBadEvents);
        settings = corrections.applyTo(settings);
        settings = given(settings, process, RunSettings::withProcess);
        settings = given(settings, pdf, RunSettings::withPdf);
        settings = given(settings, seed, RunSettings::withSeed);
        settings = given(settings, threads, RunSettings::withThreads);
        settings = given(settings, maxJets, RunSettings::withMaxJets);
        return given(settings, maxEvents, RunSettings::withMaxEvents);
    }

    /** Applies an option if the user gave it. */
    static <T> RunSettings given(
            RunSettings settings, @Nullable T value, BiFunction<RunSettings, T, RunSettings> with) {
        return value == null ? settings : with.apply(settings, value);
    }

    PrintWriter out() {
        return spec.commandLine().getOut();
    }

    PrintWriter err() {
        return spec.commandLine().getErr();
    }

    void warn(List<String> warnings) {
        out().flush();
        warnings.forEach(warning -> err().println("Warning: " + warning));
        err().flush();
    }
}
