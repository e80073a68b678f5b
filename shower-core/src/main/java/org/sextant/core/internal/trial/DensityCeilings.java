package org.sextant.core.internal.trial;

import java.util.List;
import org.sextant.core.internal.pdf.PartonDensities;

/**
 * For each window, flavour and x, a bound on xf at that x or any larger one: the numerator of every density ratio that
 * backward evolution can meet. Immutable.
 */
final class DensityCeilings {
    /** Covers the maxima that fall between the sampled points. */
    private static final double MARGIN = 1.03;

    // Bins are read off the bits of x / (1 - x): eight to each factor of two, from 2^-30 to 2^10.
    private static final int SHIFT = 49;
    private static final long FIRST = Double.doubleToLongBits(0x1p-30) >> SHIFT;
    private static final int BINS = 8 * 40;

    /** Keeps a sampled scale on the window's own side of a threshold. */
    static final double INSIDE = 1e-10;

    private final double[][] byWindow;

    DensityCeilings(BeamDensities densities, Window[] windows) {
        byWindow = new double[windows.length][];
        for (Window window : windows) {
            byWindow[window.index()] = window.hasIF() || window.hasII() ? tabulate(densities, window) : new double[0];
        }
    }

    static int bin(double x) {
        long bin = (Double.doubleToRawLongBits(x / (1 - x)) >> SHIFT) - FIRST;
        return (int) Math.max(0, Math.min(BINS - 1, bin));
    }

    /** The bound for a parton of the proton, in either beam. */
    double at(Window window, int bin, int id) {
        return byWindow[window.index()][bin * PartonDensities.PARTONS + PartonDensities.index(id)];
    }

    private static double[] tabulate(BeamDensities densities, Window window) {
        int partons = PartonDensities.PARTONS;
        double[] ceilings = new double[BINS * partons];
        double[] highest = new double[partons];
        double[] xf = new double[partons];
        List<PartonDensities> sets = densities.distinctSets();
        double[] scales2 = {
            Math.exp(window.lnLow2() + INSIDE),
            Math.exp(0.5 * (window.lnLow2() + window.lnHigh2())),
            Math.exp(window.lnHigh2() - INSIDE)
        };
        for (int bin = BINS - 1; bin >= 0; bin--) {
            double odds = Double.longBitsToDouble((FIRST + bin) << SHIFT);
            for (double q2 : scales2) {
                for (PartonDensities set : sets) {
                    set.xfAll(odds / (1 + odds), q2, xf);
                    for (int id = -5; id <= 5; id++) {
                        if (q2 >= densities.threshold2(id)) {
                            highest[id + 5] = Math.max(highest[id + 5], MARGIN * xf[id + 5]);
                        }
                    }
                }
            }
            System.arraycopy(highest, 0, ceilings, bin * partons, partons);
        }
        return ceilings;
    }
}
