package org.sextant.cli.internal.cmnd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sextant.core.InputException;

/** A target for Jazzer, which {@code .ci/fuzz} runs. Any bytes are read, or refused with the file's name. */
public final class SettingsFuzzer {
    private static Path file;

    private SettingsFuzzer() {}

    public static void fuzzerInitialize() throws IOException {
        file = Files.createTempFile("sextant-fuzz-", ".cmnd");
        file.toFile().deleteOnExit();
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        // Slashes are left only in comment marks, so that no line includes a file from elsewhere.
        for (int i = 0; i < content.length; i++) {
            if (content[i] == '/' && (i + 1 == content.length || content[i + 1] != '*')) {
                content[i] = i > 0 && content[i - 1] == '*' ? content[i] : (byte) '_';
            }
        }
        try {
            PythiaSettings.read(List.of(Files.write(file, content)), true);
        } catch (InputException e) {
            if (!e.getMessage().contains(file + ":")) {
                throw new AssertionError("the message does not name the file", e);
            }
        }
    }
}
