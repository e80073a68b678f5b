package org.sextant.merging.internal.plan;

/** What a run does with its events. */
public enum Mode {
    MERGE,
    SHOWER,
    HISTORY
}
