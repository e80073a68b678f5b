package org.sextant.examples;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.run.Run;

/** Merges the files named on the command line at 20 GeV, and prints each multiplicity's share. */
public final class Example01Merge {
    private Example01Merge() {}

    public static void main(String[] args) {
        List<Path> files = Arrays.stream(args).map(Path::of).toList();
        RunSettings settings = RunSettings.defaults().withMergingScale(20).withSeed(42);

        RunResult result = Run.merge(files, settings).execute();

        result.warnings().forEach(System.out::println);
        for (MultiplicityResult row : result.multiplicities()) {
            System.out.println(
                    row.jets() + " jets: " + Math.round(100 * row.crossSectionPb() / result.crossSectionPb()) + "%");
        }
    }
}
