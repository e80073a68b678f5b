package org.sextant.core.internal.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** alpha_s of type {@code ipol}: cubic in ln Q^2 on a table, a power of Q^2 below it and frozen above it. */
final class TabulatedCoupling implements Coupling {
    /** LHAPDF takes an interpolated coupling of this size to have diverged. */
    private static final double DIVERGED = 2;

    private final Knots q2Axis;
    private final double[] values;
    private final double[] slopes;
    private final double lowScalePower;

    private TabulatedCoupling(List<double[]> q2Pieces, double[] values) {
        this.values = values;
        q2Axis = new Knots(q2Pieces);
        slopes = new double[values.length];
        int start = 0;
        for (double[] piece : q2Pieces) {
            Slopes inQ = new Slopes(piece, Slopes.Rule.MEAN_OF_SECANTS);
            for (int i = 0; i < piece.length; i++) {
                slopes[start + i] = inQ.at(i, values, start, 1);
            }
            start += piece.length;
        }
        lowScalePower = Math.log(values[1] / values[0]) / q2Axis.width(0);
    }

    /** The table in a set's {@code AlphaS_Qs} and {@code AlphaS_Vals}, where a repeated Q starts a new piece. */
    static TabulatedCoupling of(Metadata metadata) {
        double[] q = metadata.positiveNumbers("AlphaS_Qs");
        double[] alphaS = metadata.positiveNumbers("AlphaS_Vals");
        if (alphaS.length != q.length) {
            throw metadata.damaged("AlphaS_Vals", "has " + alphaS.length + " values for " + q.length + " scales");
        }
        List<double[]> pieces = new ArrayList<>();
        double[] kept = new double[q.length];
        int size = 0;
        int start = 0;
        for (int end = 1; end <= q.length; end++) {
            if (end < q.length && q[end] < q[end - 1]) {
                throw metadata.damaged("AlphaS_Qs", "is not in ascending order");
            }
            if (end == q.length || q[end] == q[end - 1]) {
                if (end - start > 1) {
                    pieces.add(squares(q, start, end));
                    System.arraycopy(alphaS, start, kept, size, end - start);
                    size += end - start;
                }
                start = end;
            }
        }
        if (pieces.isEmpty()) {
            throw metadata.damaged("AlphaS_Qs", "has fewer than two distinct scales");
        }
        return new TabulatedCoupling(pieces, Arrays.copyOf(kept, size));
    }

    private static double[] squares(double[] q, int from, int to) {
        double[] q2 = new double[to - from];
        for (int i = from; i < to; i++) {
            q2[i - from] = q[i] * q[i];
        }
        return q2;
    }

    @Override
    public double alphaS(double q2) {
        if (q2 < q2Axis.first()) {
            return values[0] * Math.pow(q2 / q2Axis.first(), lowScalePower);
        }
        if (q2 > q2Axis.last()) {
            return values[values.length - 1];
        }
        int i = q2Axis.cell(q2);
        double alphaS = Hermite.cubic(
                q2Axis.fraction(i, q2), q2Axis.width(i), values[i], slopes[i], values[i + 1], slopes[i + 1]);
        return alphaS < DIVERGED ? alphaS : Double.MAX_VALUE;
    }
}
