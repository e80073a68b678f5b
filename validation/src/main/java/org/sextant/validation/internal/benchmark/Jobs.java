package org.sextant.validation.internal.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;
import org.sextant.validation.internal.benchmark.Stopwatch.Command;
import org.sextant.validation.internal.benchmark.Stopwatch.Timing;

/** Starts Sextant as a user does, and times it. */
final class Jobs {
    static final Duration LIMIT = Duration.ofHours(1);

    private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    /** Sextant on one Java. */
    record Java(String name, Command sextant) {}

    final List<Java> javas;
    final Stopwatch stopwatch;
    private final Benchmark.Options options;

    Jobs(Benchmark.Options options, Stopwatch stopwatch) {
        this.options = options;
        this.stopwatch = stopwatch;
        javas = options.javaHomes().stream()
                .map(home -> new Java(
                        name(home), new Command(options.sextant().apply(home), Map.of("JAVA_HOME", home.toString()))))
                .toList();
    }

    /** The work on these files, on one thread unless the further arguments say otherwise. */
    Command command(Java java, Workload work, List<Path> files, Object... more) {
        Path pdf = options.material().resolve("pdfsets/NNPDF23_lo_as_0130_qed").toAbsolutePath();
        return java.sextant
                .with(work.arguments())
                .with(files)
                .with(List.of("--pdf", pdf, "--threads", 1))
                .with(List.of(more));
    }

    /** Repeats a short job until it has had the seconds that were asked for, and gives the run of median CPU time. */
    Timing time(Command command) {
        List<Timing> runs = new ArrayList<>();
        do {
            runs.add(stopwatch.time(LIMIT, command));
        } while (runs.stream().mapToDouble(Timing::wall).sum() < options.seconds());
        runs.sort(Comparator.comparingDouble(Timing::cpu));
        return runs.get(runs.size() / 2);
    }

    private static String name(Path home) {
        try {
            Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
            return version.find() ? "Java " + version.group(1) : home.toString();
        } catch (IOException e) {
            throw new InputException(home + " is not the folder of a Java", "Give --java what JAVA_HOME would hold.");
        }
    }
}
