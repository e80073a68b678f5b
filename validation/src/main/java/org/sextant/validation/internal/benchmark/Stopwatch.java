package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.sextant.core.InputException;

/** Runs whole processes and times them. */
record Stopwatch(Path scratch) {
    private static final long POLL_MILLISECONDS = 50;

    /** A program with its arguments, and what to add to its environment. */
    record Command(List<String> words, Map<String, String> environment) {
        Command with(List<?> more) {
            return new Command(
                    Stream.concat(words.stream(), more.stream().map(Object::toString))
                            .toList(),
                    environment);
        }
    }

    /**
     * One process, or several at once. The last three numbers are those of the first, and NaN except on Linux.
     *
     * @param cpu the seconds of all threads; except on Linux, the wall time stands in
     * @param finished false if it was ended at its time limit
     */
    record Timing(
            double wall,
            double cpu,
            double mainThreadCpu,
            double residentMegabytes,
            double bytesRead,
            boolean finished,
            String output) {}

    Timing time(List<String> command, Duration limit) {
        return time(limit, new Command(command, Map.of()));
    }

    /** Starts the commands together, and waits for all. */
    Timing time(Duration limit, Command... commands) {
        double cpuBefore = ProcessMeter.secondsOfEndedChildren();
        long start = System.nanoTime();
        List<Process> processes = new ArrayList<>();
        try {
            for (Command command : commands) {
                processes.add(start(command, log(processes.size())));
            }
            ProcessMeter meter = new ProcessMeter(processes.get(0));
            for (int n = 0; n < commands.length; n++) {
                while (!processes.get(n).waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                    meter.poll();
                    if (System.nanoTime() - start > limit.toNanos()) {
                        return new Timing(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, false, "");
                    }
                }
                requireSuccess(commands[n].words.get(0), processes.get(n).exitValue(), output(n));
            }
            double wall = 1e-9 * (double) (System.nanoTime() - start);
            double cpu = Double.isNaN(cpuBefore) ? wall : ProcessMeter.secondsOfEndedChildren() - cpuBefore;
            return new Timing(
                    wall, cpu, meter.mainThreadSeconds, meter.residentMegabytes, meter.bytesRead, true, output(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } finally {
            processes.forEach(process -> process.destroyForcibly().onExit().join());
        }
    }

    private Path log(int n) {
        return scratch.resolve("output" + n + ".txt");
    }

    private String output(int n) throws IOException {
        return new String(Files.readAllBytes(log(n)), StandardCharsets.UTF_8);
    }

    static void requireSuccess(String program, int code, String output) {
        if (code != 0) {
            throw new InputException(
                    program + " ended with code " + code + ":\n"
                            + output.substring(Math.max(0, output.length() - 600))
                                    .strip(),
                    "Mend what it reports. Pythia needs PYTHIA8DATA to name its xmldoc folder.");
        }
    }

    static Process start(Command command, Path log) {
        try {
            ProcessBuilder builder =
                    new ProcessBuilder(command.words).redirectErrorStream(true).redirectOutput(log.toFile());
            builder.environment().putAll(command.environment);
            return builder.start();
        } catch (IOException e) {
            throw new InputException(
                    command.words.get(0) + " cannot be run", "Give the path of an executable program.");
        }
    }
}
