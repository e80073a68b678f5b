package org.sextant.validation.internal.check;

import java.util.Locale;

/**
 * The result of one comparison.
 *
 * @param figures what was measured, in a line or a few
 */
public record Verdict(String subject, Status status, String figures) {
    /** Whether the comparison holds. */
    public enum Status {
        AGREES,
        DISAGREES,
        /** Figures for which no reference exists. */
        MEASURED,
        SKIPPED
    }

    /** A verdict whose figures are formatted as by {@link String#format}. */
    @SuppressWarnings("AnnotateFormatMethod")
    public static Verdict of(String subject, boolean agrees, String format, Object... figures) {
        return new Verdict(
                subject, agrees ? Status.AGREES : Status.DISAGREES, String.format(Locale.ROOT, format, figures));
    }

    public static Verdict skipped(String subject, String reason) {
        return new Verdict(subject, Status.SKIPPED, reason);
    }
}
