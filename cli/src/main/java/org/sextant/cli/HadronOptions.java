package org.sextant.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunSettings;
import picocli.CommandLine.Option;

/** The options that have Pythia complete the events. */
final class HadronOptions {
    /** The records that --record chooses between. */
    enum RecordLength {
        FULL,
        SHORT
    }

    @Option(
            names = "--hadronise",
            description = "have Pythia 8.3 add the underlying event, photons, decays and hadrons")
    boolean wanted;

    @Option(names = "--pythia", paramLabel = "DIR", description = BuildChildCommand.PYTHIA)
    @Nullable
    Path pythia;

    @Option(
            names = "--pythia-set",
            paramLabel = "KEY=VALUE",
            description = "a setting of Pythia's, which overrules --settings; may be repeated")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--pythia-timeout",
            paramLabel = "SECONDS",
            description = "how long Pythia may take over one event before it counts as stuck (60)")
    @Nullable
    Integer timeout;

    @Option(
            names = "--record",
            paramLabel = "full|short",
            description = "short writes only the hard process, the final particles and the ancestors that analyses"
                    + " use (full)")
    @Nullable
    RecordLength length;

    /** Adds the options to settings that may already hold Pythia's keys from the settings files. */
    RunSettings applyTo(RunSettings run) {
        if (!wanted) {
            requireAbsent("--pythia", pythia != null);
            requireAbsent("--pythia-set", !settings.isEmpty());
            requireAbsent("--pythia-timeout", timeout != null);
            requireAbsent("--record", length != null);
            return run;
        }
        Hadronisation step =
                run.hadronisation().orElse(Hadronisation.defaults()).withShortRecord(length == RecordLength.SHORT);
        step = pythia == null ? step : step.withPythia(pythia);
        step = timeout == null ? step : step.withTimeout(Duration.ofSeconds(timeout));
        for (String setting : settings) {
            step = step.withSetting(setting, "--pythia-set");
        }
        return run.withHadronisation(step);
    }

    /** Compiles the child if it is wanted and not yet there, and says so: that takes a while. */
    void prepareChild(PrintWriter err) {
        if (wanted) {
            BuildChildCommand.build(Optional.ofNullable(pythia), err);
        }
    }

    private static void requireAbsent(String option, boolean given) {
        if (given) {
            throw new InputException(option + " has no effect without --hadronise", "Add that, or leave it out.");
        }
    }
}
