package org.sextant.validation.internal.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sextant.validation.internal.benchmark.Stopwatch.Command;
import org.sextant.validation.internal.benchmark.Stopwatch.Timing;

/**
 * What output, weights, threads and shards cost in the merging of W + 0 to 2 jets. Each row has a cell for each Java.
 */
final class Costs {
    private static final int LONG_JOB = 1_000_000;

    /** The rows that need several long runs read this many events of the long job's files. */
    private static final int EVENTS = 400_000;

    private static final int WEIGHTED_EVENTS = 20_000;
    private static final int WEIGHTS = 1000;
    private static final int MEMBERS = 100;
    private static final int FILES = 100;
    private static final int EVENTS_IN_FILES = 200_000;
    private static final int OPTION_EVENTS = 200_000;

    private final Jobs jobs;
    private final BenchmarkInputs inputs;
    private final Workload work;
    private final BenchmarkTable table;
    private final Map<Jobs.Java, Timing> withTwoThreads = new HashMap<>();

    Costs(Jobs jobs, BenchmarkInputs inputs, Workload work, BenchmarkTable table) {
        this.jobs = jobs;
        this.inputs = inputs;
        this.work = work;
        this.table = table;
    }

    void run() {
        table.start(Stream.concat(
                        Stream.of("costs in merge pp-w"), jobs.javas.stream().map(Jobs.Java::name))
                .toList());
        row("costs: -o x.hepmc.gz", this::gzipOutput);
        row("costs: 1,000 weights, over gzip -d", this::weights);
        row("costs: the serial share", this::serialShare);
        row("costs: two threads' gain, over two processes'", this::twoThreads);
        row("costs: input read by shard 1 of 50", this::shard);
        for (String options : List.of("--vary scales", "--vary merging-scale=15,30", "--mec 2")) {
            if (table.isAskedFor("options: " + options)) {
                row("options: " + options, java -> option(java, (Object[]) options.split(" ", -1)));
            }
        }
        String members = "options: --vary pdf, " + MEMBERS + " members";
        if (table.isAskedFor(members)) {
            Path set = inputs.pdfSet(MEMBERS, jobs.stopwatch.scratch());
            row(members, java -> option(java, "--vary", "pdf=" + set));
        }
    }

    private void row(String name, Function<Jobs.Java, String> cell) {
        if (table.wants(name)) {
            table.row(Stream.concat(Stream.of(name), jobs.javas.stream().map(cell))
                    .toList());
        }
    }

    /** The plain runs come before and after, so that a drift in the machine's speed cancels. */
    private String gzipOutput(Jobs.Java java) {
        double before = jobs.time(partOfLongJob(java, EVENTS)).cpu();
        Timing written = jobs.time(writing(java, 1, "x"));
        double plain = (before + jobs.time(partOfLongJob(java, EVENTS)).cpu()) / 2;
        return cell("%+.0f%%", 100 * (written.cpu() / plain - 1), written);
    }

    private String option(Jobs.Java java, Object... words) {
        Command plain = partOfLongJob(java, OPTION_EVENTS);
        Timing with = jobs.time(plain.with(List.of(words)));
        return cell("%+.0f%%", 100 * (with.cpu() / jobs.time(plain).cpu() - 1), with);
    }

    /** The time that the weights add to a run that writes its events, over the time that gzip takes to inflate them. */
    private String weights(Jobs.Java java) {
        int events = inputs.eventsOfEach(WEIGHTED_EVENTS, work.files().size());
        List<Path> weighted = inputs.lengthened(work.files(), events, WEIGHTS);
        Path output = scratch("x.hepmc");
        Timing with = jobs.time(jobs.command(java, work, weighted, "-o", output));
        Timing plain = jobs.time(jobs.command(java, work, inputs.lengthened(work.files(), events, 0), "-o", output));
        Command gzip = new Command(List.of("sh", "-c", "gzip -dc \"$@\" >/dev/null", "sh"), Map.of()).with(weighted);
        return cell("%.1f", (with.cpu() - plain.cpu()) / jobs.time(gzip).cpu(), with);
    }

    /** With two threads for the events, the main thread does what cannot be shared. Start-up is left out. */
    private String serialShare(Jobs.Java java) {
        Timing run = onTwoThreads(java);
        Timing startUp = startUp(java, 2);
        return cell("%.1f%%", 100 * (run.mainThreadCpu() - startUp.mainThreadCpu()) / (run.cpu() - startUp.cpu()), run);
    }

    /** Events per second of wall time: one job on two threads, over two such jobs at once on one thread each. */
    private String twoThreads(Jobs.Java java) {
        Timing threads = onTwoThreads(java);
        Timing processes = jobs.stopwatch.time(Jobs.LIMIT, writing(java, 1, "x"), writing(java, 1, "y"));
        return cell("%.0f%%", 100 * processes.wall() / (2 * threads.wall()), threads);
    }

    /** The bytes that the process reads, less those of the program and the densities, over the size of the input. */
    private String shard(Jobs.Java java) {
        List<Path> samples = work.files();
        List<Path> files = new ArrayList<>();
        for (int n = 0; n < samples.size(); n++) {
            int copies = (FILES + n) / samples.size();
            files.addAll(inputs.copies(samples.get(n), inputs.eventsOfEach(EVENTS_IN_FILES, FILES), 0, copies));
        }
        Path scan = scratch("files.scan");
        jobs.stopwatch.time(
                Jobs.LIMIT, java.sextant().with(List.of("scan", "-o", scan)).with(files));
        Timing run =
                jobs.stopwatch.time(Jobs.LIMIT, jobs.command(java, work, files, "--scan", scan, "--shard", "1/50"));
        double size = files.stream()
                .mapToDouble(file -> (double) file.toFile().length())
                .sum();
        Command tiny = jobs.command(java, work, inputs.lengthened(samples, 1, 0));
        return cell(
                "%.1f%%",
                100 * (run.bytesRead() - jobs.stopwatch.time(Jobs.LIMIT, tiny).bytesRead()) / size, run);
    }

    private Timing onTwoThreads(Jobs.Java java) {
        return withTwoThreads.computeIfAbsent(java, absent -> jobs.time(writing(java, 2, "x")));
    }

    private Timing startUp(Jobs.Java java, int threads) {
        return jobs.stopwatch.time(Jobs.LIMIT, writing(java, threads, "x").with(List.of("--max-events", 1)));
    }

    private Command writing(Jobs.Java java, int threads, String name) {
        return partOfLongJob(java, EVENTS).with(List.of("--threads", threads, "-o", scratch(name + ".hepmc.gz")));
    }

    private Command partOfLongJob(Jobs.Java java, int events) {
        int files = work.files().size();
        List<Path> whole = inputs.lengthened(work.files(), inputs.eventsOfEach(LONG_JOB, files), 0);
        return jobs.command(java, work, whole, "--max-events", inputs.eventsOfEach(events, files));
    }

    private Path scratch(String name) {
        return jobs.stopwatch.scratch().resolve(name);
    }

    private static String cell(String format, double figure, Timing run) {
        return BenchmarkTable.figure(format, figure) + ", " + BenchmarkTable.figure("%.0f MB", run.residentMegabytes());
    }
}
