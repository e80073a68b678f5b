package org.sextant.merging.internal.output;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.GraphBuilder;
import org.sextant.core.internal.record.RecordRestorer;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.scheme.Contribution;
import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.weight.WeightLayout;

/** One contribution of a kept event, as a sink sees it. Valid only during the call that hands it over. */
public final class ShoweredEvent {
    /** The input event's place among all those that the run reads, from 1. Its contributions share it. */
    public long number;

    public int jets;

    /** Whether its history is not ordered in pT. */
    public boolean unordered;

    /** In pb, in the order of the run's {@code WeightLayout}. Over a run, each adds up to its cross section. */
    public final double[] weights;

    /** The event as Pythia completed it, in the form that is to be written; null unless the run hadronises. */
    public @Nullable EventGraph whole;

    private final EventBuilder builder;
    private final RecordRestorer restorer = new RecordRestorer();
    private final GraphBuilder graphBuilder;
    private final HardPartons hardPartons;
    private final EventRecord record = new EventRecord();
    private final EventRecord full = new EventRecord();

    /** Stands for "no more branchings": readers take a scale of zero for one that is not given. */
    private final double lowestRestart;

    private @Nullable Contribution contribution;
    private @Nullable Event input;

    public ShoweredEvent(RunPlan plan, WeightLayout layout) {
        weights = new double[layout.size()];
        builder = new EventBuilder(plan.model().beams());
        graphBuilder = new GraphBuilder(plan.model().beams());
        hardPartons = new HardPartons(plan.model().beams(), plan.model().densities());
        record.restarts = plan.rules() != null && plan.settings().stopsAtMergingScale();
        full.restarts = record.restarts;
        lowestRestart = plan.settings().shower().get(ShowerParameter.CUTOFF_FF);
    }

    /**
     * Becomes contribution i of an outcome, with the nominal weight in the slots of the input's weights.
     *
     * @param inputPb what the input event would weigh if it were not merged
     */
    public void show(Event input, Outcome outcome, int i, long place, double inputPb) {
        Contribution shown = outcome.get(i);
        contribution = shown;
        this.input = input;
        record.takeScales(input);
        unordered = outcome.unordered;
        number = place;
        jets = shown.jets();
        double[] factors = shown.weights();
        for (int k = 0; k < factors.length; k++) {
            weights[k] = inputPb * factors[k];
        }
        Arrays.fill(weights, factors.length, weights.length, weights[WeightLayout.NOMINAL]);
    }

    public Contribution contribution() {
        return Objects.requireNonNull(contribution);
    }

    /** The event as its file has it. */
    public Event input() {
        return Objects.requireNonNull(input);
    }

    /** The particles that the shower knows of, built with no allocation. The next event overwrites them. */
    public EventRecord toRecord() {
        builder.fill(contribution().systems(), record);
        record.number = number;
        record.extraJets = jets;
        for (int i = 0; record.restarts && i < record.size(); i++) {
            EventRecord.Line line = record.line(i);
            double restart2 = contribution().restart2(line.system);
            line.restartScale = restart2 > 0 ? Math.sqrt(restart2) : lowestRestart;
        }
        return record;
    }

    /** The same with all of the input's resonances, spins and lifetimes, as a Les Houches file has it. */
    public EventRecord toFullRecord() {
        restorer.restore(toRecord(), input().particles(), full);
        full.takeScales(input());
        full.number = number;
        full.extraJets = jets;
        return full;
    }

    /** The full record, with the partons that entered the hard process and their densities, as HepMC needs it. */
    public EventRecord toFullRecordWithDensities() {
        hardPartons.describe(input(), full.pdf);
        return toFullRecord();
    }

    /** The hard process and the shower as HepMC has them, given this event's {@link #toFullRecord full record}. */
    public EventGraph toGraph(EventRecord fullRecord) {
        return graphBuilder.build(fullRecord, input().particles());
    }

    /** A copy of the event record, with the nominal weight. */
    public Event toEvent() {
        return new Event(toRecord().particles(), weights[0], record.scale, record.alphaQed, record.alphaS);
    }
}
