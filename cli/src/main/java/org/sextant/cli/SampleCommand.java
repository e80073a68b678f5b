package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.sextant.cli.internal.cmnd.PythiaSettings;
import org.sextant.me.ModelParameters;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Tune;
import org.sextant.merging.internal.output.OutputNames;
import org.sextant.merging.internal.survey.MadGraphFolder;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What all commands that read event files share. */
abstract class SampleCommand implements Runnable, GeneratedOptions {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "0..*",
            paramLabel = "FILE",
            description = "Les Houches event files, plain or gzip; or MadGraph's process folder, or a run's")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "a Pythia settings file, which options and event files given here overrule; may be repeated")
    List<Path> settingsFiles = new ArrayList<>();

    @Option(
            names = "--process",
            paramLabel = "TEXT",
            description = "the Born in MadGraph's syntax, such as 'p p > e+ ve' (inferred)")
    @Nullable
    String process;

    @Option(
            names = "--pdf",
            paramLabel = "SET",
            description = "an LHAPDF6 set by name, id or folder; lhapdf:NAME calls libLHAPDF"
                    + " (the samples' set, else the embedded MSTW2008lo)")
    @Nullable
    String pdf;

    @Option(
            names = "--seed",
            paramLabel = "N",
            description = "the seed of the random numbers (from the events' momenta)")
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

    @Option(
            names = "--tune",
            paramLabel = "paper|hadron",
            description =
                    "the values of the shower parameters that are not given (hadron with --hadronise, else paper)")
    @Nullable
    Tune tune;

    @Option(
            names = "--max-jets-in-decays",
            paramLabel = "N",
            description = "the same for each decay; --max-jets then counts the jets of production alone")
    @Nullable
    Integer maxJetsInDecays;

    @Option(names = "--global", description = "use the global antenna shower; only 'shower' can")
    boolean global;

    @Option(names = "--helicities", description = "use helicity-dependent antennae, from the spins in the files")
    boolean helicities;

    @Option(
            names = "--unordered",
            description =
                    "also make unordered pairs of branchings, which fill the states that the shower otherwise misses")
    boolean unordered;

    @Option(names = "--skip-bad-events", description = "count damaged events and go on, where a run would stop")
    boolean skipBadEvents;

    @Mixin
    CorrectionOptions corrections = new CorrectionOptions();

    /** The keys of the settings files that go to Pythia, once the files are read. */
    private @Nullable Hadronisation forPythia;

    /** Whether Pythia is to complete the events. */
    boolean hadronises() {
        return false;
    }

    @Override
    public void addOptionsTo(CommandLine line) {
        ShowerOptions.addTo(line);
        ModelOptions.addTo(line);
    }

    /** The settings of a run. Call this before using the event files, which a settings file can name. */
    RunSettings settings() {
        if (settingsFiles.isEmpty()) {
            MadGraphFolder.pythiaCard(files).ifPresent(card -> {
                err().println("Taking the settings in " + card + "; --settings names others.");
                settingsFiles = List.of(card);
            });
        }
        RunSettings settings = options();
        files = MadGraphFolder.eventFiles(files);
        if (files.isEmpty()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "Missing required parameter: 'FILE'"
                            + (settingsFiles.isEmpty() ? "" : ", since the settings have no Beams:LHEF"));
        }
        return settings;
    }

    /** What the settings files say, overruled by the options. */
    RunSettings options() {
        RunSettings base = settingsFiles.isEmpty() ? RunSettings.defaults() : fromSettingsFiles();
        RunSettings settings = base.withShower(ShowerOptions.apply(spec, base.shower())
                        .withGlobal(global || base.shower().isGlobal())
                        .withUnordered(unordered || base.shower().isUnordered())
                        .withHelicities(helicities || base.shower().usesHelicities()))
                .withModel(ModelOptions.apply(spec, ModelParameters.defaults()))
                .withSkipBadEvents(skipBadEvents);
        settings = corrections.applyTo(settings);
        settings = given(settings, tune, RunSettings::withTune);
        settings = given(settings, forPythia, RunSettings::withHadronisation);
        settings = given(settings, process, RunSettings::withProcess);
        settings = given(settings, pdf, RunSettings::withPdf);
        settings = given(settings, seed, RunSettings::withSeed);
        settings = given(settings, threads, RunSettings::withThreads);
        settings = given(settings, maxJets, RunSettings::withMaxJets);
        settings = given(settings, maxJetsInDecays, RunSettings::withMaxJetsInDecays);
        return given(settings, maxEvents, RunSettings::withMaxEvents);
    }

    private RunSettings fromSettingsFiles() {
        PythiaSettings read = PythiaSettings.read(settingsFiles, !(this instanceof ShowerCommand), hadronises());
        forPythia = hadronises() ? read.forPythia() : null;
        warn(read.warnings());
        for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
            Object value = option.getValue();
            if (value instanceof Path output) {
                OutputNames.checkNoInput(output, read.settingsFiles());
            }
        }
        if (files.isEmpty()) {
            files = read.eventFiles();
        }
        return read.settings();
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
