package org.sextant.core.internal.trial;

import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.PartonDensities;

/**
 * Bounds on the density ratios of a branching, for each cell of a window and a bin of x in which the parton's own
 * density is smooth. A ratio changes far less across a window than its two densities do, so these bounds are tighter
 * than a ceiling over a floor, and they need no look-up while a shower runs. Not changed once it is filled.
 */
final class RatioBounds {
    /** Covers the extremes that fall between the sampled points. */
    private static final double MARGIN = 1.05;

    // What a cell holds for each parton.
    private static final int FLOOR = 0;
    private static final int SAME_FLAVOUR = 1;
    private static final int CONVERSION = 2;
    private static final int OVER_GLUON = 3;
    private static final int ENTRIES = 4;

    private static final int GLUON = PartonDensities.index(Pdg.GLUON);

    private final int windows;

    /** A parton's windows lie side by side, as a shower passes through them at one x. That spares it cache misses. */
    private final float[] table;

    RatioBounds(int windows) {
        this.windows = windows;
        table = new float[PartonDensities.PARTONS * DensitySamples.BINS * windows * ENTRIES];
    }

    /** Fills in a window. A gluon can come from so many flavours of quark. */
    void tabulate(Window window, List<DensitySamples> samples, int flavours) {
        // The first and the last bin are open on one side, so they have no bounds.
        for (int bin = 1; bin < DensitySamples.BINS - 1; bin++) {
            for (int parton = 0; parton < PartonDensities.PARTONS; parton++) {
                fill(place(window, bin, parton), samples, bin, parton);
            }
            for (int quark = 1; quark <= flavours; quark++) {
                table[place(window, bin, GLUON) + CONVERSION] += table[place(window, bin, GLUON + quark) + OVER_GLUON]
                        + table[place(window, bin, GLUON - quark) + OVER_GLUON];
            }
        }
    }

    private void fill(int at, List<DensitySamples> samples, int bin, int parton) {
        double least = Double.POSITIVE_INFINITY;
        double greatest = 0;
        double gluon = 0;
        for (DensitySamples sample : samples) {
            double own = sample.leastIn(bin, parton);
            least = Math.min(least, own);
            greatest = Math.max(greatest, sample.greatestIn(bin, parton));
            gluon = Math.max(gluon, sample.highestFrom(bin, GLUON));
            raise(at + SAME_FLAVOUR, sample.highestFrom(bin, parton) / own);
            if (parton != GLUON) {
                raise(at + CONVERSION, sample.highestFrom(bin, GLUON) / own);
                raise(at + OVER_GLUON, sample.highestFrom(bin, parton) / sample.leastIn(bin, GLUON));
            }
        }
        boolean isSmooth = 2 * least >= greatest && !IncomingLeg.isFaint(least, gluon);
        table[at + FLOOR] = isSmooth ? (float) (IncomingLeg.MARGIN * least) : 0;
    }

    private void raise(int entry, double ratio) {
        table[entry] = Math.max(table[entry], (float) (MARGIN * ratio));
    }

    /** Where the table has a bin's bounds for a parton of the proton. */
    int cell(Window window, int bin, int id) {
        return place(window, bin, PartonDensities.index(id));
    }

    private int place(Window window, int bin, int parton) {
        return ((parton * DensitySamples.BINS + bin) * windows + window.index()) * ENTRIES;
    }

    /** A lower bound on the parton's density. It is 0 if that is not smooth, and the other bounds then do not hold. */
    double floor(int cell) {
        return table[cell + FLOOR];
    }

    /** The bound on the ratio with the flavour unchanged. */
    double sameFlavour(int cell) {
        return table[cell + SAME_FLAVOUR];
    }

    /** The bound on the ratio to a gluon, or on the sum of those to all quarks if this is a gluon. */
    double conversion(int cell) {
        return table[cell + CONVERSION];
    }

    /** The bound on the ratio of this quark to a gluon of the same bin. */
    double overGluon(int cell) {
        return table[cell + OVER_GLUON];
    }
}
