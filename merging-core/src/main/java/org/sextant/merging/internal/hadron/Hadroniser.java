package org.sextant.merging.internal.hadron;

import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;

/** Completes one thread's events, with a child of its own. What it returns is valid until the next event. */
public final class Hadroniser {
    private final PythiaChild child;
    private final PythiaSetup setup;
    private final EventGraph unsorted = new EventGraph();
    private final EventGraph whole = new EventGraph();
    private final GraphOrder order = new GraphOrder();
    private final ShortRecord shortRecord = new ShortRecord();
    private String failure = "";

    Hadroniser(PythiaChild child, PythiaSetup setup) {
        this.child = child;
        this.setup = setup;
    }

    /**
     * Completes a showered event. Returns false if it is lost, and {@link #failure} then says why.
     *
     * @param lines the event with all its resonances
     * @param showered the same as a graph, which also has the hard process
     * @param seed all that decides Pythia's random numbers
     * @param bornScale in GeV: where further scatterings start if the Born is one of their kind
     */
    public boolean complete(EventRecord lines, EventGraph showered, long seed, double bornScale) {
        if (!child.complete(lines, seed, bornScale, unsorted)) {
            failure = child.failure();
            return false;
        }
        HardProcessGraft.apply(showered, unsorted);
        if (setup.pointLike()) {
            PointLikeBeams.attach(showered, unsorted);
        }
        failure = "Pythia's record has a particle that does not descend from the beams.";
        return order.sort(unsorted, whole);
    }

    /** The event with all its particles. */
    public EventGraph whole() {
        return whole;
    }

    /** The event as it is to be written: whole, or short. */
    public EventGraph forOutput() {
        return setup.asked().isShortRecord() ? shortRecord.of(whole) : whole;
    }

    /** Why the last event was lost, as lines for the end of a message. */
    public String failure() {
        return Programs.quote(failure);
    }
}
