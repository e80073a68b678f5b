package org.sextant.merging.internal.weight;

/** What became of one event. Mutable, to be reused. */
public final class Outcome {
    /** The ways in which an event can end. */
    public enum Fate {
        /** The event, or a state from which the shower makes it, is below the merging scale. */
        BELOW_CUT,
        /** A density in the weight is zero. */
        ZERO_DENSITY,
        /** A trial shower branched, or the shower made a state that belongs to a higher sample. */
        VETOED,
        KEPT
    }

    public Fate fate = Fate.KEPT;

    /** The merging weight; zero unless the event is kept. */
    public double weight;

    /** The weight of an event that was vetoed in favour of a state that the higher samples' cuts leave out. */
    public double weightLostToCuts;

    public boolean unordered;
    public boolean incomplete;

    /** Whether an incoming parton stopped radiating because its density was zero. */
    public boolean stranded;

    public Outcome reset() {
        fate = Fate.KEPT;
        weight = 1;
        weightLostToCuts = 0;
        unordered = false;
        incomplete = false;
        stranded = false;
        return this;
    }

    void reject(Fate why) {
        fate = why;
        weight = 0;
    }
}
