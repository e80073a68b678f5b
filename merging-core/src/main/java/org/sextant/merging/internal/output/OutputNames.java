package org.sextant.merging.internal.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.hepmc.HepMcVersion;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.Surveyor;

/** Reads the format from an output's name, and refuses names that would destroy an input or mislead. */
public final class OutputNames {
    private OutputNames() {}

    /** Events that stop at the merging scale need their restart scales, which only a Les Houches file holds. */
    public static void checkEventFile(Path output, List<Path> inputs, boolean stopped) {
        checkNoInput(output, inputs);
        if (endsIn(output, "root|h5|hdf5|json|yoda|html|bz2|xz|zip")) {
            throw new InputException(
                    output,
                    "events are written as HepMC text or as a Les Houches file, plain or compressed",
                    "End the name in .hepmc, .hepmc2 or .lhe, with .gz or .zst to compress.");
        }
        if (stopped && !isLhe(output, true)) {
            throw new InputException(
                    output,
                    "events that stop at the merging scale are written as a Les Houches file",
                    "End the name in .lhe or .lhe.gz, or leave out --no-shower.");
        }
    }

    /** Refuses a name that contradicts the settings. A Les Houches file has no place for a whole event's vertices. */
    public static void checkFormat(Path output, RunSettings settings) {
        if (settings.writesHepMc2() && (isLhe(output, settings.stopsAtMergingScale()) || endsIn(output, "hepmc3"))) {
            throw new InputException(
                    output,
                    "--hepmc2 asks for HepMC2, but this output has another format",
                    "Leave out --hepmc2, or end the name in .hepmc and leave out --no-shower.");
        }
        if (settings.hadronisation().isPresent() && isLhe(output, false)) {
            throw new InputException(
                    output,
                    "hadronised events are written as HepMC, since a Les Houches file is for partons",
                    "End the name in .hepmc or .hepmc.gz, or leave out --hadronise.");
        }
    }

    public static void checkNoInput(Path output, List<Path> inputs) {
        Path destination = OutputFile.destination(output);
        if (inputs.stream().anyMatch(input -> Surveyor.isSameFile(destination, input))) {
            throw new InputException(output, "the output would overwrite an input file", "Choose another name.");
        }
    }

    /** A pipe whose name says nothing takes the one format that stopped events have. */
    public static boolean isLhe(Path output, boolean stopped) {
        return endsIn(output, "lhef?")
                || (stopped && OutputFile.isWrittenDirectly(output) && !endsIn(output, "hepmc[23]?"));
    }

    /** HepMC3, unless the settings or the name ask for HepMC2. */
    static HepMcVersion hepMcVersion(Path output, RunSettings settings) {
        return settings.writesHepMc2() || endsIn(output, "hepmc2") ? HepMcVersion.HEPMC2 : HepMcVersion.HEPMC3;
    }

    private static boolean endsIn(Path output, String extensions) {
        return output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(" + extensions + ")(\\.gz|\\.zst)?");
    }
}
