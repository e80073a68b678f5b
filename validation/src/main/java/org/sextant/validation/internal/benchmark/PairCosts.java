package org.sextant.validation.internal.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sextant.validation.internal.benchmark.Workload.Merging;

/** What unordered pairs add to the shower of each kind of Born event. The full table leaves these rows out. */
record PairCosts(Jobs jobs, BenchmarkInputs inputs, BenchmarkTable table) {
    private static final int EVENTS = 100_000;

    void run() {
        table.start(Stream.concat(
                        Stream.of("shower --unordered, over shower"),
                        jobs.javas.stream().map(Jobs.Java::name))
                .toList());
        for (String set : List.of("ee-jets", "pp-w", "pp-h", "pp-ttbar", "pp-jets")) {
            String name = "pairs: " + set;
            if (table.isAskedFor(name)) {
                Workload work = new Workload(inputs.samples("samples/" + set, 0, 0), List.of(), Merging.NONE);
                table.row(Stream.concat(Stream.of(name), jobs.javas.stream().map(java -> cell(java, work)))
                        .toList());
            }
        }
    }

    private String cell(Jobs.Java java, Workload work) {
        int events = inputs.eventsOfEach(EVENTS, 1);
        List<Path> files = inputs.lengthened(work.files(), events, 0);
        double plain = jobs.time(jobs.command(java, work, files)).cpu();
        double with = jobs.time(jobs.command(java, work, files, "--unordered")).cpu();
        return BenchmarkTable.figure("%.0f", 1e6 * with / events)
                + BenchmarkTable.figure(" / %.0f us", 1e6 * plain / events)
                + BenchmarkTable.figure(" = %.2f", with / plain);
    }
}
