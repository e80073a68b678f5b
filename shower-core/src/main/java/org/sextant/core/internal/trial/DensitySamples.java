package org.sextant.core.internal.trial;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.pdf.PartonDensities;

/** One set's densities at one scale, at the edges of the bins of x from which their bounds are tabulated. */
final class DensitySamples {
    static final int BINS = 8 * 40;

    /** Keeps a sampled scale on the window's own side of a threshold. */
    static final double INSIDE = 1e-10;

    // Bins are read off the bits of x / (1 - x): eight to each factor of two, from 2^-30 to 2^10.
    private static final int SHIFT = 49;
    private static final long FIRST = Double.doubleToLongBits(0x1p-30) >> SHIFT;

    private static final int PARTONS = PartonDensities.PARTONS;

    private final double[] atLowerEdge = new double[(BINS + 1) * PARTONS];
    private final double[] highest = new double[(BINS + 1) * PARTONS];

    private DensitySamples(BeamDensities densities, PartonDensities set, double q2) {
        double[] xf = new double[PARTONS];
        for (int bin = BINS - 1; bin >= 0; bin--) {
            double odds = Double.longBitsToDouble((FIRST + bin) << SHIFT);
            set.xfAll(odds / (1 + odds), q2, xf);
            for (int id = -5; id <= 5; id++) {
                int at = bin * PARTONS + id + 5;
                atLowerEdge[at] = q2 >= densities.threshold2(id) ? Math.max(0, xf[id + 5]) : 0;
                highest[at] = Math.max(atLowerEdge[at], highest[at + PARTONS]);
            }
        }
    }

    /** Samples each beam's set at the two ends and the middle of a window. */
    static List<DensitySamples> of(BeamDensities densities, Window window) {
        double[] lnScales2 = {
            window.lnLow2() + INSIDE, 0.5 * (window.lnLow2() + window.lnHigh2()), window.lnHigh2() - INSIDE
        };
        List<DensitySamples> samples = new ArrayList<>();
        for (PartonDensities set : densities.distinctSets()) {
            for (double lnScale2 : lnScales2) {
                samples.add(new DensitySamples(densities, set, Math.exp(lnScale2)));
            }
        }
        return samples;
    }

    static int bin(double x) {
        long bin = (Double.doubleToRawLongBits(x / (1 - x)) >> SHIFT) - FIRST;
        return (int) Math.max(0, Math.min(BINS - 1, bin));
    }

    /** The lesser value at a bin's two edges. Partons are numbered by {@link PartonDensities#index}. */
    double leastIn(int bin, int parton) {
        return Math.min(atLowerEdge[bin * PARTONS + parton], atLowerEdge[(bin + 1) * PARTONS + parton]);
    }

    double greatestIn(int bin, int parton) {
        return Math.max(atLowerEdge[bin * PARTONS + parton], atLowerEdge[(bin + 1) * PARTONS + parton]);
    }

    /** The greatest value from a bin's lower edge up to x = 1. */
    double highestFrom(int bin, int parton) {
        return highest[bin * PARTONS + parton];
    }
}
