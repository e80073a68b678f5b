package org.sextant.merging;

/**
 * The events with one number of extra jets. Each one read is below the cut, vetoed or kept. Sextant implements this
 * interface and may add to it; other code should only call it.
 */
public interface MultiplicityResult {
    int jets();

    /** Counted once for each pass. */
    long eventsRead();

    long eventsBelowCut();

    long eventsVetoed();

    long eventsKept();

    /** Those above the cut whose history is not ordered in pT. */
    long eventsUnordered();

    /** Those above the cut whose history does not reach the Born. */
    long eventsIncomplete();

    double crossSectionPb();

    double crossSectionErrorPb();
}
