package org.sextant.cli;

import java.nio.file.Path;
import picocli.CommandLine.Option;

/** Where the reference material is. */
final class MaterialOption {
    @Option(
            names = "--material",
            paramLabel = "DIR",
            description = "the folder with samples/, pdfsets/ and reference/ ('shared', beside the checkout)")
    Path folder =
            Path.of(System.getProperty("sextant.root", "."), "..", "shared").normalize();
}
