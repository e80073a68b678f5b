package org.sextant.validation.internal.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/**
 * The result of one comparison.
 *
 * @param figures what was measured, in a line or a few
 */
public record Verdict(String subject, Status status, String figures) {
    /** A comparison agrees only if it could have seen a relative difference of this size. */
    public static final double COARSEST = 0.1;

    /** Whether the comparison holds. */
    public enum Status {
        AGREES,
        DISAGREES,
        /** No fault was seen, but the events were too few to have shown one. */
        INCONCLUSIVE,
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

    /**
     * This verdict with a line that states the smallest difference it could have seen. An agreement that could have
     * missed a difference of {@link #COARSEST} becomes inconclusive.
     *
     * @param difference relative to the reference
     * @param where in which number, such as "in the total"
     */
    public Verdict seeing(double difference, String where) {
        String line = Double.isFinite(difference)
                ? "smallest visible difference: " + percent(difference) + " " + where
                : "no difference of any size could have been seen";
        return new Verdict(subject, status, figures.stripTrailing() + "\n" + line)
                .inconclusiveUnless(difference <= COARSEST);
    }

    /** This verdict, but inconclusive if it is an agreement that rests on too few events. */
    public Verdict inconclusiveUnless(boolean enoughEvents) {
        return status == Status.AGREES && !enoughEvents ? new Verdict(subject, Status.INCONCLUSIVE, figures) : this;
    }

    /** A share in per cent, to two digits. */
    static String percent(double share) {
        return Double.isFinite(share)
                ? BigDecimal.valueOf(100 * share).round(new MathContext(2)).toPlainString() + "%"
                : "none";
    }

    public static Verdict skipped(String subject, String reason) {
        return new Verdict(subject, Status.SKIPPED, reason);
    }
}
