package org.sextant.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The file through which a fuzz target hands its input to the program. */
final class Scratch {
    private static final Path FILE = create();

    private Scratch() {}

    static Path holding(byte[] content) throws IOException {
        return Files.write(FILE, content);
    }

    private static Path create() {
        try {
            Path file = Files.createTempFile("sextant-fuzz-", ".lhe");
            file.toFile().deleteOnExit();
            return file;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
