package org.sextant.merging.internal.output;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.BranchingListener;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.scheme.Outcome;

/** A kept event, as a sink sees it. Valid only during the call that hands it over. */
public final class ShoweredEvent implements BranchingListener {
    /** The shower's branchings in the order in which they were made, system after system. */
    public final List<BranchingKind> kinds = new ArrayList<>();

    public final DoubleArrayList scales2 = new DoubleArrayList();

    /** The event's place among all those that the run reads, from 1. */
    public long number;

    public int jets;

    /** Whether its history is not ordered in pT. */
    public boolean unordered;

    /** In pb, in the order of the run's {@link WeightChoice}. Over a run, each adds up to its cross section. */
    public final double[] weights;

    private final Systems systems;
    private final Outcome outcome;
    private final EventBuilder builder;
    private final EventRecord record = new EventRecord();

    /** Stands for "no more branchings": readers take a scale of zero for one that is not given. */
    private final double lowestRestart;

    public ShoweredEvent(Systems systems, Outcome outcome, RunPlan plan, int weightCount) {
        this.systems = systems;
        this.outcome = outcome;
        weights = new double[weightCount];
        builder = new EventBuilder(plan.model().beams());
        record.restarts = plan.rules() != null && plan.settings().stopsAtMergingScale();
        lowestRestart = plan.settings().shower().get(ShowerParameter.CUTOFF_FF);
    }

    public void start(Event input) {
        record.takeScales(input);
        kinds.clear();
        scales2.clear();
    }

    public void finish(long place, int extraJets) {
        unordered = outcome.unordered;
        number = place;
        jets = extraJets;
    }

    @Override
    public void branched(BranchingKind kind, double pT2) {
        kinds.add(kind);
        scales2.add(pT2);
    }

    /** The event record, built with no allocation. The next event overwrites it. */
    public EventRecord toRecord() {
        builder.fill(systems, record);
        record.number = number;
        record.extraJets = jets;
        for (int i = 0; record.restarts && i < record.size(); i++) {
            EventRecord.Line line = record.line(i);
            double restart2 = outcome.restart2.getDouble(line.system);
            line.restartScale = restart2 > 0 ? Math.sqrt(restart2) : lowestRestart;
        }
        return record;
    }

    /** A copy of the event record, with the nominal weight. */
    public Event toEvent() {
        return new Event(toRecord().particles(), weights[0], record.scale, record.alphaQed, record.alphaS);
    }
}
