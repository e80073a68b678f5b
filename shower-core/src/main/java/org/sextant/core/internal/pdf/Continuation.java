package org.sextant.core.internal.pdf;

/** Extends a grid to small x and to low and high scales, as LHAPDF's {@code continuation} extrapolator does. */
final class Continuation {
    /** Values above this are continued as a power, and others linearly in the logarithm. */
    private static final double POWER_LAW_FLOOR = 1e-3;

    private static final double Q2_STEP = 0.01;
    private static final double MIN_ANOMALOUS_DIMENSION = -2.5;
    private static final double NEGLIGIBLE_XF = 1e-5;

    private final LogCubicGrid grid;
    private final Knots xAxis;
    private final Knots q2Axis;

    Continuation(LogCubicGrid grid) {
        this.grid = grid;
        xAxis = grid.xAxis();
        q2Axis = grid.q2Axis();
    }

    /** One column at any x in (0, 1] and any finite scale. A grid that stops short of x = 1 is 0 from there on. */
    double xf(int column, double x, double q2) {
        if (x > xAxis.last()) {
            return 0;
        }
        return q2 < q2Axis.first() ? atLowScale(column, x, q2) : atAnyX(column, x, q2);
    }

    /** A power of Q^2 whose exponent moves from the one at the grid's edge to 1 at Q^2 = 0. */
    private double atLowScale(int column, double x, double q2) {
        double edge = atAnyX(column, x, q2Axis.first());
        double inside = atAnyX(column, x, (1 + Q2_STEP) * q2Axis.first());
        double anomalousDimension = Math.abs(edge) < NEGLIGIBLE_XF
                ? 1
                : Math.max(MIN_ANOMALOUS_DIMENSION, (inside - edge) / (Q2_STEP * edge));
        double ratio = q2 / q2Axis.first();
        return edge * Math.pow(ratio, anomalousDimension * ratio + 1 - ratio);
    }

    private double atAnyX(int column, double x, double q2) {
        if (x >= xAxis.first()) {
            return atCoveredX(column, x, q2);
        }
        double x0 = xAxis.knot(0);
        double x1 = xAxis.knot(1);
        return continued(x, x0, atCoveredX(column, x0, q2), x1, atCoveredX(column, x1, q2));
    }

    private double atCoveredX(int column, double x, double q2) {
        double last = q2Axis.last();
        if (q2 <= last) {
            return grid.xf(column, x, q2);
        }
        double previous = q2Axis.knot(q2Axis.size() - 2);
        return continued(q2, last, grid.xf(column, x, last), previous, grid.xf(column, x, previous));
    }

    /** Continues the points (a, fa) and (b, fb) to v. */
    private static double continued(double v, double a, double fa, double b, double fb) {
        double t = Math.log(v / a) / Math.log(b / a);
        return fa > POWER_LAW_FLOOR && fb > POWER_LAW_FLOOR ? fa * Math.pow(fb / fa, t) : fa + t * (fb - fa);
    }
}
