package org.sextant.merging.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.merging.internal.survey.Surveyor;

/** Refuses output names that would destroy an input or mislead about the format. */
public final class OutputNames {
    private OutputNames() {}

    public static void checkEventFile(Path output, List<Path> inputs) {
        checkNoInput(output, inputs);
        if (output.toString().toLowerCase(Locale.ROOT).matches("-|.*\\.(lhe|lhef|root|h5|hdf5|json|yoda)(\\.gz)?")) {
            throw new InputException(
                    output, "events are written to a file, as HepMC3 text", "End the name in .hepmc or .hepmc.gz.");
        }
    }

    public static void checkNoInput(Path output, List<Path> inputs) {
        if (inputs.stream().anyMatch(input -> Surveyor.isSameFile(output, input))) {
            throw new InputException(output, "the output would overwrite an input file", "Choose another name.");
        }
    }
}
