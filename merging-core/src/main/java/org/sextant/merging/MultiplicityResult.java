package org.sextant.merging;

/**
 * The events with one number of extra jets. Each one read is below the cut, vetoed or kept. Sextant implements this
 * interface and may add to it; other code should only call it.
 */
public interface MultiplicityResult {
    /** The number of partons beyond the Born. */
    int jets();

    /** Counted once for each pass. */
    long eventsRead();

    /** Those that fail the merging scale. */
    long eventsBelowCut();

    /** Those ended by a trial shower, by their own first branching, or by a zero density. */
    long eventsVetoed();

    /** Those that have a weight and a final state. */
    long eventsKept();

    /** Those above the cut whose history is not ordered in pT. */
    long eventsUnordered();

    /** Those above the cut whose history does not reach the Born. */
    long eventsIncomplete();

    /** What these events add to the cross section. */
    double crossSectionPb();

    /** The error of that. */
    double crossSectionErrorPb();
}
