package org.sextant.validation.internal.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * Times whole Z events with the full HepMC3 record, in CPU time: Sextant's own, and that of its children. The run is a
 * process of its own, as a user's is, so it pays for its start and has the JVM's options that the launcher chooses.
 */
final class HadronSpeed {
    static final String SUBJECT = "speed";

    private static final double LARGEST_OWN_SHARE = 0.2;
    private static final long POLL_MILLISECONDS = 50;
    private static final Pattern KEPT = Pattern.compile("Pythia completed (\\d+) events");

    // In seconds, as last seen: an ended process no longer tells. The children's are by their ids.
    private double own;
    private final Map<Long, Double> children = new HashMap<>();

    private HadronSpeed() {}

    static Verdict measure(Context context) {
        String launcher = System.getProperty("sextant.launcher");
        if (launcher == null) {
            return Verdict.skipped(SUBJECT, "needs to be started by the launcher, sextant");
        }
        HadronSpeed times = new HadronSpeed();
        String log;
        try (TemporaryFolder folder = new TemporaryFolder()) {
            log = times.run(
                    command(launcher, context, folder.path()), folder.path().resolve("log.txt"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Matcher kept = KEPT.matcher(log);
        if (!kept.find()) {
            return Verdict.of(SUBJECT, false, "the run failed:%n%s", log.strip());
        }
        long events = Long.parseLong(kept.group(1));
        double total =
                times.own + times.children.values().stream().mapToDouble(x -> x).sum();
        return Verdict.of(
                        SUBJECT,
                        times.own <= LARGEST_OWN_SHARE * total,
                        "%d events kept, at %.1f ms each; %.1f%% of that is Sextant's own",
                        events,
                        1e3 * total / (double) events,
                        100 * times.own / total)
                .inconclusiveUnless(context.effort() >= 1);
    }

    /** A shard has the samples' own mix of multiplicities. */
    private static List<String> command(String launcher, Context context, Path folder) {
        List<String> words = new ArrayList<>(List.of(
                launcher,
                "merge",
                "--hadronise",
                "--threads=1",
                "--seed=" + context.seed(),
                "--pdf=" + context.settings().pdf().orElseThrow(),
                "--merging-scale=" + Comparison.MERGING_SCALE,
                "--shard=1/" + (int) Math.ceil(2 / context.effort()),
                "--output=" + folder.resolve("z.hepmc")));
        Context.samples("pp-z", 2)
                .forEach(file -> words.add(context.file(file).toAbsolutePath().toString()));
        return words;
    }

    /** Returns what the command printed. */
    private String run(List<String> command, Path log) throws IOException {
        Process process = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS)) {
                own = Math.max(own, seconds(process.toHandle()));
                process.children()
                        .filter(child -> child.info().command().orElse("").contains("pythia-child"))
                        .forEach(child -> children.merge(child.pid(), seconds(child), Math::max));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while timing a run");
        } finally {
            process.destroyForcibly();
        }
        return Files.readString(log);
    }

    private static double seconds(ProcessHandle process) {
        return process.info().totalCpuDuration().map(Duration::toMillis).orElse(0L) / 1e3;
    }
}
