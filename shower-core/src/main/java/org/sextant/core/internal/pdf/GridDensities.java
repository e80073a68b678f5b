package org.sextant.core.internal.pdf;

import java.util.Arrays;
import java.util.List;
import org.sextant.core.internal.event.Pdg;

/** Parton densities that are interpolated on a grid and continued beyond it. */
final class GridDensities implements PartonDensities {
    /** The scales in GeV at which charm and bottom turn on. */
    record Thresholds(double charm, double bottom) {
        double of(int quark) {
            return switch (quark) {
                case Pdg.CHARM -> charm;
                case Pdg.BOTTOM -> bottom;
                default -> throw new IllegalArgumentException("only charm and bottom have thresholds, not " + quark);
            };
        }
    }

    private static final int ABSENT = -1;

    private final String name;
    private final int lhapdfId;
    private final LogCubicGrid grid;
    private final Continuation continuation;
    private final double floor;
    private final Coupling coupling;
    private final Thresholds thresholds;
    private final int[] ids;

    /** The columns of the codes from anti-top to the photon, which spares the usual ones a search. */
    private final int[] columnOfCode = new int[Pdg.TOP + Pdg.PHOTON + 1];

    private final int[] columnOfParton = new int[PARTONS];

    /** Results below {@code floor} are raised to it, except for the flavours that the grid lacks. */
    GridDensities(
            String name,
            int lhapdfId,
            List<Subgrid> subgrids,
            Slopes.Rule rule,
            double floor,
            Coupling coupling,
            Thresholds thresholds) {
        this.name = name;
        this.lhapdfId = lhapdfId;
        this.floor = floor;
        this.coupling = coupling;
        this.thresholds = thresholds;
        grid = new LogCubicGrid(subgrids, rule);
        continuation = new Continuation(grid);
        ids = subgrids.get(0).ids;
        for (int id = -Pdg.TOP; id <= Pdg.PHOTON; id++) {
            columnOfCode[id + Pdg.TOP] = search(id == 0 ? Pdg.GLUON : id);
        }
        Arrays.fill(columnOfParton, ABSENT);
        for (int column = 0; column < ids.length; column++) {
            if (Pdg.isParton(ids[column])) {
                columnOfParton[PartonDensities.index(ids[column])] = column;
            }
        }
    }

    @Override
    public int id() {
        return lhapdfId;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double xf(int id, double x, double q2) {
        int column = id >= -Pdg.TOP && id <= Pdg.PHOTON ? columnOfCode[id + Pdg.TOP] : search(id);
        if (!grid.covers(x, q2)) {
            return beyondGrid(column, x, q2);
        }
        return column == ABSENT ? 0 : floored(grid.xf(column, x, q2));
    }

    @Override
    public void xfAll(double x, double q2, double[] xf) {
        if (!grid.covers(x, q2)) {
            for (int i = 0; i < PARTONS; i++) {
                xf[i] = beyondGrid(columnOfParton[i], x, q2);
            }
            return;
        }
        grid.xf(columnOfParton, x, q2, xf);
        for (int i = 0; i < PARTONS; i++) {
            if (xf[i] < floor && columnOfParton[i] != ABSENT) {
                xf[i] = floor;
            }
        }
    }

    @Override
    public double alphaS(double q2) {
        requireScale(q2);
        return coupling.alphaS(q2);
    }

    @Override
    public boolean hasCoupling() {
        return coupling.isSupported();
    }

    @Override
    public double threshold(int quark) {
        return thresholds.of(quark);
    }

    private double beyondGrid(int column, double x, double q2) {
        if (!(x > 0 && x <= 1)) {
            throw new IllegalArgumentException("x must be in (0, 1], but is " + x);
        }
        requireScale(q2);
        return column == ABSENT ? 0 : floored(continuation.xf(column, x, q2));
    }

    private double floored(double xf) {
        return xf < floor ? floor : xf;
    }

    private int search(int id) {
        for (int column = 0; column < ids.length; column++) {
            if (ids[column] == id) {
                return column;
            }
        }
        return ABSENT;
    }

    private static void requireScale(double q2) {
        if (!(q2 >= 0 && q2 < Double.POSITIVE_INFINITY)) {
            throw new IllegalArgumentException("Q^2 must be finite and not negative, but is " + q2);
        }
    }
}
