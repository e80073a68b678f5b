package org.sextant.cli;

import static org.sextant.cli.SampleCommand.given;

import org.jspecify.annotations.Nullable;
import org.sextant.merging.ColourAccuracy;
import org.sextant.merging.RunSettings;
import picocli.CommandLine.Option;

/** The options of the matrix-element corrections. */
final class CorrectionOptions {
    @Option(
            names = "--mec",
            paramLabel = "N",
            description = "correct the next N branchings of each event to the tree-level matrix element (0)")
    @Nullable
    Integer branchings;

    @Option(names = "--mec-colour", paramLabel = "leading|full", description = "the corrections' colour (leading)")
    @Nullable
    ColourAccuracy colour;

    RunSettings applyTo(RunSettings settings) {
        return given(
                given(settings, branchings, RunSettings::withCorrections), colour, RunSettings::withCorrectionColour);
    }
}
