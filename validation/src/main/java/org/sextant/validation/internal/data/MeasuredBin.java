package org.sextant.validation.internal.data;

/** A bin of a measurement, with its total errors. */
record MeasuredBin(double low, double high, double value, double errorDown, double errorUp) {
    /** The error on the side of a prediction. */
    double errorTowards(double prediction) {
        return prediction < value ? errorDown : errorUp;
    }
}
