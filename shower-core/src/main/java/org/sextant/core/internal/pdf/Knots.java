package org.sextant.core.internal.pdf;

import java.util.List;

/**
 * The knots of one variable, and the cells between them. The knots come in pieces, each starting where the one before
 * ends, and are numbered straight through; a point on a seam belongs to the upper piece.
 */
final class Knots {
    private static final int MAX_BUCKETS = 4096;

    private final double[] knots;
    private final double[] logKnots;
    private final double[] inverseWidth;

    /** For each cell, named by its lower knot, the value at which it is left: minus infinity at a seam. */
    private final double[] cellEnd;

    /** The bits of a positive double rise with it, about like its logarithm, so they index a table of cells. */
    private final int[] firstCellOfBucket;

    private final long bitsOfFirst;
    private final int bucketShift;

    /** Each piece must hold two or more positive, ascending knots. */
    Knots(List<double[]> pieces) {
        int size = 0;
        for (double[] piece : pieces) {
            size += piece.length;
        }
        knots = new double[size];
        logKnots = new double[size];
        inverseWidth = new double[size];
        cellEnd = new double[size];
        int start = 0;
        for (double[] piece : pieces) {
            addPiece(start, piece);
            start += piece.length;
        }
        cellEnd[size - 2] = Double.POSITIVE_INFINITY;

        bitsOfFirst = Double.doubleToRawLongBits(knots[0]);
        long span = Double.doubleToRawLongBits(knots[size - 1]) - bitsOfFirst;
        bucketShift = Long.SIZE - Long.numberOfLeadingZeros(span / MAX_BUCKETS);
        firstCellOfBucket = new int[(int) (span >> bucketShift) + 1];
        int cell = 0;
        for (int bucket = 0; bucket < firstCellOfBucket.length; bucket++) {
            cell = advance(cell, Double.longBitsToDouble(bitsOfFirst + ((long) bucket << bucketShift)));
            firstCellOfBucket[bucket] = cell;
        }
    }

    private void addPiece(int start, double[] piece) {
        for (int i = 0; i < piece.length; i++) {
            knots[start + i] = piece[i];
            logKnots[start + i] = TableLog.ln(piece[i]);
        }
        for (int i = start; i < start + piece.length - 1; i++) {
            inverseWidth[i] = 1 / width(i);
            cellEnd[i] = knots[i + 1];
        }
        cellEnd[start + piece.length - 1] = Double.NEGATIVE_INFINITY;
        if (start > 0) {
            cellEnd[start - 2] = piece[0];
        }
    }

    int size() {
        return knots.length;
    }

    double knot(int i) {
        return knots[i];
    }

    double first() {
        return knots[0];
    }

    double last() {
        return knots[knots.length - 1];
    }

    boolean covers(double value) {
        return value >= first() && value <= last();
    }

    /** The lower knot of the cell that holds a value which the axis {@link #covers}. */
    int cell(double value) {
        int bucket = (int) ((Double.doubleToRawLongBits(value) - bitsOfFirst) >> bucketShift);
        return advance(firstCellOfBucket[bucket], value);
    }

    private int advance(int from, double value) {
        int cell = from;
        while (value >= cellEnd[cell]) {
            cell++;
        }
        return cell;
    }

    /** The width of a cell in the logarithm of the variable. */
    double width(int cell) {
        return logKnots[cell + 1] - logKnots[cell];
    }

    /** How far a value lies across its cell, from 0 to 1 in the logarithm. */
    double fraction(int cell, double value) {
        return (TableLog.ln(value) - logKnots[cell]) * inverseWidth[cell];
    }
}
