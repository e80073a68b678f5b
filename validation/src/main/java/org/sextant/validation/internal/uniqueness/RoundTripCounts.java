package org.sextant.validation.internal.uniqueness;

import org.sextant.validation.internal.check.Verdict;

/** What the round trips of some events showed. Filled on one thread, then added up in the order of the events. */
final class RoundTripCounts {
    /** A fault that hits this many events on average is missed one time in twenty. */
    private static final double SURE_TO_SHOW = 3;

    long events;
    long branchings;
    long pairs;
    int mostBranchings;
    int mostQuarks;

    /** These two count systems. */
    long ties;

    long failures;
    long overestimatesExceeded;

    /** Over the histories with the right steps and the right Born partons, within the tolerance or not. */
    double worstScale;

    double worstMomentum;

    private String firstFailure = "";

    void fail(String description) {
        if (failures++ == 0) {
            firstFailure = description;
        }
    }

    void add(RoundTripCounts later) {
        firstFailure = failures > 0 ? firstFailure : later.firstFailure;
        events += later.events;
        branchings += later.branchings;
        pairs += later.pairs;
        mostBranchings = Math.max(mostBranchings, later.mostBranchings);
        mostQuarks = Math.max(mostQuarks, later.mostQuarks);
        ties += later.ties;
        failures += later.failures;
        overestimatesExceeded += later.overestimatesExceeded;
        worstScale = Math.max(worstScale, later.worstScale);
        worstMomentum = Math.max(worstMomentum, later.worstMomentum);
    }

    Verdict verdict(String subject, String source) {
        return Verdict.of(
                        subject,
                        failures == 0 && overestimatesExceeded == 0,
                        "%d events from %s, %d branchings%s, up to %d branchings and %d quarks in one;"
                                + " %d ties, %d failures;"
                                + " worst deviation %.1e in a scale, %.1e in a momentum;"
                                + " %d overestimates exceeded%s",
                        events,
                        source,
                        branchings,
                        pairs == 0 ? "" : " with " + pairs + " unordered pairs",
                        mostBranchings,
                        mostQuarks,
                        ties,
                        failures,
                        worstScale,
                        worstMomentum,
                        overestimatesExceeded,
                        failures == 0 ? "" : "; first failure: " + firstFailure)
                .seeing(SURE_TO_SHOW / events, "of the events");
    }
}
