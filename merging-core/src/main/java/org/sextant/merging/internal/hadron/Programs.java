package org.sextant.merging.internal.hadron;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/** Finds and runs other programs. Each argument reaches the program as it is, with no shell in between. */
final class Programs {
    private static final int MOST_LINES_SHOWN = 8;

    /** What a program printed, on both of its streams, and how it ended. */
    record Printed(int status, String text) {}

    private Programs() {}

    /** The first program of this name on an environment's PATH. */
    static Optional<Path> find(String name, Map<String, String> environment) {
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, name).toAbsolutePath())
                .filter(Programs::isProgram)
                .findFirst();
    }

    static boolean isProgram(Path file) {
        return Files.isRegularFile(file) && Files.isExecutable(file);
    }

    /** Runs a program to its end. What it prints on standard error is left out unless it is asked for. */
    static Printed run(List<String> command, boolean withErrors) {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .redirectErrorStream(withErrors);
        try {
            Process process = builder.start();
            try (InputStream output = process.getInputStream()) {
                process.getOutputStream().close();
                String text = new String(output.readAllBytes(), Charset.defaultCharset());
                return new Printed(process.waitFor(), text.strip());
            } finally {
                process.destroyForcibly();
            }
        } catch (IOException e) {
            throw new InputException(
                    Path.of(command.get(0)), "cannot be run: " + IoFaults.reason(e), "Check its installation.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while " + command.get(0) + " ran");
        }
    }

    /** Another program's words, as indented lines for the end of a message; nothing if it said nothing. */
    static String quote(String text) {
        StringBuilder lines = new StringBuilder();
        text.lines()
                .map(line -> line.replaceAll("\\p{C}", " ").strip())
                .filter(line -> !line.isEmpty())
                .limit(MOST_LINES_SHOWN)
                .forEach(line -> lines.append("\n    ").append(line));
        return lines.toString();
    }
}
