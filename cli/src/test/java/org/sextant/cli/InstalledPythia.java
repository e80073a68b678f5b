package org.sextant.cli;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/** Lets the tests that run the real Pythia skip where there is none. */
final class InstalledPythia {
    private InstalledPythia() {}

    static void assume() {
        assumeTrue(
                Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, "pythia8-config"))),
                "needs Pythia 8.3, with pythia8-config on the PATH");
    }
}
