package org.sextant.core.internal.trial;

import java.util.Arrays;
import org.sextant.core.internal.event.Pdg;

/**
 * What the trials of pairs derive from the {@link DensityCeilings}, for each window and bin of x. An entry is worked
 * out when it is first needed. Owned by one thread.
 */
final class PairCeilings {
    /** The logarithm of the growth in x from which the gluon's ceiling is known to fall. It spans a whole bin. */
    static final double LN_KNEE = 0.2;

    static final double KNEE = Math.exp(LN_KNEE);

    /** The mean width of a bin in ln(x / (1 - x)), and the most by which a row of bins can be wider than that gives. */
    private static final double BIN_WIDTH = Math.log(2) / 8;

    private static final double UNEVENNESS = 0.06;
    private static final int BINS = DensitySamples.BINS;
    private static final double UNKNOWN = -1;

    private final DensityCeilings ceilings;
    private final int flavours;
    private final double[] quarks;
    private final double[] gluonTails;

    PairCeilings(DensityCeilings ceilings, int windows, int flavours) {
        this.ceilings = ceilings;
        this.flavours = flavours;
        quarks = new double[windows * BINS];
        Arrays.fill(quarks, UNKNOWN);
        gluonTails = quarks.clone();
    }

    /** The ceiling of a parton of the proton. */
    double at(Window window, int bin, int id) {
        return ceilings.at(window, bin, id);
    }

    /** The sum of the ceilings of the quarks and antiquarks from which a gluon can come. */
    double ofQuarks(Window window, int bin) {
        int cell = window.index() * BINS + bin;
        if (quarks[cell] == UNKNOWN) {
            quarks[cell] = 0;
            for (int quark = 1; quark <= flavours; quark++) {
                quarks[cell] += at(window, bin, quark) + at(window, bin, -quark);
            }
        }
        return quarks[cell];
    }

    /**
     * A length L such that the gluon's ceiling falls at least as fast as (growth / {@link #KNEE})^(-1 / L) when x
     * grows. It is infinite if there is none.
     */
    double gluonTail(Window window, int bin) {
        int cell = window.index() * BINS + bin;
        if (gluonTails[cell] == UNKNOWN) {
            double own = at(window, bin, Pdg.GLUON);
            double tail = bin > 0 && own > 0 ? 0 : Double.POSITIVE_INFINITY;
            for (int later = bin + 1; later < BINS && own > 0; later++) {
                double lnGrowth = (later + 1 - bin) * BIN_WIDTH + UNEVENNESS;
                tail = Math.max(tail, (lnGrowth - LN_KNEE) / Math.log(own / at(window, later, Pdg.GLUON)));
            }
            gluonTails[cell] = tail;
        }
        return gluonTails[cell];
    }
}
