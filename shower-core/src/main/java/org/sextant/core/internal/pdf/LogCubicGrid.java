package org.sextant.core.internal.pdf;

import static org.sextant.core.internal.pdf.Hermite.cubic;

import java.util.ArrayList;
import java.util.List;

/**
 * Bicubic interpolation of xf in ln x and ln Q^2, subgrid by subgrid: LHAPDF's {@code logcubic} (Buckley et al.,
 * arXiv:1412.7420).
 *
 * <p>Each cell's polynomial is precomputed in Hermite form, as the value and three derivatives at its corners.
 * Neighbouring cells share those, so the table is a quarter the size of one with sixteen coefficients per cell.
 * A shower follows one flavour at one x down in Q^2, so those knots lie side by side.
 */
final class LogCubicGrid {
    // What is kept per knot; the derivatives are in ln x and ln Q^2.
    private static final int VALUE = 0;
    private static final int D_X = 1;
    private static final int D_Q = 2;
    private static final int D_XQ = 3;
    private static final int PER_KNOT = 4;

    private final Knots xAxis;
    private final Knots q2Axis;
    private final int xStride;
    private final int columnStride;
    private final double[] table;

    /** By Q^2 cell: whether it is a whole subgrid, which LHAPDF interpolates linearly in both variables. */
    private final boolean[] bilinear;

    /** The subgrids must share their x knots and columns, and follow one another in Q^2. */
    LogCubicGrid(List<Subgrid> subgrids, Slopes.Rule rule) {
        Subgrid lowest = subgrids.get(0);
        List<double[]> q2Pieces = new ArrayList<>();
        for (Subgrid subgrid : subgrids) {
            q2Pieces.add(subgrid.q2);
        }
        xAxis = new Knots(List.of(lowest.x));
        q2Axis = new Knots(q2Pieces);
        xStride = q2Axis.size() * PER_KNOT;
        columnStride = xAxis.size() * xStride;
        table = new double[lowest.ids.length * columnStride];
        bilinear = new boolean[q2Axis.size()];

        Slopes inX = new Slopes(lowest.x, rule);
        int firstQ = 0;
        for (Subgrid subgrid : subgrids) {
            bilinear[firstQ] = subgrid.q2.length == 2;
            Slopes inQ = new Slopes(subgrid.q2, rule);
            for (int column = 0; column < subgrid.ids.length; column++) {
                for (int ix = 0; ix < subgrid.x.length; ix++) {
                    fillRow(subgrid, column, ix, place(column, ix, firstQ), inX, inQ);
                }
            }
            firstQ += subgrid.q2.length;
        }
    }

    private void fillRow(Subgrid subgrid, int column, int ix, int row, Slopes inX, Slopes inQ) {
        for (int iq = 0; iq < subgrid.q2.length; iq++) {
            int knot = row + iq * PER_KNOT;
            table[knot + VALUE] = subgrid.xf[subgrid.place(ix, iq, column)];
            table[knot + D_X] = inX.at(ix, subgrid.xf, subgrid.place(0, iq, column), subgrid.place(1, 0, 0));
        }
        for (int iq = 0; iq < subgrid.q2.length; iq++) {
            int knot = row + iq * PER_KNOT;
            table[knot + D_Q] = inQ.at(iq, table, row + VALUE, PER_KNOT);
            table[knot + D_XQ] = inQ.at(iq, table, row + D_X, PER_KNOT);
        }
    }

    Knots xAxis() {
        return xAxis;
    }

    Knots q2Axis() {
        return q2Axis;
    }

    boolean covers(double x, double q2) {
        return xAxis.covers(x) && q2Axis.covers(q2);
    }

    /** One column at a point that the grid {@link #covers}. */
    double xf(int column, double x, double q2) {
        int ix = xAxis.cell(x);
        int iq = q2Axis.cell(q2);
        return inCell(column, ix, iq, xAxis.fraction(ix, x), q2Axis.fraction(iq, q2));
    }

    /** Several columns at a point that the grid {@link #covers}; a negative column gives 0. */
    void xf(int[] columns, double x, double q2, double[] xf) {
        int ix = xAxis.cell(x);
        int iq = q2Axis.cell(q2);
        double tx = xAxis.fraction(ix, x);
        double tq = q2Axis.fraction(iq, q2);
        for (int i = 0; i < columns.length; i++) {
            xf[i] = columns[i] < 0 ? 0 : inCell(columns[i], ix, iq, tx, tq);
        }
    }

    private double inCell(int column, int ix, int iq, double tx, double tq) {
        int lower = place(column, ix, iq);
        int upper = lower + PER_KNOT;
        if (bilinear[iq]) {
            return (1 - tq) * linearInX(lower, tx) + tq * linearInX(upper, tx);
        }
        double width = xAxis.width(ix);
        return cubic(
                tq,
                q2Axis.width(iq),
                cubicInX(lower + VALUE, tx, width),
                cubicInX(lower + D_Q, tx, width),
                cubicInX(upper + VALUE, tx, width),
                cubicInX(upper + D_Q, tx, width));
    }

    /** Interpolates an entry of the table that is followed by its derivative in ln x. */
    private double cubicInX(int entry, double t, double width) {
        int next = entry + xStride;
        return cubic(t, width, table[entry], table[entry + 1], table[next], table[next + 1]);
    }

    private double linearInX(int entry, double t) {
        return (1 - t) * table[entry] + t * table[entry + xStride];
    }

    private int place(int column, int ix, int iq) {
        return column * columnStride + ix * xStride + iq * PER_KNOT;
    }
}
