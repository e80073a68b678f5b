package org.sextant.event;

import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** What became of one event. Immutable. */
public final class EventResult {
    /** The ways in which an event can end. */
    public enum Fate {
        /** The event, or a state from which the shower makes it, is below the merging scale. */
        BELOW_CUT,
        /** A trial shower branched, the first branching belongs to a higher multiplicity, or a density is zero. */
        VETOED,
        /** The event has a weight and a final state. */
        KEPT
    }

    private final Fate fate;
    private final double weight;
    private final @Nullable PartonEvent event;
    private final double[] restartScales;
    private final long overestimatesExceeded;

    EventResult(
            Fate fate, double weight, @Nullable PartonEvent event, double[] restartScales, long overestimatesExceeded) {
        this.fate = fate;
        this.weight = weight;
        this.event = event;
        this.restartScales = restartScales;
        this.overestimatesExceeded = overestimatesExceeded;
    }

    /** {@return how the event ended} */
    public Fate fate() {
        return fate;
    }

    /**
     * {@return the factor on the event's own weight} It is 0 unless the event is kept, and can be negative with
     * matrix-element corrections. Events that are not kept still count in the mean that gives the cross section.
     */
    public double weight() {
        return weight;
    }

    /**
     * {@return the kept event} The two incoming particles come first, as they are after the shower, then the final
     * ones. A resonance with coloured products has status 2, and they follow it; other resonances are left out. There
     * are no beam remnants.
     *
     * @throws NoSuchElementException if the event was not kept
     */
    public PartonEvent event() {
        if (event == null) {
            throw new NoSuchElementException("the event was not kept: its fate is " + fate);
        }
        return event;
    }

    /**
     * {@return the evolution pT from which another shower is to go on with a particle} It is 0 unless the result is
     * that of {@link EventEngine#weigh}. A resonance has the scale of the system that makes it.
     *
     * @param i the particle's index in {@link #event}
     */
    public double restartScale(int i) {
        return restartScales[i];
    }

    /**
     * {@return how often a trial's antenna, coupling or density ratio was above the shower's bound on it} The shower
     * radiates too little where that happens. If it is more than rare, smooth the coupling or the densities.
     */
    public long overestimatesExceeded() {
        return overestimatesExceeded;
    }
}
