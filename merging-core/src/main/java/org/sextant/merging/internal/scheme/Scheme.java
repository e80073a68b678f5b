package org.sextant.merging.internal.scheme;

/** A way to turn one input event into contributions to the result. An instance belongs to one thread. */
public interface Scheme {
    /** Leaves the event's contributions, if any, in an outcome that has been started. It may shower in place. */
    void apply(LoadedEvent event, Outcome outcome);
}
