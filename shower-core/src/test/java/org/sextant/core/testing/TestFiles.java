package org.sextant.core.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the files that tests read. */
public final class TestFiles {
    private static final Path ROOT = Path.of(System.getProperty("sextant.root", ".."));

    private TestFiles() {}

    /** A file of this repository, by its path from the top. */
    public static Path inRepository(String path) {
        return ROOT.resolve(path);
    }

    /** A file of the quick set, the slices of the reference material that every clone has. */
    public static Path quick(String path) {
        return ROOT.resolve("validation/quick").resolve(path);
    }

    /** A file of the reference material in {@code ../shared}. The calling test is skipped if it is absent. */
    public static Path shared(String path) {
        Path file = ROOT.resolve("../shared").resolve(path).normalize();
        assumeTrue(Files.exists(file), () -> "needs ../shared/" + path);
        return file;
    }
}
