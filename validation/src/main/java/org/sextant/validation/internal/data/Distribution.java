package org.sextant.validation.internal.data;

/**
 * One distribution of an analysis.
 *
 * @param name as in the table of the measurement
 */
record Distribution(
        String name, String title, String xTitle, String yTitle, boolean logX, Normalisation normalisation) {
    /** What the value of a bin is. */
    enum Normalisation {
        /** A density whose integral over the bins is one. */
        UNIT_AREA,
        /** The same per radian, for an angle that is binned in units of pi. */
        UNIT_AREA_IN_RADIANS,
        /** pb per unit of the observable. */
        CROSS_SECTION,
        /** The weighted mean of the samples in the bin. */
        MEAN
    }
}
