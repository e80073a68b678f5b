package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.sextant.core.InputException;

/** Runs whole processes, one at a time, and times them. */
record Stopwatch(Path scratch) {
    private static final long POLL_MILLISECONDS = 100;

    /**
     * One process.
     *
     * @param residentMegabytes its peak resident memory, or 0 where the system does not tell
     * @param finished false if it was ended at its time limit
     */
    record Timing(double seconds, double residentMegabytes, boolean finished, String output) {}

    Timing time(List<String> command, Duration limit) {
        Path log = scratch.resolve("output.txt");
        long start = System.nanoTime();
        Process process = start(command, log);
        try {
            double resident = 0;
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                resident = Math.max(resident, peakResident(process));
                if (System.nanoTime() - start > limit.toNanos()) {
                    return new Timing(limit.toSeconds(), resident, false, "");
                }
            }
            double seconds = 1e-9 * (double) (System.nanoTime() - start);
            String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
            if (process.exitValue() != 0) {
                throw new InputException(
                        command.get(0) + " ended with code " + process.exitValue() + ":\n"
                                + output.substring(Math.max(0, output.length() - 600))
                                        .strip(),
                        "Mend what it reports. Pythia needs PYTHIA8DATA to name its xmldoc folder.");
            }
            return new Timing(seconds, resident, true, output);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            process.destroyForcibly();
        }
    }

    private static Process start(List<String> command, Path log) {
        try {
            return new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
        } catch (IOException e) {
            throw new InputException(command.get(0) + " cannot be run", "Give the path of an executable program.");
        }
    }

    private static double peakResident(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")) / 1024)
                    .findFirst()
                    .orElse(0);
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
