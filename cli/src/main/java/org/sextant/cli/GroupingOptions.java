package org.sextant.cli;

import org.sextant.core.InputException;
import org.sextant.merging.FileCombination;
import org.sextant.merging.RunSettings;
import picocli.CommandLine.Option;

/** The options that say whether files of one process and multiplicity add or average. */
final class GroupingOptions {
    @Option(
            names = "--add",
            description = "files of one process and multiplicity are slices or channels, and add (from the files)")
    boolean add;

    @Option(
            names = "--average",
            description = "files of one process and multiplicity are independent runs, and average (from the files)")
    boolean average;

    RunSettings applyTo(RunSettings settings) {
        if (add && average) {
            throw new InputException("files cannot both add and average", "Give either --add or --average.");
        }
        return add || average
                ? settings.withFileCombination(add ? FileCombination.ADD : FileCombination.AVERAGE)
                : settings;
    }
}
