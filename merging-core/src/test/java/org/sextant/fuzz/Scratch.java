package org.sextant.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files through which a fuzz target hands its input to the program, and takes its output. */
final class Scratch {
    private static final Path FOLDER = create();

    private Scratch() {}

    static Path holding(byte[] content) throws IOException {
        return Files.write(file("events.lhe"), content);
    }

    static Path file(String name) {
        Path file = FOLDER.resolve(name);
        file.toFile().deleteOnExit();
        return file;
    }

    private static Path create() {
        try {
            Path folder = Files.createTempDirectory("sextant-fuzz-");
            folder.toFile().deleteOnExit();
            return folder;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
