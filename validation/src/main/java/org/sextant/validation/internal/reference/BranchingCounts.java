package org.sextant.validation.internal.reference;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.weight.Multiplicity;

/**
 * The branchings of one fixed state, over many showers in which every branching is undone. Their mean number in an
 * interval of pT is its Sudakov exponent.
 */
record BranchingCounts(Map<String, Long> byKind, long overestimatesExceeded) {
    private static final int SHOWERS_PER_TASK = 20_000;

    /** Showers the first event of a plan between two values of pT. The stream keys the random numbers. */
    static BranchingCounts measure(RunPlan plan, double low, double high, int showers, int stream) {
        PlannedFile file = plan.files().get(0);
        Event event;
        try (LheReader reader = LheReader.open(file.path())) {
            event = Objects.requireNonNull(reader.nextBatch(1)).parse(0);
        }
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            List<CompletableFuture<BranchingCounts>> tasks = new ArrayList<>();
            for (int done = 0; done < showers; done += SHOWERS_PER_TASK) {
                int first = done;
                tasks.add(CompletableFuture.supplyAsync(
                        () -> {
                            EventProcessor processor = new EventProcessor(plan.setup());
                            Multiplicity multiplicity = Objects.requireNonNull(
                                            processor.load(event, file, plan.random(file, stream, first)))
                                    .multiplicity();
                            return count(
                                    processor, multiplicity, low, high, Math.min(SHOWERS_PER_TASK, showers - first));
                        },
                        pipeline.executor()));
            }
            return tasks.stream()
                    .map(CompletableFuture::join)
                    .reduce(BranchingCounts::and)
                    .orElseThrow();
        }
    }

    private static BranchingCounts count(
            EventProcessor processor, Multiplicity multiplicity, double low, double high, int showers) {
        Map<String, Long> byKind = new TreeMap<>();
        Shower shower = processor.shower();
        for (int system = 0; system < processor.systems().count(); system++) {
            PartonState state = processor.systems().get(system);
            Born born = multiplicity.systems().get(system).born();
            for (int n = 0; n < showers; n++) {
                for (double from2 = high * high;
                        shower.findBranching(state, born, from2, low * low);
                        from2 = shower.pT2()) {
                    byKind.merge(shower.branching().kind().label(), 1L, Long::sum);
                }
            }
        }
        return new BranchingCounts(byKind, shower.overestimatesExceeded());
    }

    private BranchingCounts and(BranchingCounts other) {
        Map<String, Long> both = new TreeMap<>(byKind);
        other.byKind.forEach((kind, count) -> both.merge(kind, count, Long::sum));
        return new BranchingCounts(both, overestimatesExceeded + other.overestimatesExceeded);
    }
}
