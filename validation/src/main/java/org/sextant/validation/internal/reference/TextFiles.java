package org.sextant.validation.internal.reference;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/** Reads the small text files of the reference material. */
public final class TextFiles {
    private TextFiles() {}

    public static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file);
        } catch (IOException e) {
            throw new InputException(
                    file, "cannot read it: " + IoFaults.reason(e), "Copy the reference material again.");
        }
    }
}
