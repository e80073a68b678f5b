package org.sextant.merging;

/** Is told how far a run has come, on the thread that started it, every few hundred events. */
@FunctionalInterface
public interface ProgressListener {
    void advanced(long eventsDone, long eventsInAll);
}
