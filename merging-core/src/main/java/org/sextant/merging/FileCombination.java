package org.sextant.merging;

/** What is done with files that have events of one process and multiplicity. */
public enum FileCombination {
    /** They are parts of one sample, such as slices in a mass or decay channels, and their cross sections add. */
    ADD,
    /** They are independent runs of one generation, and are averaged by their numbers of events. */
    AVERAGE
}
