package org.sextant.io.internal.scan;

/** Words the advice for a file of which only some events can be used. */
public final class Remedies {
    public static final String SKIP_ADVICE = "--skip-bad-events counts such events and goes on.";

    private Remedies() {}

    public static String orUseFirst(String advice, long completeEvents) {
        return completeEvents == 0
                ? advice + "."
                : advice + ", or pass --max-events " + completeEvents
                        + " to use the complete events before this point.";
    }

    /** For a fault that is confined to one event. */
    public static String orSkip(String advice, long completeEvents) {
        return orUseFirst(advice, completeEvents) + " " + SKIP_ADVICE;
    }
}
