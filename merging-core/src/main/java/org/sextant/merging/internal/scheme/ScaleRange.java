package org.sextant.merging.internal.scheme;

import org.sextant.merging.internal.weight.OpenScales;

/** The merging scales whose square is at least low2 and below high2. */
record ScaleRange(double low2, double high2) {
    static ScaleRange below(double high2) {
        return new ScaleRange(0, high2);
    }

    ScaleRange atLeast(double scale2) {
        return new ScaleRange(Math.max(low2, scale2), high2);
    }

    ScaleRange under(double scale2) {
        return new ScaleRange(low2, Math.min(high2, scale2));
    }

    /** Opens these scales and closes the others. False if the run has none of them. */
    boolean open(OpenScales scales) {
        return scales.openBetween(low2, high2);
    }
}
