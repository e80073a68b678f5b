package org.sextant.validation.internal.benchmark;

import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sextant.core.InputException;
import org.sextant.merging.RunSettings;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Plots;
import org.sextant.plots.Series;
import org.sextant.run.Run;
import org.sextant.validation.internal.benchmark.Peer.Program;
import org.sextant.validation.internal.benchmark.Workload.Merging;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/** Times whole runs of Sextant, start-up included, beside Vincia's and Pythia's event loops. */
public final class Benchmark {
    /**
     * What to time.
     *
     * @param sextant the command that starts Sextant
     * @param peer the built main program for Pythia, if the peers are to be timed
     * @param seconds the least length of each of Sextant's runs
     * @param only a case runs only if its name contains this text
     */
    public record Options(
            List<String> sextant,
            Path material,
            Optional<Path> peer,
            double seconds,
            String only,
            Optional<Path> plots) {}

    /** Microseconds per event read. A peer's is NaN if it was not timed. */
    private record Row(double ours, double vincia, double pythia) {}

    /** A run of so many passes. */
    private record Measured(int passes, double seconds, double residentMegabytes) {}

    private static final Duration LIMIT = Duration.ofHours(1);
    private static final int SERIAL_PASSES = 3;
    private static final int DEEPEST = 9;
    private static final int DEEP_EVENTS = 500;

    /** A deep sample is repeated, so that opening the others, with one event each, costs next to nothing. */
    private static final int DEEP_REPEATS = 20;

    /** Pythia's merging is not timed above this multiplicity, where it needs seconds and gigabytes for an event. */
    private static final int PYTHIAS_DEEPEST = 7;

    private static final List<String> ONE_THREAD = List.of("--threads", "1");

    private final Options options;
    private final Stopwatch stopwatch;
    private final Optional<Peer> peer;
    private final PrintWriter out;

    private Benchmark(Options options, Path scratch, PrintWriter out) {
        this.options = options;
        this.out = out;
        stopwatch = new Stopwatch(scratch);
        peer = options.peer.map(program -> new Peer(program, options.material.resolve("peer"), stopwatch));
    }

    public static void run(Options options, PrintWriter out) {
        for (String folder : List.of("samples", "samples-deep", "pdfsets")) {
            if (!Files.isDirectory(options.material.resolve(folder))) {
                throw new InputException(
                        options.material.resolve(folder) + " is missing",
                        "Name the reference material with --material.");
            }
        }
        options.plots.ifPresent(folder -> Plots.makeFolder(folder, "--plots"));
        try (TemporaryFolder scratch = new TemporaryFolder()) {
            new Benchmark(options, scratch.path(), out).runAll();
        }
    }

    private void runAll() {
        List<String> w = List.of("24");
        Workload mergedW = new Workload(samples("pp-w", 2), 10_000, w, new Merging(20, 2, "{ p p > W+ }", "pp>e+ve"));
        Workload mergedEe =
                new Workload(samples("ee-jets", 2), 20_000, List.of(), new Merging(6, 2, "{ e+ e- > j j }", "e+e->jj"));
        Workload plainW = new Workload(samples("pp-w", 0), 20_000, w, Merging.NONE);
        Workload plainEe = new Workload(samples("ee-jets", 0), 20_000, List.of(), Merging.NONE);
        print(
                "%-34s %9s %9s %6s %10s %8s %10s %8s",
                "microseconds per event read", "events", "Sextant", "MB", "Vincia", "ratio", "Pythia", "ratio");
        compare("merge pp-w", mergedW);
        compare("merge ee-jets", mergedEe);
        compare("shower pp-w", plainW);
        compare("shower ee-jets", plainEe);
        compare("shower pp-w --mec 2", fewer(plainW), "--mec", "2");
        compare("shower ee-jets --mec 4", fewer(plainEe), "--mec", "4");
        deep();
        if ("costs".contains(options.only)) {
            costs(mergedW);
        }
    }

    private static Workload fewer(Workload work) {
        return new Workload(work.files(), work.events() / 10, work.boson(), work.merging());
    }

    private void compare(String name, Workload work, String... more) {
        if (name.contains(options.only)) {
            compare(
                    name,
                    work,
                    work.files(),
                    (long) work.events() * work.files().size(),
                    List.of(more));
        }
    }

    /** Sextant reads the given files, which hold so many events in a pass. */
    private Row compare(String name, Workload work, List<Path> files, long events, List<String> more) {
        Measured run = longEnough(command(work, files, ONE_THREAD, more));
        Row row = new Row(
                1e6 * run.seconds / (double) (events * run.passes),
                peer.map(p -> p.microseconds(Program.VINCIA, work)).orElse(Double.NaN),
                peer.filter(p -> work.jets() <= PYTHIAS_DEEPEST)
                        .map(p -> p.microseconds(Program.PYTHIA, work))
                        .orElse(Double.NaN));
        print(
                "%-34s %9d %9.1f %6.0f %s %s",
                name,
                events * run.passes,
                row.ours,
                run.residentMegabytes,
                against(row.vincia, row.ours),
                against(row.pythia, row.ours));
        return row;
    }

    private static String against(double theirs, double ours) {
        return Double.isNaN(theirs)
                ? String.format(Locale.ROOT, "%10s %8s", "-", "-")
                : String.format(Locale.ROOT, "%10.0f %8.1f", theirs, theirs / ours);
    }

    /** One multiplicity at a time, in a merging up to nine jets. */
    private void deep() {
        List<Row> rows = new ArrayList<>();
        for (int jets = 1; jets <= DEEPEST; jets++) {
            String name = "merge deep W + " + jets;
            if (name.contains(options.only)) {
                Workload work = new Workload(
                        List.of(deepSample(jets)),
                        DEEP_EVENTS * DEEP_REPEATS,
                        List.of(),
                        new Merging(9, DEEPEST, "{ p p > W+ }", "pp>W+"));
                rows.add(compare(name, work, ladderAround(jets), work.events(), List.of()));
            }
        }
        if (rows.size() == DEEPEST) {
            options.plots.ifPresent(folder -> draw(rows, folder.resolve("multiplicity.png")));
        }
    }

    private List<Path> ladderAround(int jets) {
        return IntStream.rangeClosed(0, Math.min(DEEPEST, jets + 1))
                .mapToObj(n -> LongFiles.write(
                        deepSample(n),
                        n == jets ? DEEP_EVENTS : 1,
                        n == jets ? DEEP_REPEATS : 1,
                        stopwatch.scratch().resolve(n + "j.lhe.gz")))
                .toList();
    }

    /** What output, threads, variations and a first reading cost, on the same events. */
    private void costs(Workload work) {
        List<String> plain = command(work, work.files(), ONE_THREAD, List.of());
        Measured base = longEnough(plain);
        String events = stopwatch.scratch().resolve("events.hepmc").toString();
        print("%n%-58s %8s %8s %6s", "costs in merge pp-w", "seconds", "ratio", "MB");
        cost("no output, one thread", base, base);
        Measured written = repeat(plain, base.passes, "-o", events);
        cost("-o .hepmc", written, base);
        List<String> twoThreads = command(work, work.files(), List.of("--threads", "2"), List.of());
        cost("-o .hepmc, two threads, over one", repeat(twoThreads, base.passes, "-o", events), written);
        cost("--vary mur=0.5,0.7,1.4,2", repeat(plain, base.passes, "--vary", "mur=0.5,0.7,1.4,2"), base);
        cost("--vary mur=0.5,2", repeat(plain, base.passes, "--vary", "mur=0.5,2"), base);
        cost("--vary merging-scale=15,30", repeat(plain, base.passes, "--vary", "merging-scale=15,30"), base);
        cost(
                "--vary mur=0.5,2 --vary merging-scale=15,30",
                repeat(plain, base.passes, "--vary", "mur=0.5,2", "--vary", "merging-scale=15,30"),
                base);
        print("%-58s %8s %8.2f", "the serial part, with -o .hepmc", "", serialShare(work, Path.of(events)));
        List<Path> files = work.files().stream()
                .map(file -> LongFiles.write(
                        file, work.events(), base.passes, stopwatch.scratch().resolve(file.getFileName())))
                .toList();
        Workload once = new Workload(files, work.events() * base.passes, work.boson(), work.merging());
        cost(
                "as many events in one pass over long files",
                repeat(command(once, files, ONE_THREAD, List.of()), 1),
                base);
    }

    /**
     * The CPU time of the thread that inflates, cuts and writes, over that of a run on one thread; both in this JVM,
     * once it is warm. Its inverse is the most that threads can gain.
     */
    private double serialShare(Workload work, Path output) {
        RunSettings settings = RunSettings.defaults()
                .withPdf(pdf())
                .withMergingScale(work.merging().scale())
                .withMaxEvents(work.events())
                .withPasses(SERIAL_PASSES);
        Run alone = Run.merge(work.files(), settings.withThreads(1));
        Run helped = Run.merge(work.files(), settings.withThreads(2));
        cpuOfThisThread(alone, output);
        return cpuOfThisThread(helped, output) / cpuOfThisThread(alone, output);
    }

    private static double cpuOfThisThread(Run run, Path output) {
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        run.writeEvents(output);
        return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before);
    }

    private String pdf() {
        return options.material
                .resolve("pdfsets/NNPDF23_lo_as_0130_qed")
                .toAbsolutePath()
                .toString();
    }

    private void cost(String name, Measured run, Measured base) {
        print("%-58s %8.2f %8.2f %6.0f", name, run.seconds, run.seconds / base.seconds, run.residentMegabytes);
    }

    private List<String> command(Workload work, List<Path> files, List<String> threads, List<String> more) {
        return Stream.of(
                        options.sextant,
                        work.arguments(),
                        files.stream()
                                .map(file -> file.toAbsolutePath().toString())
                                .toList(),
                        List.of("--pdf", pdf()),
                        threads,
                        more)
                .flatMap(List::stream)
                .toList();
    }

    /** Raises the number of passes until a run lasts long enough. Half of the first run is taken for start-up. */
    private Measured longEnough(List<String> command) {
        Measured run = repeat(command, 1);
        double startUp = run.seconds / 2;
        while (run.seconds < options.seconds) {
            double factor = (1.1 * options.seconds - startUp) / (run.seconds - startUp);
            run = repeat(command, (int) Math.ceil(run.passes * Math.max(1.1, factor)));
        }
        return run;
    }

    private Measured repeat(List<String> command, int passes, String... more) {
        List<String> whole = new ArrayList<>(command);
        whole.addAll(List.of("--passes", Integer.toString(passes)));
        whole.addAll(List.of(more));
        Stopwatch.Timing timing = stopwatch.time(whole, LIMIT);
        return new Measured(passes, timing.seconds(), timing.residentMegabytes());
    }

    private static void draw(List<Row> rows, Path file) {
        double slowest = rows.stream()
                .flatMapToDouble(row -> DoubleStream.of(row.ours(), row.vincia(), row.pythia()))
                .filter(Double::isFinite)
                .reduce(10, Math::max);
        Range jets = new Range(bin -> bin - 0.5, false, 1, rows.size());
        Panel chart = new Panel(jets, 320, "microseconds per event", 1, 10 * slowest, true).withXAxis("extra jets");
        series(chart, "Sextant", 0, rows.stream().mapToDouble(Row::ours).toArray());
        series(chart, "Vincia", 1, rows.stream().mapToDouble(Row::vincia).toArray());
        series(chart, "Pythia CKKW-L", 2, rows.stream().mapToDouble(Row::pythia).toArray());
        Plots.save(List.of(Figure.of("W + n jets, merged at kT = 9 GeV", chart)), 1, file);
    }

    private static void series(Panel chart, String name, int colour, double[] times) {
        int[] known = IntStream.range(0, times.length)
                .filter(n -> !Double.isNaN(times[n]))
                .toArray();
        double[] jets = IntStream.of(known).mapToDouble(n -> n + 1).toArray();
        double[] y = IntStream.of(known).mapToDouble(n -> times[n]).toArray();
        if (known.length > 0) {
            chart.line(Plots.colour(colour), jets, y);
            chart.points(new Series(
                    name,
                    colour,
                    IntStream.of(known)
                            .mapToObj(n -> new Series.Bin(n + 0.5, n + 1.5, times[n], 0))
                            .toList()));
        }
    }

    private List<Path> samples(String set, int maxJets) {
        return IntStream.rangeClosed(0, maxJets)
                .mapToObj(jets -> options.material.resolve("samples/" + set + "/" + jets + "j.lhe.gz"))
                .toList();
    }

    private Path deepSample(int jets) {
        return options.material.resolve("samples-deep/" + jets + "j.lhe.gz");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void print(String format, Object... figures) {
        out.println(String.format(Locale.ROOT, format, figures));
        out.flush();
    }
}
