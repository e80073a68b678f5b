package org.sextant.merging;

/** What Pythia made of a run's events. Sextant implements this interface and may add to it. */
public interface HadronisationResult {
    /** Such as {@code 8.312}. */
    String pythiaVersion();

    /** The events that Pythia completed. */
    long eventsHadronised();

    /** The events on which Pythia failed three times. They are in no output, and nothing takes their place. */
    long eventsLost();

    /** The sum of the lost events' weights. The run's cross section includes it, and the written weights do not. */
    double crossSectionLostPb();
}
