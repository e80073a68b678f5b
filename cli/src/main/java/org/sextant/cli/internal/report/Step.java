package org.sextant.cli.internal.report;

import org.sextant.merging.internal.histogram.Bins;

/**
 * The jump of a rate at the merging scale, from two half octaves on each side.
 *
 * <p>With l_1 to l_4 the logarithms of the four bins, (3 (l_3 - l_2) - (l_4 - l_1)) / 2 is zero for any parabola in ln
 * kT, such as a Sudakov peak, and is ln f if the upper two are multiplied by f.
 *
 * @param log ln f; NaN if the bins cannot tell
 * @param error its standard error
 */
record Step(double log, double error) {
    /** Sound runs have steps within this factor, since the matrix element is not the shower. */
    static final double ALLOWED_FACTOR = 1.5;

    static final double STANDARD_ERRORS = 3;

    /** A run that could have missed a step of this factor says nothing about smoothness. */
    static final double COARSEST_FACTOR = 2;

    /** With fewer effective events in a bin, the error of its logarithm is not Gaussian. */
    private static final double FEWEST_EVENTS = 20;

    /** A rate that changes by more than this between the two bins of one side is near an end of phase space. */
    private static final double STEEPEST = 3;

    private static final double[] COEFFICIENTS = {0.5, -1.5, 1.5, -0.5};
    private static final Step UNKNOWN = new Step(Double.NaN, Double.NaN);

    /** Passes reuse the input events. The error takes them to be fully correlated, which bounds it from above. */
    static Step of(Bins near, int passes) {
        double log = 0;
        double variance = 0;
        for (int bin = 1; bin <= COEFFICIENTS.length; bin++) {
            double sum = near.sum(bin);
            double relativeVariance = near.squares(bin) / (sum * sum);
            if (!(sum > 0 && relativeVariance * FEWEST_EVENTS <= 1)) {
                return UNKNOWN;
            }
            double coefficient = COEFFICIENTS[bin - 1];
            log += coefficient * Math.log(sum);
            variance += coefficient * coefficient * relativeVariance * passes;
        }
        boolean steep = isSteep(near.sum(1), near.sum(2)) || isSteep(near.sum(3), near.sum(4));
        return steep ? UNKNOWN : new Step(log, Math.sqrt(variance));
    }

    boolean isKnown() {
        return !Double.isNaN(log);
    }

    /** Whether the events were enough to have shown a step of {@link #COARSEST_FACTOR}. */
    boolean isConclusive() {
        return leastFlagged() < COARSEST_FACTOR;
    }

    boolean isTooLarge() {
        return Math.abs(log) > Math.log(leastFlagged());
    }

    /** The smallest factor, up or down, that this run's statistics would flag. */
    double leastFlagged() {
        return ALLOWED_FACTOR * Math.exp(STANDARD_ERRORS * error);
    }

    String describe() {
        double factor = Math.exp(log);
        return isKnown() ? Text.format("%+.0f ± %.0f%%", 100 * (factor - 1), 100 * factor * error) : "–";
    }

    private static boolean isSteep(double a, double b) {
        return Math.max(a, b) > STEEPEST * Math.min(a, b);
    }
}
