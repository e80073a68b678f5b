package org.sextant.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the reference material is. */
final class MaterialOption {
    private static final Path HOME = Path.of(System.getProperty("sextant.root", "."));
    private static final Path BESIDE_THE_CHECKOUT = HOME.resolve("../shared").normalize();

    /** The slices of the material that come with Sextant. */
    static final Path QUICK = HOME.resolve("validation/quick");

    @Option(
            names = "--material",
            paramLabel = "DIR",
            description = "the folder with the full samples/, pdfsets/ and reference/ ('shared', beside the checkout)")
    Path folder = BESIDE_THE_CHECKOUT;

    /** Whether the user has neither named the full material nor has it in its usual place. */
    boolean isAbsent() {
        return folder.equals(BESIDE_THE_CHECKOUT) && !Files.isDirectory(folder.resolve("reference"));
    }
}
