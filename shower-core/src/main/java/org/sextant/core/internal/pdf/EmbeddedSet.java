package org.sextant.core.internal.pdf;

import static org.sextant.core.internal.pdf.PartonDensities.PARTONS;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.GridDensities.Thresholds;

/** Tabulates MSTW 2008 LO from its input, when this class is first used. */
final class EmbeddedSet implements Coupling {
    /** The id of MSTW2008lo68cl, whose central member this is. */
    private static final int LHAPDF_ID = 21_000;

    private static final double X_MIN = 1e-9;
    private static final double LAST_X_BELOW_ONE = 0.999;
    private static final double X_STEP = 0.2;
    private static final double Q_MAX = 1e5;

    /** The number of cells in Q with three, four and five flavours. */
    private static final int[] Q_CELLS = {10, 16, 24};

    static final PartonDensities DENSITIES = new EmbeddedSet().evolve();

    private final FlavourRegion[] regions = new FlavourRegion[Q_CELLS.length];

    private EmbeddedSet() {
        regions[0] = new FlavourRegion(
                3, square(Mstw2008Lo.INPUT_SCALE), square(Mstw2008Lo.CHARM_MASS), Mstw2008Lo.INPUT_ALPHA_S);
        regions[1] = regions[0].next(square(Mstw2008Lo.BOTTOM_MASS));
        regions[2] = regions[1].next(square(Q_MAX));
    }

    /** The coupling of the evolution, frozen below the input scale. */
    @Override
    public double alphaS(double q2) {
        int region = regions.length - 1;
        while (region > 0 && q2 < regions[region].q2Start()) {
            region--;
        }
        return regions[region].alphaS(Math.max(q2, regions[0].q2Start()));
    }

    /** Negative values stay in the table and are clipped after interpolation, which keeps the table smooth. */
    private PartonDensities evolve() {
        double[] x = xKnots();
        int[] ids = {-5, -4, -3, -2, -1, Pdg.GLUON, 1, 2, 3, 4, 5};
        List<Subgrid> subgrids = new ArrayList<>();
        for (int region = 0; region < regions.length; region++) {
            double[] q2 = regions[region].knots(Q_CELLS[region]);
            subgrids.add(new Subgrid(x, q2, ids, new double[x.length * q2.length * PARTONS]));
        }
        int ix = 0;
        while (x[ix] < 1) {
            MellinContour contour = new MellinContour(Mstw2008Lo.LEADING_POLE, x[ix]);
            double[][][] moments = moments(contour, subgrids);
            for (; x[ix] <= contour.xMax(); ix++) {
                double[] weights = contour.weights(x[ix]);
                for (int region = 0; region < regions.length; region++) {
                    invert(weights, moments[region], subgrids.get(region), ix);
                }
            }
        }
        Thresholds thresholds = new Thresholds(Mstw2008Lo.CHARM_MASS, Mstw2008Lo.BOTTOM_MASS);
        return new GridDensities(Mstw2008Lo.NAME, LHAPDF_ID, subgrids, Slopes.Rule.QUARTIC, 0, this, thresholds);
    }

    /** The packed moments on a contour, by region and then in the order of a subgrid's values at one x. */
    private double[][][] moments(MellinContour contour, List<Subgrid> subgrids) {
        double[][][] moments = new double[regions.length][][];
        for (int region = 0; region < regions.length; region++) {
            moments[region] = new double[subgrids.get(region).q2.length * PARTONS][2 * MellinContour.NODES];
        }
        for (int k = 0; k < MellinContour.NODES; k++) {
            Complex n = contour.node(k);
            Complex[] f = Mstw2008Lo.moments(n);
            for (int region = 0; region < regions.length; region++) {
                MomentEvolution evolution = new MomentEvolution(n, regions[region].flavours(), f);
                int place = 0;
                for (double q2 : subgrids.get(region).q2) {
                    f = evolution.after(regions[region].evolutionTime(q2));
                    for (Complex moment : f) {
                        MellinContour.pack(moment, k, moments[region][place++]);
                    }
                }
            }
        }
        return moments;
    }

    private static void invert(double[] weights, double[][] moments, Subgrid subgrid, int ix) {
        int row = subgrid.place(ix, 0, 0);
        for (int i = 0; i < moments.length; i++) {
            subgrid.xf[row + i] = MellinContour.invert(weights, moments[i]);
        }
    }

    /** Knots that are even in ln x at small x and in ln(1-x) at large x, where the densities go as those powers. */
    private static double[] xKnots() {
        List<Double> knots = new ArrayList<>();
        for (double x = X_MIN; x < LAST_X_BELOW_ONE; x += X_STEP / (1 / x + 5 + 3 / (1 - x))) {
            knots.add(x);
        }
        double[] x = new double[knots.size() + 1];
        for (int i = 0; i < knots.size(); i++) {
            x[i] = knots.get(i);
        }
        x[knots.size()] = 1;
        return x;
    }

    private static double square(double q) {
        return q * q;
    }
}
