package org.sextant.validation.internal.data;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sextant.merging.Hadronisation;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Shard;
import org.sextant.run.Run;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;
import org.sextant.validation.internal.synthetic.TemporaryFolder;

/** Times whole Z events with the full HepMC3 record, in CPU time: Sextant's own, and that of its children. */
final class HadronSpeed {
    static final String SUBJECT = "speed";

    private static final double LARGEST_OWN_SHARE = 0.2;

    private HadronSpeed() {}

    static Verdict measure(Context context) {
        List<Path> files =
                Context.samples("pp-z", 2).stream().map(context::file).toList();
        // A shard has the samples' own mix of multiplicities.
        RunSettings settings = context.settings()
                .withHadronisation(Hadronisation.defaults())
                .withMergingScale(Comparison.MERGING_SCALE)
                .withShard(new Shard(1, (int) Math.ceil(2 / context.effort())))
                .withThreads(1);
        Map<Long, Double> children = new HashMap<>();
        double before = seconds(ProcessHandle.current());
        RunResult result;
        try (TemporaryFolder folder = new TemporaryFolder()) {
            result = Run.merge(files, settings)
                    .withProgress((done, all) -> {
                        if (done == all) {
                            ProcessHandle.current()
                                    .children()
                                    .forEach(child -> children.put(child.pid(), seconds(child)));
                        }
                    })
                    .writeEvents(folder.path().resolve("z.hepmc"));
        }
        double own = seconds(ProcessHandle.current()) - before;
        double total = own
                + children.values().stream().mapToDouble(Double::doubleValue).sum();
        long events = result.hadronisation().orElseThrow().eventsHadronised();
        return Verdict.of(
                        SUBJECT,
                        own <= LARGEST_OWN_SHARE * total,
                        "%d events kept, at %.1f ms each; %.0f%% of that is Sextant's own",
                        events,
                        1e3 * total / (double) events,
                        100 * own / total)
                .inconclusiveUnless(context.effort() >= 1);
    }

    private static double seconds(ProcessHandle process) {
        return process.info().totalCpuDuration().map(Duration::toMillis).orElse(0L) / 1e3;
    }
}
