package org.sextant.core.internal.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Pdg;

/**
 * The grids of many members of one set, side by side, so that one look-up serves them all. The interpolation is that of
 * {@link LogCubicGrid}, which is linear in the sixteen values around a point: their weights are found once, and each
 * is applied to a row of all members. Values are kept in single precision, which a ratio of members does not feel, so
 * a hundred members take 40 MB and not 340. Immutable once it is filled.
 */
final class MemberTable {
    /** The knots that one variable's interpolation reads. */
    static final int STENCIL = 4;

    private final Direction inX;
    private final Direction inQ;
    private final List<Subgrid> shape;
    private final int members;

    /** By x knot, Q knot and parton: the members' values. Null for a parton that the set lacks. */
    private final float[] @Nullable [] rows;

    /** One variable: its knots, and the weights that give the slope at each from the knot and its two neighbours. */
    private static final class Direction {
        final Knots knots;
        final double[][] slopes;

        /** By knot: whether its piece has two knots only. */
        final boolean[] isShort;

        Direction(List<double[]> pieces) {
            knots = new Knots(pieces);
            slopes = new double[knots.size()][3];
            isShort = new boolean[knots.size()];
            int first = 0;
            for (double[] piece : pieces) {
                Slopes rule = new Slopes(piece, Slopes.Rule.MEAN_OF_SECANTS);
                for (int source = 0; source < piece.length; source++) {
                    double[] unit = new double[piece.length];
                    unit[source] = 1;
                    for (int at = Math.max(0, source - 1); at <= Math.min(piece.length - 1, source + 1); at++) {
                        slopes[first + at][source - at + 1] = rule.at(at, unit, 0, 1);
                    }
                    isShort[first + source] = piece.length == 2;
                }
                first += piece.length;
            }
        }

        double clamp(double value) {
            return Math.max(knots.first(), Math.min(knots.last(), value));
        }

        /** Writes the weights of the knots from cell - 1 to cell + 2. */
        void weigh(int cell, double value, boolean linear, double[] weights, int at) {
            double t = knots.fraction(cell, value);
            for (int k = 0; k < STENCIL; k++) {
                double lower = k == 1 ? 1 : 0;
                double upper = k == 2 ? 1 : 0;
                weights[at + k] = linear
                        ? (1 - t) * lower + t * upper
                        : Hermite.cubic(
                                t,
                                knots.width(cell),
                                lower,
                                k < 3 ? slopes[cell][k] : 0,
                                upper,
                                k > 0 ? slopes[cell + 1][k - 1] : 0);
            }
        }
    }

    /** An empty table with the knots and the partons of one member. */
    MemberTable(List<Subgrid> shape, int members) {
        this.shape = shape;
        this.members = members;
        inX = new Direction(List.of(shape.get(0).x));
        inQ = new Direction(shape.stream().map(subgrid -> subgrid.q2).toList());
        rows = new float[inX.knots.size() * inQ.knots.size() * PartonDensities.PARTONS][];
        for (int id : shape.get(0).ids) {
            for (int knot = 0; Pdg.isParton(id) && knot < rows.length; knot += PartonDensities.PARTONS) {
                rows[knot + PartonDensities.index(id)] = new float[members];
            }
        }
    }

    /** Whether a member's grids have the table's knots and columns. */
    boolean fits(List<Subgrid> grids) {
        return grids.size() == shape.size()
                && Arrays.equals(grids.get(0).x, shape.get(0).x)
                && Arrays.equals(grids.get(0).ids, shape.get(0).ids)
                && IntStream.range(0, grids.size()).allMatch(n -> Arrays.equals(grids.get(n).q2, shape.get(n).q2));
    }

    /** Grids that fit, with the values of any densities. At a seam, the lower grid gets those from just below. */
    List<Subgrid> resampled(PartonDensities densities) {
        List<Subgrid> grids = new ArrayList<>();
        for (Subgrid like : shape) {
            Subgrid grid = new Subgrid(like.x, like.q2, like.ids, new double[like.xf.length]);
            for (int place = 0; place < grid.xf.length; place++) {
                int iq = place / grid.ids.length % grid.q2.length;
                grid.xf[place] = densities.xf(
                        grid.ids[place % grid.ids.length],
                        grid.x[place / grid.ids.length / grid.q2.length],
                        iq == grid.q2.length - 1 ? Math.nextDown(grid.q2[iq]) : grid.q2[iq]);
            }
            grids.add(grid);
        }
        return grids;
    }

    /** Enters a member whose grids fit. */
    void fill(int member, List<Subgrid> grids) {
        int firstQ = 0;
        for (Subgrid grid : grids) {
            for (int place = 0; place < grid.xf.length; place++) {
                int id = grid.ids[place % grid.ids.length];
                int knot = place / grid.ids.length;
                float[] row = Pdg.isParton(id) ? row(knot / grid.q2.length, firstQ + knot % grid.q2.length, id) : null;
                if (row != null) {
                    row[member] = (float) grid.xf[place];
                }
            }
            firstQ += grid.q2.length;
        }
    }

    /**
     * Writes x f of every member. A point beyond the grid is moved to its edge.
     *
     * @param weights room for twice {@link #STENCIL} numbers
     */
    void xf(int id, double x, double q2, double[] weights, float[] into) {
        double insideX = inX.clamp(x);
        double insideQ2 = inQ.clamp(q2);
        int ix = inX.knots.cell(insideX);
        int iq = inQ.knots.cell(insideQ2);
        inX.weigh(ix, insideX, inQ.isShort[iq], weights, 0);
        inQ.weigh(iq, insideQ2, inQ.isShort[iq], weights, STENCIL);
        Arrays.fill(into, 0);
        for (int i = 0; i < STENCIL; i++) {
            for (int j = 0; j < STENCIL; j++) {
                float weight = (float) (weights[i] * weights[STENCIL + j]);
                float[] row = weight == 0 ? null : row(ix + i - 1, iq + j - 1, id);
                if (row != null) {
                    add(weight, row, into);
                }
            }
        }
    }

    private void add(float weight, float[] row, float[] into) {
        for (int member = 0; member < members; member++) {
            into[member] += weight * row[member];
        }
    }

    private float @Nullable [] row(int ix, int iq, int id) {
        return rows[(ix * inQ.knots.size() + iq) * PartonDensities.PARTONS + PartonDensities.index(id)];
    }
}
