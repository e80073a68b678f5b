package org.sextant.validation.internal.benchmark;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sextant.core.InputException;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;
import org.sextant.plots.Panel.Range;
import org.sextant.plots.Plots;
import org.sextant.plots.Series;
import org.sextant.validation.internal.benchmark.Peer.Program;
import org.sextant.validation.internal.benchmark.Stopwatch.Timing;
import org.sextant.validation.internal.benchmark.Workload.Merging;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/**
 * Times the jobs that users run: one pass over distinct events, as a whole process, by the CPU time of all its threads.
 * The peer against which a job has its aim runs at the same time, on another core.
 */
public final class Benchmark {
    /**
     * What to time.
     *
     * @param sextant the command that starts Sextant on the Java in a folder
     * @param peer the built main program for Pythia, if the peers are to be timed
     * @param seconds a shorter job is repeated for this long
     * @param size the factor on every number of events
     * @param only a case runs only if its name contains this text
     * @param inputs the folder that keeps the long samples, if they are to be kept
     */
    public record Options(
            Function<Path, List<String>> sextant,
            List<Path> javaHomes,
            Path material,
            Optional<Path> peer,
            double seconds,
            double size,
            String only,
            Optional<Path> inputs,
            Optional<Path> plots) {}

    /** Microseconds per event read, Sextant's on the first Java. A peer's is NaN if it was not timed. */
    private record Row(double ours, double vincia, double pythia) {}

    private static final int MILLION = 1_000_000;
    private static final int SHOWER_EVENTS = 300_000;
    private static final int DEEPEST = 9;
    private static final int DEEP_EVENTS = 200_000;

    /** Pythia's merging is not timed above this multiplicity, where it needs seconds and gigabytes for an event. */
    private static final int PYTHIAS_DEEPEST = 7;

    private final Options options;
    private final Jobs jobs;
    private final BenchmarkInputs inputs;
    private final BenchmarkTable table;
    private final Optional<Peer> peer;

    private Benchmark(Options options, Path scratch, PrintWriter out) {
        this.options = options;
        jobs = new Jobs(options, new Stopwatch(scratch));
        inputs = new BenchmarkInputs(options.material, options.inputs.orElse(scratch), options.size);
        table = new BenchmarkTable(out, options.only);
        peer = options.peer.map(program -> new Peer(program, options.material.resolve("peer"), jobs.stopwatch));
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
        Workload mergedW =
                new Workload(inputs.samples("samples/pp-w", 0, 2), w, new Merging(20, 2, "{ p p > W+ }", "pp>e+ve"));
        Workload mergedEe = new Workload(
                inputs.samples("samples/ee-jets", 0, 2), List.of(), new Merging(6, 2, "{ e+ e- > j j }", "e+e->jj"));
        fillCaches();
        List<String> columns = new ArrayList<>(List.of("case", "events", "Vincia", "Pythia"));
        jobs.javas.forEach(java -> columns.addAll(List.of(java.name(), "main thread", "x Vincia", "x Pythia", "MB")));
        table.start(columns);
        for (int events : List.of(MILLION, 50_000, 10_000)) {
            compare("merge pp-w", mergedW, events);
        }
        compare("recommended pp-w", mergedW, MILLION, "--unordered", "--mec", "auto");
        compare("merge ee-jets", mergedEe, MILLION);
        compare("shower pp-w", new Workload(inputs.samples("samples/pp-w", 0, 0), w, Merging.NONE), SHOWER_EVENTS);
        compare(
                "shower ee-jets",
                new Workload(inputs.samples("samples/ee-jets", 0, 0), List.of(), Merging.NONE),
                SHOWER_EVENTS);
        deep();
        new Costs(jobs, inputs, mergedW, table).run();
        new PairCosts(jobs, inputs, table).run();
        if (!table.hasRows()) {
            throw new InputException(
                    "no case has '" + options.only + "' in its name",
                    "Give --only a part of one, such as 'merge pp-w', 'deep', 'costs', 'options' or 'pairs'.");
        }
    }

    /** A launcher prepares its cache of classes in one of its first two runs on a Java. */
    private void fillCaches() {
        for (Jobs.Java java : jobs.javas) {
            for (int run = 0; run < 2; run++) {
                jobs.stopwatch.time(Jobs.LIMIT, java.sextant().with(List.of("--version")));
            }
        }
    }

    /** The further arguments are for Sextant alone: the peers do their plain work. */
    private void compare(String name, Workload work, int total, Object... more) {
        if (table.wants(name)) {
            int events = inputs.eventsOfEach(total, work.files().size());
            compare(
                    name,
                    work,
                    inputs.lengthened(work.files(), events, 0),
                    events * work.files().size(),
                    more);
        }
    }

    private Row compare(String name, Workload work, List<Path> files, int events, Object... more) {
        List<Row> rows = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (Jobs.Java java : jobs.javas) {
            List<Timing> run = new ArrayList<>();
            Runnable job = () -> run.add(jobs.time(jobs.command(java, work, files, more)));
            double rival = Double.NaN;
            if (peer.isPresent()) {
                rival = peer.get().beside(work.rival(), work, job);
            } else {
                job.run();
            }
            Row row = new Row(
                    1e6 * run.get(0).cpu() / events,
                    timeOf(Program.VINCIA, work, rival),
                    timeOf(Program.PYTHIA, work, rival));
            rows.add(row);
            cells.addAll(List.of(
                    BenchmarkTable.figure("%.1f", row.ours),
                    BenchmarkTable.figure("%.1f", 1e6 * run.get(0).mainThreadCpu() / events),
                    BenchmarkTable.figure("%.1f", row.vincia / row.ours),
                    BenchmarkTable.figure("%.1f", row.pythia / row.ours),
                    BenchmarkTable.figure("%.0f", run.get(0).residentMegabytes())));
        }
        Row first = rows.get(0);
        cells.addAll(
                0,
                List.of(
                        name,
                        String.format(Locale.ROOT, "%,d", events),
                        BenchmarkTable.figure("%.0f", first.vincia),
                        BenchmarkTable.figure("%.0f", first.pythia)));
        table.row(cells);
        return first;
    }

    /** The rival's time is given. The other peer is timed once, on its own. */
    private double timeOf(Program program, Workload work, double rival) {
        if (program == work.rival()) {
            return rival;
        }
        return peer.filter(p -> work.jets() <= PYTHIAS_DEEPEST)
                .map(p -> p.microseconds(program, work))
                .orElse(Double.NaN);
    }

    /** One multiplicity at a time, in a merging up to nine jets. The others have one event each. */
    private void deep() {
        List<Row> rows = new ArrayList<>();
        int events = inputs.eventsOfEach(DEEP_EVENTS, 1);
        for (int jets = 1; jets <= DEEPEST; jets++) {
            String name = "merge deep W + " + jets;
            if (table.wants(name)) {
                List<Path> ladder = inputs.samples("samples-deep", 0, Math.min(DEEPEST, jets + 1));
                Workload work = new Workload(
                        List.of(ladder.get(jets)), List.of(), new Merging(9, DEEPEST, "{ p p > W+ }", "pp>W+"));
                List<Path> files = new ArrayList<>(inputs.lengthened(ladder, 1, 0));
                files.set(jets, inputs.lengthened(work.files(), events, 0).get(0));
                rows.add(compare(name, work, files, events));
            }
        }
        if (rows.size() == DEEPEST) {
            options.plots.ifPresent(folder -> draw(rows, folder.resolve("multiplicity.png")));
        }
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
}
