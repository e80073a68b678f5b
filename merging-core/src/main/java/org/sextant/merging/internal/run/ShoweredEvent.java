package org.sextant.merging.internal.run;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.record.EventBuilder;
import org.sextant.core.internal.record.Systems;
import org.sextant.core.internal.shower.BranchingListener;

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

    private final Systems systems;
    private final EventBuilder builder;
    private Event input = new Event(List.of(), 0, 0, 0, 0);
    private double weightPb;

    ShoweredEvent(Systems systems, Beams beams) {
        this.systems = systems;
        builder = new EventBuilder(beams);
    }

    void start(Event event) {
        input = event;
        kinds.clear();
        scales2.clear();
    }

    void finish(long place, int extraJets, boolean isUnordered, double weight) {
        unordered = isUnordered;
        number = place;
        jets = extraJets;
        weightPb = weight;
    }

    @Override
    public void branched(BranchingKind kind, double pT2) {
        kinds.add(kind);
        scales2.add(pT2);
    }

    /** The event record. Its weight is in pb, and the weights of a run add up to its cross section. */
    public Event toEvent() {
        return new Event(builder.particles(systems), weightPb, input.scale(), input.alphaQed(), input.alphaS());
    }
}
