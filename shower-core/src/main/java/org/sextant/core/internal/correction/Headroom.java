package org.sextant.core.internal.correction;

import org.sextant.core.internal.kinematics.Invariants;

/**
 * Estimates of how large a correction can be. They set the cost and the share of weighted events, never the result: a
 * correction above its estimate becomes a weight.
 */
final class Headroom {
    /** The estimate for the ratio of the full-colour correction to the leading-colour one. */
    static final double COLOUR = 1.5;

    private Headroom() {}

    /** The largest value of {@link #at} for a parent. */
    static double ceiling(double leptonSuppression) {
        return 4 * Math.min(1000, Math.max(1, leptonSuppression));
    }

    static double at(Invariants v, double leptonSuppression) {
        return ceiling(leptonSuppression);
    }
}
