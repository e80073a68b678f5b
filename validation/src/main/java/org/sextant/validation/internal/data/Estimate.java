package org.sextant.validation.internal.data;

/**
 * A prediction for one bin.
 *
 * @param error the statistical one; infinite if the events say nothing about the bin
 * @param perEntry what a typical entry adds to the value; 0 for a mean
 */
record Estimate(double value, double error, double perEntry) {
    static final Estimate UNKNOWN = new Estimate(0, Double.POSITIVE_INFINITY, 0);

    /** The variance if the true value were the one given. Unlike the error, it does not shrink when a count is low. */
    double varianceAround(double truth) {
        return perEntry > 0 ? perEntry * truth : error * error;
    }
}
