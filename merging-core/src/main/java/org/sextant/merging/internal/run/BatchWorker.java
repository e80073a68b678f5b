package org.sextant.merging.internal.run;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.shower.Shower;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.HistogramFiller;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.PlannedFile.Slice;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.FileTotals.Item;
import org.sextant.merging.internal.scheme.CkkwL;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.PlainShower;
import org.sextant.merging.internal.weight.JetScales;
import org.sextant.merging.internal.weight.Multiplicity;

/** Merges or showers batches of events. Each thread has its own. */
final class BatchWorker {
    /** A batch in one pass. The run has read eventsBefore events, in all shards, before its file in this pass. */
    record Task(PlannedFile file, int pass, long eventsBefore, EventBatch batch) {}

    private final RunPlan plan;
    private final WeightChoice names;
    private final @Nullable Booking booking;
    private final @Nullable Shard shard;
    private final EventWorkspace workspace;
    private final @Nullable CkkwL merger;
    private final @Nullable JetScales jetScales;
    private final PlainShower plain;
    private final ShoweredEvent showered;
    private final Outcome outcome = new Outcome();

    BatchWorker(RunPlan plan, WeightChoice names, @Nullable Booking booking) {
        this.booking = booking;
        this.plan = plan;
        this.names = names;
        shard = plan.settings().shard().orElse(null);
        workspace = new EventWorkspace(plan);
        merger = plan.rules() == null
                ? null
                : new CkkwL(
                        plan.rules(),
                        workspace.factors,
                        workspace.shower,
                        plan.settings().stopsAtMergingScale());
        jetScales = merger == null || booking == null ? null : merger.recordJetScales();
        plain = new PlainShower(workspace.factors.scales(), workspace.shower);
        showered = new ShoweredEvent(
                workspace.systems, outcome, plan, names.names().size());
    }

    BatchResult run(Task task, Consumer<ShoweredEvent> kept) {
        EventBatch batch = task.batch;
        BatchResult result = new BatchResult(batch.number(0), batch.size());
        FileTotals totals = new FileTotals(
                result.ledger,
                task.file.index(),
                plan.highestJets(),
                names.names().size());
        RunHistograms histograms = booking == null
                ? null
                : new RunHistograms(booking, result.ledger, names.names().size(), plan.highestJets());
        Shower shower = workspace.shower;
        long trialsBefore = shower.trialsDrawn();
        long exceededBefore = shower.overestimatesExceeded();
        for (int i = 0; i < batch.size(); i++) {
            try {
                if ((shard == null || shard.takes(batch.number(i))) && runEvent(task, i, result, totals)) {
                    if (histograms != null) {
                        HistogramFiller.fill(histograms, showered.toRecord(), showered.weights, jetScales);
                    }
                    kept.accept(showered);
                }
            } catch (EventException e) {
                throw batch.fault(i, String.valueOf(e.getMessage()), e.remedy());
            }
        }
        totals.add(Item.TRIAL_BRANCHINGS, (double) (shower.trialsDrawn() - trialsBefore));
        totals.add(Item.OVERESTIMATES_EXCEEDED, (double) (shower.overestimatesExceeded() - exceededBefore));
        if (shard != null && task.pass == 0) {
            result.checksum = checksum(batch.parse(0));
        }
        return result;
    }

    /** Returns whether event i is kept. */
    private boolean runEvent(Task task, int i, BatchResult result, FileTotals totals) {
        PlannedFile file = task.file;
        Event event = task.batch.parse(i);
        double sumOfWeights = file.survey().weights.getSum() * plan.settings().passes();
        double share = event.weight() / sumOfWeights;
        result.taken++;
        result.shares[i] = share;
        totals.add(Item.SHARE, share);
        totals.add(Item.SHARE_SQUARED, share * share);
        Slice slice = workspace.load(file, task.pass, event, task.batch.number(i));
        if (slice == null) {
            totals.add(Item.ABOVE_MAX_JETS, 1);
            return false;
        }
        process(file, event, slice.multiplicity());
        double filePb = file.total().crossSectionPb() * slice.share();
        double inputPb = filePb * share;
        result.read++;
        result.jets[i] = slice.multiplicity().jets();
        result.weights[i] = inputPb * outcome.weight;
        totals.byJets[result.jets[i]].add(outcome, share, inputPb);
        if (outcome.fate != Outcome.Fate.KEPT) {
            return false;
        }
        result.kept++;
        showered.finish(task.eventsBefore + task.batch.number(i), result.jets[i]);
        showered.weights[0] = result.weights[i];
        double toPb = filePb / sumOfWeights * outcome.weight;
        names.files().get(file.index()).fill(task.batch, i, toPb, showered.weights, totals);
        for (int k = 0; k < outcome.variations.size(); k++) {
            showered.weights[1 + k] = inputPb * outcome.variations.getDouble(k);
        }
        totals.addVariations(showered.weights, share);
        return true;
    }

    private void process(PlannedFile file, Event event, Multiplicity multiplicity) {
        showered.start(event);
        if (merger != null) {
            merger.merge(event, workspace.systems, multiplicity, showered, outcome);
        } else {
            plain.shower(event, file.kind().isMatched(), workspace.systems, multiplicity, showered, outcome);
        }
    }

    private static long checksum(Event event) {
        long sum = 0;
        for (Particle p : event.particles()) {
            sum = 31 * (31 * sum + Double.doubleToLongBits(p.px())) + Double.doubleToLongBits(p.pz()) + p.id();
        }
        return sum;
    }
}
