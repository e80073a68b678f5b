package org.sextant.merging.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.io.internal.hepmc.HepMcBatch;
import org.sextant.io.internal.hepmc.HepMcWriter;
import org.sextant.merging.ProgressListener;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;

/** Carries out a merged or showered run: every pass over every file, with the sums kept in the order of the input. */
public final class Execution {
    private final RunPlan plan;
    private final ProgressListener progress;
    private final List<FileTotals> totals;
    private final Tally soFar = new Tally();
    private long done;
    private long aboveMaxJets;
    private long trials;
    private long overestimatesExceeded;

    private record Finished<B>(BatchResult result, B output) {}

    private Execution(RunPlan plan, ProgressListener progress) {
        this.plan = plan;
        this.progress = progress;
        totals = plan.files().stream()
                .map(file ->
                        new FileTotals(file, plan.highestJets(), plan.settings().passes()))
                .toList();
    }

    /** Runs with no output of events. */
    public static Summary run(RunPlan plan, ProgressListener progress) {
        return run(plan, progress, new EventSink<Boolean>() {
            @Override
            public Boolean newBatch() {
                return true;
            }

            @Override
            public void add(Boolean batch, ShoweredEvent event) {}

            @Override
            public void commit(Boolean batch, CrossSection soFar) {}
        });
    }

    public static <B> Summary run(RunPlan plan, ProgressListener progress, EventSink<B> sink) {
        try (Pipeline pipeline = new Pipeline(plan.settings().threads())) {
            return new Execution(plan, progress).run(pipeline, sink);
        }
    }

    /** Runs, and writes the kept events to a HepMC3 file, which gets its name only when it is whole. */
    public static Summary run(RunPlan plan, ProgressListener progress, Path hepMc) {
        if (plan.events() > Integer.MAX_VALUE) {
            throw new InputException(
                    hepMc, "HepMC3 cannot number " + plan.events() + " events", "Lower --passes or --max-events.");
        }
        try (Pipeline pipeline = new Pipeline(plan.settings().threads());
                HepMcWriter writer = HepMcWriter.create(hepMc, Version.NUMBER, pipeline.executor())) {
            Execution execution = new Execution(plan, progress);
            Summary summary = execution.run(pipeline, new EventSink<HepMcBatch>() {
                @Override
                public HepMcBatch newBatch() {
                    return new HepMcBatch(plan.model().beams());
                }

                @Override
                public void add(HepMcBatch batch, ShoweredEvent event) {
                    batch.add(event.number, event.jets, event.toEvent());
                }

                @Override
                public void commit(HepMcBatch batch, CrossSection soFar) {
                    writer.write(batch, soFar);
                }
            });
            writer.finish(new CrossSection(
                    summary.crossSectionPb(),
                    summary.crossSectionErrorPb(),
                    execution.soFar.kept,
                    execution.soFar.read));
            return summary;
        }
    }

    private <B> Summary run(Pipeline pipeline, EventSink<B> sink) {
        ThreadLocal<BatchWorker> workers = ThreadLocal.withInitial(() -> new BatchWorker(plan));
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
        if (done != fed) {
            throw new InputException("a file lost events during the run", "Do not change a file during a run.");
        }
        return new Summary(plan, totals, new Summary.Counts(aboveMaxJets, trials, overestimatesExceeded));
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
                    return new Finished<>(
                            workers.get().run(file, pass, fed, batch, event -> sink.add(output, event)), output);
                },
                finished -> {
                    add(file, finished.result);
                    sink.commit(
                            finished.output,
                            new CrossSection(soFar.sum, Math.sqrt(soFar.sumOfSquares), soFar.kept, soFar.read));
                    progress.advanced(done, plan.events());
                });
    }

    private void add(PlannedFile file, BatchResult result) {
        totals.get(file.index()).add(result);
        for (Tally tally : result.byJets) {
            soFar.add(tally);
        }
        done += result.weights.length;
        aboveMaxJets += result.aboveMaxJets;
        trials += result.trials;
        overestimatesExceeded += result.overestimatesExceeded;
    }
}
