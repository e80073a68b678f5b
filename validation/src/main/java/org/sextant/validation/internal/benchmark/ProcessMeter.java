package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Follows a running process in Linux's /proc. Where the system does not tell, a figure is NaN. */
final class ProcessMeter {
    /** The unit of the times in /proc, on every Linux. */
    private static final double TICK = 0.01;

    /** The places of the own and the ended children's user times in a stat file, after the name. */
    private static final int OWN = 11;

    private static final int CHILDREN = 13;

    private final Path folder;
    private Optional<Path> mainThread = Optional.empty();

    double residentMegabytes = Double.NaN;
    double bytesRead = Double.NaN;
    double mainThreadSeconds = Double.NaN;

    ProcessMeter(Process process) {
        folder = Path.of("/proc", Long.toString(process.pid()));
    }

    /** The CPU time of all threads of all the processes that this one has started and seen end, and of theirs. */
    static double secondsOfEndedChildren() {
        return seconds(Path.of("/proc/self"), CHILDREN).orElse(Double.NaN);
    }

    /** Reads the figures anew. Those of a process that has ended stay as they last were. */
    void poll() {
        residentMegabytes =
                entry("status", "VmHWM:").map(kilobytes -> kilobytes / 1024).orElse(residentMegabytes);
        bytesRead = entry("io", "rchar:").orElse(bytesRead);
        mainThread = mainThread.or(this::findMainThread);
        mainThreadSeconds = mainThread.flatMap(thread -> seconds(thread, OWN)).orElse(mainThreadSeconds);
    }

    /** The JVM runs main on the first thread that it starts. */
    private Optional<Path> findMainThread() {
        try (Stream<Path> threads = Files.list(folder.resolve("task"))) {
            return threads.skip(1).findFirst();
        } catch (IOException | UncheckedIOException endedOrNotLinux) {
            return Optional.empty();
        }
    }

    private Optional<Double> entry(String file, String key) {
        return text(folder.resolve(file))
                .flatMap(all -> all.lines().filter(line -> line.startsWith(key)).findFirst())
                .map(line -> Double.parseDouble(line.replaceAll("\\D", "")));
    }

    /** A user time, and the system time that follows it. */
    private static Optional<Double> seconds(Path task, int place) {
        return text(task.resolve("stat"))
                .map(stat -> stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1))
                .filter(fields -> fields.length > place + 1)
                .map(fields -> TICK * (Double.parseDouble(fields[place]) + Double.parseDouble(fields[place + 1])));
    }

    private static Optional<String> text(Path file) {
        try {
            return Optional.of(Files.readString(file, StandardCharsets.ISO_8859_1));
        } catch (IOException endedOrNotLinux) {
            return Optional.empty();
        }
    }
}
