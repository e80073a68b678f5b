package org.sextant.merging.internal.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.shower.Shower;
import org.sextant.io.internal.lhe.EventBatch;
import org.sextant.merging.internal.pipeline.Batches;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.PlannedFile.Slice;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.EventMerger;
import org.sextant.merging.internal.weight.EventShower;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.Outcome;

/** Merges or showers batches of events. Each thread has its own. */
final class BatchWorker {
    private final RunPlan plan;
    private final EventWorkspace workspace;
    private final @Nullable EventMerger merger;
    private final EventShower plain;
    private final ShoweredEvent showered;
    private final Outcome outcome = new Outcome();

    BatchWorker(RunPlan plan) {
        this.plan = plan;
        workspace = new EventWorkspace(plan);
        merger = plan.rules() == null
                ? null
                : new EventMerger(
                        plan.rules(),
                        workspace.factors,
                        workspace.shower,
                        plan.settings().stopsAtMergingScale());
        plain = new EventShower(workspace.factors.scales(), workspace.shower);
        showered = new ShoweredEvent(workspace.systems, plan.model().beams());
    }

    /** The run has read eventsBefore events before this file in this pass. */
    BatchResult run(PlannedFile file, int pass, long eventsBefore, EventBatch batch, Consumer<ShoweredEvent> kept) {
        BatchResult result = new BatchResult(plan.highestJets(), batch.number(0), batch.size());
        Shower shower = workspace.shower;
        long trialsBefore = shower.trialsDrawn();
        long exceededBefore = shower.overestimatesExceeded();
        double sumOfWeights = file.survey().weights.getSum() * plan.settings().passes();
        Batches.forEachEvent(file.path(), batch, (event, number) -> {
            int i = (int) (number - result.first);
            result.shares[i] = event.weight() / sumOfWeights;
            Slice slice = workspace.load(file, pass, event, number);
            if (slice == null) {
                result.aboveMaxJets++;
                return;
            }
            process(file, event, slice.multiplicity());
            double inputPb = file.total().crossSectionPb() * slice.share() * result.shares[i];
            result.jets[i] = slice.multiplicity().jets();
            result.weights[i] = inputPb * outcome.weight;
            result.byJets[result.jets[i]].add(outcome, result.shares[i], inputPb);
            if (outcome.fate == Outcome.Fate.KEPT) {
                showered.finish(eventsBefore + number, result.jets[i], outcome.unordered, result.weights[i]);
                kept.accept(showered);
            }
        });
        result.trials = shower.trialsDrawn() - trialsBefore;
        result.overestimatesExceeded = shower.overestimatesExceeded() - exceededBefore;
        return result;
    }

    private void process(PlannedFile file, Event event, Multiplicity multiplicity) {
        showered.start(event);
        if (merger != null) {
            merger.merge(event, workspace.systems, multiplicity, showered, outcome);
        } else {
            plain.shower(event, file.kind().isMatchedAtNlo(), workspace.systems, multiplicity, showered, outcome);
        }
    }
}
