package org.sextant.validation.internal.benchmark;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;

/** Times Vincia and Pythia with the main program, settings and rewriting script of the reference material. */
final class Peer {
    /** Vincia can loop for ever, and Pythia's merging grows factorially. */
    private static final Duration LIMIT = Duration.ofSeconds(90);

    private static final Pattern TIME = Pattern.compile("cpu_us_per_event (\\d+\\.?\\d*)");

    /** A peer's shower, and the file that selects it. */
    enum Program {
        VINCIA("vincia.cmnd"),
        PYTHIA("pythia-ckkwl.cmnd");

        private final String settings;

        Program(String settings) {
            this.settings = settings;
        }
    }

    private final Path executable;
    private final Path folder;
    private final Stopwatch stopwatch;
    private final Map<List<Object>, Double> measured = new HashMap<>();

    Peer(Path executable, Path folder, Stopwatch stopwatch) {
        this.executable = executable;
        this.folder = folder;
        this.stopwatch = stopwatch;
    }

    /** The mean over the files of the CPU time per event read, in microseconds; NaN if one ran out of time. */
    double microseconds(Program program, Workload work) {
        List<String> settings = work.peerSettings(program);
        return measured.computeIfAbsent(
                List.of(program, work.files(), settings),
                key -> work.files().stream()
                        .mapToDouble(file -> time(program, rewritten(file, work.boson()), settings))
                        .average()
                        .orElseThrow());
    }

    private Path rewritten(Path file, List<String> boson) {
        Path copy = stopwatch.scratch().resolve("peer.lhe");
        List<String> command = new ArrayList<>(
                List.of("python3", folder.resolve("for_vincia.py").toString(), file.toString(), copy.toString()));
        command.addAll(boson);
        stopwatch.time(command, LIMIT);
        return copy;
    }

    private double time(Program program, Path file, List<String> settings) {
        List<String> command = new ArrayList<>(List.of(
                executable.toAbsolutePath().toString(),
                file.toString(),
                folder.resolve("parton-level.cmnd").toString(),
                folder.resolve(program.settings).toString()));
        command.addAll(settings);
        Stopwatch.Timing timing = stopwatch.time(command, LIMIT);
        Matcher time = TIME.matcher(timing.output());
        if (!timing.finished()) {
            return Double.NaN;
        }
        if (!time.find()) {
            throw new InputException(executable + " printed no time per event", "Give the built pythia_run.cc.");
        }
        return Double.parseDouble(time.group(1));
    }
}
