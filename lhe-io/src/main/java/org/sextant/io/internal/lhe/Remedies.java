package org.sextant.io.internal.lhe;

/** Words the advice for a file of which only some events can be used. */
final class Remedies {
    private Remedies() {}

    static String orUseFirst(String advice, long completeEvents) {
        return completeEvents == 0
                ? advice + "."
                : advice + ", or pass --max-events " + completeEvents
                        + " to use the complete events before this point.";
    }

    /** For a fault that is confined to one event. */
    static String orSkip(String advice, long completeEvents) {
        return orUseFirst(advice, completeEvents) + " " + EventBatch.SKIP_ADVICE;
    }
}
