package org.sextant.merging.internal.pipeline;

/**
 * Decides whose turn it is among rows of events, so that all rows advance in proportion to their lengths. Event j of a
 * row of n is due at (j + phase) / n. In any stretch of turns a row therefore has its share, to about one event.
 */
final class Turns {
    /** Multiples of this spread evenly over 0 to 1, so that short rows of equal length do not all fall due at once. */
    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final long[] lengths;
    private final long[] taken;
    private final double[] due;

    /** With {@code firstsFirst}, every row has one turn before any has a second. */
    Turns(long[] lengths, boolean firstsFirst) {
        this.lengths = lengths.clone();
        taken = new long[lengths.length];
        due = new double[lengths.length];
        for (int row = 0; row < lengths.length; row++) {
            due[row] = firstsFirst && lengths[row] > 0 ? -1 : dueOf(row);
        }
    }

    /** The row whose event comes next, or -1 if all are used up. */
    int next() {
        int next = -1;
        double earliest = Double.POSITIVE_INFINITY;
        for (int row = 0; row < due.length; row++) {
            if (due[row] < earliest) {
                earliest = due[row];
                next = row;
            }
        }
        if (next >= 0) {
            taken[next]++;
            due[next] = dueOf(next);
        }
        return next;
    }

    private double dueOf(int row) {
        double phase = 0.5 + GOLDEN_SECTION * row;
        return taken[row] < lengths[row]
                ? ((double) taken[row] + phase - Math.floor(phase)) / (double) lengths[row]
                : Double.POSITIVE_INFINITY;
    }
}
