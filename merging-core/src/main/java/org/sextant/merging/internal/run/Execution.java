package org.sextant.merging.internal.run;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.ProgressListener;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.hadron.Children;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.output.EventOutput;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.HepMcOutput;
import org.sextant.merging.internal.output.LheOutput;
import org.sextant.merging.internal.output.OutputNames;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.HadronTotals;
import org.sextant.merging.internal.result.RunFacts;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.sums.Ledger;

/** Carries out a merged or showered run, or one shard of it: every pass over every file, in the order of the input. */
public final class Execution {
    private static final EventSink<Boolean> NO_OUTPUT = new EventSink<>() {
        @Override
        public Boolean newBatch() {
            return true;
        }

        @Override
        public void add(Boolean batch, ShoweredEvent event) {}

        @Override
        public void commit(Boolean batch, CrossSection soFar) {}
    };

    private final RunPlan plan;
    private final WeightChoice weights;
    private final @Nullable Booking booking;
    private final ProgressListener progress;
    private final @Nullable Shard shard;
    private final long due;
    private final Ledger ledger = new Ledger();
    private final List<FollowedEvents> followed;
    private final long[] checksums;
    private long done;

    /** The first event that Pythia lost, and why; empty if it has lost none. */
    private String firstLoss = "";

    /** The running cross section that events carry. The results come from the ledger. */
    private double sumSoFar;

    private double squaresSoFar;
    private long keptSoFar;
    private long readSoFar;

    private record Finished<B>(BatchResult result, B output) {}

    private Execution(RunPlan plan, WeightChoice weights, @Nullable Booking booking, ProgressListener progress) {
        this.booking = booking;
        this.plan = plan;
        this.weights = weights;
        this.progress = progress;
        shard = plan.settings().shard().orElse(null);
        int passes = plan.settings().passes();
        Shard share = plan.settings().shard().orElse(new Shard(1, 1));
        due = passes
                * plan.files().stream()
                        .mapToLong(file -> share.shareOf(file.survey().events()))
                        .sum();
        followed = plan.files().stream()
                .map(file -> new FollowedEvents(file.survey().events(), passes))
                .toList();
        checksums = new long[plan.files().size()];
    }

    /** Runs with no output of events. */
    public static Summary run(RunPlan plan, ProgressListener progress) {
        return run(plan, progress, NO_OUTPUT);
    }

    public static <B> Summary run(RunPlan plan, ProgressListener progress, EventSink<B> sink) {
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            return new Execution(plan, WeightChoice.of(plan), null, progress).run(pipeline, sink);
        }
    }

    /** Runs, fills histograms if some are booked, and writes the kept events if a file is given. */
    public static Summary run(
            RunPlan plan,
            WeightChoice weights,
            @Nullable Booking booking,
            ProgressListener progress,
            @Nullable Path file) {
        Execution execution = new Execution(plan, weights, booking, progress);
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            if (file == null) {
                return execution.run(pipeline, NO_OUTPUT);
            }
            try (EventOutput<?> output = OutputNames.isLhe(
                            file, plan.rules() != null && plan.settings().stopsAtMergingScale())
                    ? new LheOutput(file, plan, weights, pipeline.executor())
                    : new HepMcOutput(file, plan, weights, pipeline.executor())) {
                Summary summary = execution.run(pipeline, output);
                output.finish(summary);
                return summary;
            }
        }
    }

    private <B> Summary run(Pipeline pipeline, EventSink<B> sink) {
        try (Children children = plan.pythia() == null ? null : new Children(plan.pythia())) {
            Summary summary = run(pipeline, sink, children);
            requireFewLost(true);
            return summary;
        }
    }

    private void requireFewLost(boolean finished) {
        if (plan.pythia() != null && !firstLoss.isEmpty()) {
            new HadronTotals(ledger, plan.pythia().pythia().version()).requireFewLost(finished, firstLoss);
        }
    }

    private <B> Summary run(Pipeline pipeline, EventSink<B> sink, @Nullable Children children) {
        ThreadLocal<BatchWorker> workers =
                ThreadLocal.withInitial(() -> new BatchWorker(plan, weights, booking, children));
        long fed = 0;
        try {
            for (int pass = 0; pass < plan.settings().passes(); pass++) {
                for (PlannedFile file : plan.files()) {
                    feed(pipeline, workers, file, pass, fed, sink);
                    fed += file.survey().events();
                }
            }
            pipeline.drain();
        } finally {
            workers.remove();
        }
        if (done != due) {
            throw new InputException("a file lost events during the run", "Do not change a file during a run.");
        }
        for (int i = 0; i < followed.size(); i++) {
            FileTotals totals = new FileTotals(
                    ledger, i, plan.highestJets(), weights.names().size());
            followed.get(i).enterIn(totals);
        }
        List<String> sums = Arrays.stream(checksums).mapToObj(Long::toHexString).toList();
        return new Summary(RunFacts.of(plan, weights, sums, booking), ledger, shard);
    }

    private <B> void feed(
            Pipeline pipeline,
            ThreadLocal<BatchWorker> workers,
            PlannedFile file,
            int pass,
            long fed,
            EventSink<B> sink) {
        pipeline.<Finished<B>>feed(
                file.source(),
                file.survey().events(),
                header -> batch -> {
                    B output = sink.newBatch();
                    BatchWorker.Task task = new BatchWorker.Task(file, pass, fed, batch);
                    return new Finished<>(workers.get().run(task, event -> sink.add(output, event)), output);
                },
                finished -> {
                    add(file, finished.result);
                    sink.commit(
                            finished.output, new CrossSection(sumSoFar, Math.sqrt(squaresSoFar), keptSoFar, readSoFar));
                    if (finished.result.taken > 0) {
                        progress.advanced(done, due);
                    }
                });
    }

    private void add(PlannedFile file, BatchResult result) {
        ledger.add(result.ledger);
        firstLoss = firstLoss.isEmpty() ? result.firstLoss : firstLoss;
        requireFewLost(false);
        followed.get(file.index()).add(result);
        if (result.checksum != 0) {
            checksums[file.index()] = 31 * checksums[file.index()] + result.checksum;
        }
        for (double weight : result.weights) {
            sumSoFar += weight;
            squaresSoFar += weight * weight;
        }
        keptSoFar += result.kept;
        readSoFar += result.read;
        done += result.taken;
    }
}
