package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.sextant.core.InputException;
import org.sextant.validation.internal.benchmark.Stopwatch.Command;

/** Times Vincia and Pythia with the main program, settings and rewriting script of the reference material. */
final class Peer {
    /** Vincia can loop for ever, and Pythia's merging grows factorially. */
    private static final Duration LIMIT = Duration.ofSeconds(90);

    private static final Pattern TIME = Pattern.compile("cpu_us_per_event (\\d+\\.?\\d*)");

    /**
     * Does whole rounds of a folder's files until it is told to stop. One shell holds all the runs, so that their CPU
     * time is not taken for that of a job which ends meanwhile.
     */
    private static final String LOOP = """
            room=$1 peer=$2
            shift 2
            while :; do
              for file in "$room"/*.lhe; do "$peer" "$file" "$@" || exit; done
              if [ -e "$room/stop" ] || [ ! -d "$room" ]; then exit 0; fi
            done
            """;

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
        return measured.computeIfAbsent(
                List.of(program, work.files(), work.peerSettings(program)), key -> beside(program, work, () -> {}));
    }

    /**
     * The same, from going round and round the files for as long as a job lasts. A shared machine's speed can change by
     * a factor of two within a minute, so only times from the same moment compare.
     */
    double beside(Program program, Workload work, Runnable job) {
        try {
            Path room = Files.createTempDirectory(stopwatch.scratch(), "peer");
            for (int n = 0; n < work.files().size(); n++) {
                rewrite(work.files().get(n), work.boson(), room.resolve(n + ".lhe"));
            }
            Command command = new Command(List.of("sh", "-c", LOOP, "sh"), Map.of())
                    .with(List.of(room, executable.toAbsolutePath()))
                    .with(List.of(folder.resolve("parton-level.cmnd"), folder.resolve(program.settings)))
                    .with(work.peerSettings(program));
            Process loop = Stopwatch.start(command, room.resolve("log"));
            try {
                job.run();
                Files.createFile(room.resolve("stop"));
                return loop.waitFor(LIMIT.toSeconds(), TimeUnit.SECONDS) ? meanTime(loop, room) : Double.NaN;
            } finally {
                List<ProcessHandle> running = loop.descendants().toList();
                loop.destroyForcibly().onExit().join();
                running.forEach(ProcessHandle::destroyForcibly);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    private void rewrite(Path file, List<String> boson, Path copy) {
        List<String> command = new ArrayList<>(
                List.of("python3", folder.resolve("for_vincia.py").toString(), file.toString(), copy.toString()));
        command.addAll(boson);
        stopwatch.time(command, LIMIT);
    }

    private double meanTime(Process loop, Path room) throws IOException {
        String output = Files.readString(room.resolve("log"), StandardCharsets.ISO_8859_1);
        Stopwatch.requireSuccess(executable.toString(), loop.exitValue(), output);
        return TIME.matcher(output)
                .results()
                .mapToDouble(time -> Double.parseDouble(time.group(1)))
                .average()
                .orElseThrow(() ->
                        new InputException(executable + " printed no time per event", "Give the built pythia_run.cc."));
    }
}
