package org.sextant.cli;

import static org.sextant.cli.SampleCommand.given;

import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.RunSettings;
import picocli.CommandLine.Option;

/** The options of the matrix-element corrections. */
final class CorrectionOptions {
    @Option(
            names = "--mec",
            paramLabel = "N|auto",
            description = "correct the next N branchings of each event to the tree-level matrix element;"
                    + " auto corrects up to the samples' highest multiplicity (0)")
    @Nullable
    String branchings;

    @Option(
            names = "--redraw-colours",
            negatable = true,
            description = "draw the input's colour flows anew, by the matrix elements (on if --mec auto merges)")
    @Nullable
    Boolean redrawsColours;

    @Option(names = "--mec-colour", paramLabel = "leading|full", description = "the corrections' colour (leading)")
    @Nullable
    ColourAccuracy colour;

    RunSettings applyTo(RunSettings settings) {
        RunSettings corrected = given(settings, branchings, CorrectionOptions::withBranchings);
        corrected = given(corrected, redrawsColours, RunSettings::withRedrawnColours);
        return given(corrected, colour, RunSettings::withCorrectionColour);
    }

    private static RunSettings withBranchings(RunSettings settings, String text) {
        if (text.equalsIgnoreCase("auto")) {
            return settings.withAutomaticCorrections();
        }
        try {
            return settings.withCorrections(Integer.parseInt(text));
        } catch (NumberFormatException e) {
            throw new InputException("mec cannot be '" + text + "'", "Give a number of branchings, or auto.");
        }
    }
}
