package org.sextant.merging.internal.run;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.record.EventException;
import org.sextant.core.internal.shower.Shower;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.hadron.Children;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.HistogramFiller;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.InputWeights;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.processor.EventRandom;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.FileTotals.Item;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.Scheme;

/** Merges or showers batches of events. Each thread has its own. */
final class BatchWorker {
    /** A batch in one pass. The run has read eventsBefore events, in all shards, before its file in this pass. */
    record Task(PlannedFile file, int pass, long eventsBefore, EventBatch batch) {}

    private final RunPlan plan;
    private final WeightChoice names;
    private final @Nullable Booking booking;
    private final @Nullable Shard shard;
    private final EventProcessor processor;
    private final Scheme scheme;
    private final ShoweredEvent showered;
    private final @Nullable HadronStep hadrons;

    /** The sums over an event's contributions, for each weight. */
    private final double[] groupPb;

    BatchWorker(RunPlan plan, WeightChoice names, @Nullable Booking booking, @Nullable Children children) {
        hadrons = children == null ? null : new HadronStep(children);
        this.booking = booking;
        this.plan = plan;
        this.names = names;
        shard = plan.settings().shard().orElse(null);
        processor = new EventProcessor(plan.setup());
        scheme = plan.rules() == null
                ? processor.plainShower()
                : processor.merging(plan.rules(), plan.settings().stopsAtMergingScale(), booking != null);
        showered = new ShoweredEvent(plan, names.layout());
        groupPb = new double[names.layout().size()];
    }

    BatchResult run(Task task, Consumer<ShoweredEvent> kept) {
        EventBatch batch = task.batch;
        BatchResult result = new BatchResult(batch.number(0), batch.size());
        FileTotals totals = new FileTotals(result.ledger, task.file.index(), plan.highestJets(), groupPb.length);
        RunHistograms histograms =
                booking == null ? null : new RunHistograms(booking, result.ledger, groupPb.length, plan.highestJets());
        Consumer<ShoweredEvent> takers = histograms == null
                ? kept
                : event -> {
                    HistogramFiller.fill(
                            histograms,
                            hadrons != null ? hadrons.measures() : new EventMeasures(event.toRecord()),
                            event.jets,
                            event.weights,
                            event.contribution().jetScales());
                    kept.accept(event);
                };
        Shower shower = processor.shower();
        long trialsBefore = shower.trialsDrawn();
        long exceededBefore = shower.overestimatesExceeded();
        for (int i = 0; i < batch.size(); i++) {
            try {
                if (shard == null || shard.takes(batch.number(i))) {
                    runEvent(task, i, result, totals, takers);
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

    private void runEvent(Task task, int i, BatchResult result, FileTotals totals, Consumer<ShoweredEvent> takers) {
        PlannedFile file = task.file;
        Event event = task.batch.parse(i);
        double sumOfWeights = file.survey().weights.getSum() * plan.settings().passes();
        double share = event.weight() / sumOfWeights;
        result.taken++;
        result.shares[i] = share;
        totals.add(Item.SHARE, share);
        totals.add(Item.SHARE_SQUARED, share * share);
        long number = task.batch.number(i);
        EventRandom random = plan.random(file, task.pass, number);
        LoadedEvent loaded = processor.load(event, file, random);
        if (loaded == null) {
            totals.add(Item.ABOVE_MAX_JETS, 1);
            return;
        }
        Outcome outcome = processor.process(scheme, loaded);
        double filePb = file.total().crossSectionPb() * loaded.slice().share();
        double inputPb = filePb * share;
        result.read++;
        result.jets[i] = loaded.multiplicity().jets();
        result.weights[i] = inputPb * outcome.weight();
        totals.byJets[result.jets[i]].add(outcome, share, inputPb);
        if (outcome.size() == 0) {
            return;
        }
        result.kept++;
        InputWeights named = names.files().get(file.index());
        double[] given = new double[named.count()];
        InputWeights.Reading reading = named.read(task.batch, i, given);
        totals.add(Item.WITH_UNKNOWN_WEIGHT, reading.hasUnknown() ? 1 : 0);
        totals.add(Item.LACKING_A_WEIGHT, reading.lacksOne() ? 1 : 0);
        Arrays.fill(groupPb, 0);
        for (int c = 0; c < outcome.size(); c++) {
            showered.show(event, outcome, c, task.eventsBefore + number, inputPb);
            named.place(given, filePb / sumOfWeights * outcome.get(c).weight(), showered.weights);
            for (int k = 0; k < groupPb.length; k++) {
                groupPb[k] += showered.weights[k];
            }
            if (hadrons == null || hadrons.complete(showered, random, event.scale(), result)) {
                takers.accept(showered);
            }
        }
        totals.addVariations(groupPb, share);
    }

    private static long checksum(Event event) {
        long sum = 0;
        for (Particle p : event.particles()) {
            sum = 31 * (31 * sum + Double.doubleToLongBits(p.px())) + Double.doubleToLongBits(p.pz()) + p.id();
        }
        return sum;
    }
}
