package org.sextant.merging.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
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
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.HadronTotals;
import org.sextant.merging.internal.result.RunFacts;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.sums.Ledger;

/** Carries out a merged or showered run, or one shard of it: every pass over its interleaved files. */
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
    private final Ledger ledger = new Ledger();
    private final List<FollowedEvents> followed;
    private long done;

    /** The first event that Pythia lost, and why; empty if it has lost none. */
    private String firstLoss = "";

    /** The running cross section that events carry. The results come from the ledger. */
    private double sumSoFar;

    private double squaresSoFar;
    private long writtenSoFar;
    private long readSoFar;

    private record Finished<B>(BatchResult result, B output) {}

    private Execution(RunPlan plan, WeightChoice weights, @Nullable Booking booking, ProgressListener progress) {
        this.booking = booking;
        this.plan = plan;
        this.weights = weights;
        this.progress = progress;
        followed = plan.files().stream()
                .map(file -> new FollowedEvents(
                        file.survey().events(), plan.settings().passes()))
                .toList();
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
        boolean rehearsed = Rehearsal.isNeeded(plan.settings());
        Quota quota = rehearsed ? Rehearsal.quota(plan, weights, pipeline, progress) : Quota.all(plan);
        long due = quota.events();
        Passes passes = new Passes(plan, quota, sums -> new BatchWorker(plan, weights, booking, quota, sums, children));
        ledger.add(passes.<Finished<B>>run(
                pipeline,
                (worker, task) -> {
                    B output = sink.newBatch();
                    return new Finished<>(worker.run(task, event -> sink.add(output, event)), output);
                },
                finished -> {
                    add(finished.result);
                    sink.commit(finished.output, estimate(due));
                    if (finished.result.size() > 0) {
                        progress.advanced(rehearsed ? (due + done) / 2 : done, due);
                    }
                    return true;
                }));
        return summary(passes.begun());
    }

    private void add(BatchResult result) {
        ledger.add(result.ledger);
        firstLoss = firstLoss.isEmpty() ? result.firstLoss : firstLoss;
        requireFewLost(false);
        for (int i = 0; i < result.size(); i++) {
            followed.get(result.files[i]).add(result, i);
            sumSoFar += result.weights[i];
            squaresSoFar += result.weights[i] * result.weights[i];
        }
        writtenSoFar += result.written;
        readSoFar += result.read;
        done += result.size();
    }

    /** The events so far are a fair sample, so a reader that stops early finds the whole run's cross section. */
    private CrossSection estimate(long due) {
        double toWhole = (double) due / (double) Math.max(1, done);
        return new CrossSection(
                toWhole * sumSoFar, toWhole * Math.sqrt(squaresSoFar), writtenSoFar, readSoFar, toWhole);
    }

    private Summary summary(int passesBegun) {
        for (int i = 0; i < followed.size(); i++) {
            followed.get(i)
                    .enterIn(new FileTotals(
                            ledger, i, plan.highestJets(), weights.names().size()));
        }
        List<String> checksums = plan.files().stream()
                .map(file -> Long.toHexString(file.survey().sequence.checksum()))
                .toList();
        RunFacts facts = RunFacts.of(plan, weights, checksums, booking);
        if (plan.settings().events().isPresent()) {
            // The errors depend on how often events were used again, and the run may have ended before its last pass.
            facts.settings().addProperty("passes", passesBegun);
        }
        // A part stores its sums as a shard does.
        return new Summary(
                facts, ledger, plan.settings().shard().orElse(plan.settings().isPart() ? new Shard(1, 1) : null));
    }
}
