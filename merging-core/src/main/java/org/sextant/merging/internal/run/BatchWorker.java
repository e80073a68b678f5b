package org.sextant.merging.internal.run;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.record.EventException;
import org.sextant.merging.internal.hadron.Children;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.HistogramFiller;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.pipeline.Round;
import org.sextant.merging.internal.plan.InputWeights;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.SampleVariations;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.processor.EventProcessor;
import org.sextant.merging.internal.processor.EventRandom;
import org.sextant.merging.internal.processor.MultiplicitySource;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.FileTotals.Item;
import org.sextant.merging.internal.result.WrittenEvents;
import org.sextant.merging.internal.scheme.LoadedEvent;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.Scheme;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.weight.WeightLayout;

/** Merges or showers rounds of events. One thread at a time may use it. */
final class BatchWorker {
    /** A round of events in one pass. */
    record Task(int pass, Round round) {}

    private final RunPlan plan;
    private final WeightChoice names;
    private final Quota quota;
    private final WorkerTotals sums;
    private final EventProcessor processor;
    private final Scheme scheme;
    private final boolean subtracts;
    private final int scaleWeights;

    /** The file that the processor last heard of. */
    private int describedFile = -1;

    private final ShoweredEvent showered;
    private final @Nullable HadronStep hadrons;

    /** By file, and for one more: the events of the earlier files, in all shards. They give events their numbers. */
    private final long[] eventsBefore;

    /** By file, once it is needed. */
    private final @Nullable MultiplicitySource[] sources;

    /** The sums over an event's contributions, for each weight. */
    private final double[] groupPb;

    /** The worker's sums have all reached the ledger once {@link #finish} has been called. */
    BatchWorker(
            RunPlan plan,
            WeightChoice names,
            @Nullable Booking booking,
            Quota quota,
            Ledger ledger,
            @Nullable Children children) {
        hadrons = children == null ? null : new HadronStep(children);
        this.plan = plan;
        this.names = names;
        this.quota = quota;
        processor = new EventProcessor(plan.setup().with(names.layout()));
        scheme = plan.rules() == null
                ? processor.plainShower()
                : processor.merging(plan.rules(), plan.settings().stopsAtMergingScale(), booking != null);
        subtracts = plan.rules() != null && plan.rules().subtracts();
        showered = new ShoweredEvent(plan, names.layout());
        scaleWeights = names.layout().ofScales();
        groupPb = new double[names.layout().size()];
        sums = new WorkerTotals(ledger, booking, plan.highestJets(), groupPb.length);
        sources = new MultiplicitySource[plan.files().size()];
        eventsBefore = new long[plan.files().size() + 1];
        for (int file = 0; file < plan.files().size(); file++) {
            eventsBefore[file + 1] =
                    eventsBefore[file] + plan.files().get(file).survey().events();
        }
    }

    /** Finds the events' weights, and does nothing more with those that are kept. */
    BatchResult rehearse(Task task) {
        return runRound(task, null);
    }

    BatchResult run(Task task, Consumer<ShoweredEvent> kept) {
        RunHistograms histograms = sums.histograms();
        return runRound(
                task,
                histograms == null
                        ? kept
                        : event -> {
                            HistogramFiller.fill(
                                    histograms,
                                    hadrons != null ? hadrons.measures() : new EventMeasures(event.toRecord()),
                                    event.jets,
                                    event.weights,
                                    event.contribution().jetScales());
                            kept.accept(event);
                        });
    }

    void finish() {
        sums.handIn();
    }

    private BatchResult runRound(Task task, @Nullable Consumer<ShoweredEvent> takers) {
        Round round = task.round;
        BatchResult result = new BatchResult(round.size());
        for (int i = 0; i < round.size(); i++) {
            FileTotals totals = sums.of(round.file(i));
            long trialsBefore = processor.trialsDrawn();
            long exceededBefore = processor.overestimatesExceeded();
            try {
                runEvent(task, i, result, totals, takers);
            } catch (EventException e) {
                throw round.batch(i).fault(round.index(i), String.valueOf(e.getMessage()), e.remedy());
            }
            totals.add(Item.TRIAL_BRANCHINGS, (double) (processor.trialsDrawn() - trialsBefore));
            totals.add(Item.OVERESTIMATES_EXCEEDED, (double) (processor.overestimatesExceeded() - exceededBefore));
        }
        sums.endRound();
        return result;
    }

    private void runEvent(
            Task task, int i, BatchResult result, FileTotals totals, @Nullable Consumer<ShoweredEvent> takers) {
        Round round = task.round;
        PlannedFile file = plan.files().get(round.file(i));
        Event event = round.batch(i).parse(round.index(i));
        double sumOfWeights = file.survey().weights.getSum() * plan.settings().passes();
        double fraction = quota.fractions().get(file.index());
        double share = event.weight() / sumOfWeights / fraction;
        result.files[i] = file.index();
        result.numbers[i] = round.number(i);
        result.shares[i] = share;
        totals.add(Item.SHARE, share);
        totals.add(Item.SHARE_SQUARED, share * share);
        EventRandom random = plan.random(file, task.pass, round.number(i));
        LoadedEvent loaded = processor.load(event, sourceOf(file), random);
        if (loaded == null) {
            totals.add(Item.ABOVE_MAX_JETS, 1);
            return;
        }
        describeSample(round, i, event);
        Outcome outcome = processor.process(scheme, loaded);
        double filePb = file.total().crossSectionPb()
                * loaded.slice().share()
                * file.plainFactor(round.batch(i), round.index(i), event);
        double inputPb = filePb * share;
        result.read++;
        result.jets[i] = loaded.slice().jets();
        result.weights[i] = inputPb * outcome.weight();
        result.contributions[i] = outcome.size();
        result.draws[i] = plan.settings().unweights() ? random.unweightingDraw() : 1;
        totals.byJets[result.jets[i]].add(outcome, share, inputPb);
        if (outcome.size() == 0 || takers == null) {
            return;
        }
        // To the last bit, this is the weight that the event had in the rehearsal.
        double rehearsedPb = filePb * (event.weight() / sumOfWeights) * outcome.weight();
        double[] given = readNamedWeights(round, i, totals);
        long place = task.pass * eventsBefore[plan.files().size()] + eventsBefore[file.index()] + round.number(i);
        Arrays.fill(groupPb, 0);
        sums.startEvent(outcome.size());
        for (int c = 0; c < outcome.size(); c++) {
            showered.show(event, outcome, c, place, inputPb);
            double toPb = filePb / sumOfWeights / fraction * outcome.get(c).weight();
            names.files().get(file.index()).place(given, toPb, showered.weights);
            for (int k = 0; k < groupPb.length; k++) {
                groupPb[k] += showered.weights[k];
            }
            if (subtracts) {
                totals.signs().add(result.jets[i], showered.weights[WeightLayout.NOMINAL]);
            }
            if (select(rehearsedPb, result, i)
                    && (hadrons == null || hadrons.complete(showered, random, Math.sqrt(outcome.bornStart2), result))) {
                takers.accept(showered);
            }
        }
        totals.addVariations(groupPb, share);
        totals.addShifts(groupPb, scaleWeights);
    }

    private MultiplicitySource sourceOf(PlannedFile file) {
        MultiplicitySource source = sources[file.index()];
        if (source == null) {
            source = file.forOneThread();
            sources[file.index()] = source;
        }
        return source;
    }

    /** Tells the variations of an event's file and, if it is an NLO event, of its own weights. */
    private void describeSample(Round round, int i, Event event) {
        SampleVariations sample = names.samples().get(round.file(i));
        if (round.file(i) != describedFile) {
            describedFile = round.file(i);
            sample.describe(processor.sample());
        }
        if (sample.readsWeights()) {
            InputWeights named = names.files().get(describedFile);
            double[] given = new double[named.count()];
            named.read(round.batch(i), round.index(i), given);
            sample.describe(given, event.weight(), processor.sample());
        }
    }

    private double[] readNamedWeights(Round round, int i, FileTotals totals) {
        InputWeights named = names.files().get(round.file(i));
        double[] given = new double[named.count()];
        InputWeights.Reading reading = named.read(round.batch(i), round.index(i), given);
        totals.add(Item.WITH_UNKNOWN_WEIGHT, reading.hasUnknown() ? 1 : 0);
        totals.add(Item.LACKING_A_WEIGHT, reading.lacksOne() ? 1 : 0);
        return given;
    }

    /** Returns whether the showered event is written, and if so gives it the weights that it is written with. */
    private boolean select(double rehearsedPb, BatchResult result, int i) {
        Unweighting unweighting = quota.unweighting();
        if (unweighting != null) {
            if (!unweighting.accepts(rehearsedPb, result.draws[i])) {
                return false;
            }
            unweighting.rescale(showered.weights);
        }
        if (Rehearsal.isNeeded(plan.settings())) {
            new WrittenEvents(result.ledger).add(showered.weights[WeightLayout.NOMINAL]);
        }
        result.written++;
        return true;
    }
}
