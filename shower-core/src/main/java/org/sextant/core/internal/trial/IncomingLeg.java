package org.sextant.core.internal.trial;

import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/**
 * One incoming parton, with bounds on its density ratios over a range of scales. All ratios here are of x f.
 *
 * <p>Where the parton's density is smooth, the range is the window and the bounds come from {@link RatioBounds}.
 * Elsewhere the window is halved until the density changes by less than a factor of two across it. So the bounds
 * follow a ratio that diverges, as it does where a heavy quark nears its threshold. They depend on the parton and the
 * scale alone, never on an earlier event.
 */
final class IncomingLeg {
    /** Covers a minimum of the density between the range's ends. */
    static final double MARGIN = 0.97;

    /** A density below this share of the gluon's bound counts as zero. */
    private static final double NEGLIGIBLE = 1e-6;

    /**
     * A density below this share of the gluon's bound, or below the absolute value after it, need not be smooth: fitted
     * sets dip there, even to zero, between two scales at which they agree. So it is sampled across the range.
     */
    private static final double FAINT_SHARE = 1e-2;

    private static final double FAINT = 1e-5;
    private static final int FAINT_SAMPLES = 16;

    private static final int MOST_HALVINGS = 24;

    private final int side;
    private final BeamDensities densities;
    private final DensityCeilings ceilings;
    private final RatioBounds ratios;
    private final int flavours;
    private Window window;
    private int bin;
    private double lnHigh2;
    private double floor;
    private boolean radiates;
    private boolean isSmooth;

    int id;
    double x;

    /** The lower end of the range. */
    double lnLow2;

    /** Set by {@link #takesPart}, and cleared by the reader. */
    boolean stranded;

    /** The bound on the ratio with the flavour unchanged. */
    double sameFlavour;

    /** The bound on the ratio to a gluon, or on the sum of those to all quarks if this is a gluon. */
    double conversion;

    IncomingLeg(int side, BeamDensities densities, DensityCeilings ceilings, int flavours, Window any) {
        this.side = side;
        this.densities = densities;
        this.ceilings = ceilings;
        ratios = ceilings.ratios;
        this.flavours = flavours;
        window = any;
    }

    /** Drops what is known of an earlier state. */
    void forget() {
        x = Double.NaN;
    }

    /** Makes the bounds hold from the given scale down to {@link #lnLow2}. */
    void cover(PartonState state, Window newWindow, double lnScale2) {
        double newX = densities.x(state, side);
        boolean same = state.id(side) == id && newX == x;
        if (same && lnScale2 > lnLow2 && lnScale2 <= lnHigh2) {
            return;
        }
        if (!same) {
            id = state.id(side);
            x = newX;
            bin = DensitySamples.bin(x);
        }
        window = newWindow;
        lnLow2 = window.lnLow2();
        lnHigh2 = window.lnHigh2();
        int cell = ratios.cell(window, bin, densities.inProton(side, id));
        floor = ratios.floor(cell);
        isSmooth = floor > 0;
        radiates = isSmooth;
        if (isSmooth) {
            sameFlavour = ratios.sameFlavour(cell);
            conversion = ratios.conversion(cell);
        } else {
            narrowRange(lnScale2);
        }
    }

    /** Whether a density is so small, or so small beside the gluon's bound, that it need not be smooth. */
    static boolean isFaint(double density, double gluonCeiling) {
        return density < Math.max(FAINT, FAINT_SHARE * gluonCeiling);
    }

    /** Whether the parton can branch in this range. Where its density is zero it cannot, and is then stranded. */
    boolean takesPart() {
        stranded |= !radiates;
        return radiates;
    }

    /** A lower bound on the parton's own density in the range. */
    double floor() {
        return floor;
    }

    /** Picks the quark from which this gluon comes, in proportion to its bound. */
    int drawQuark(double uniform) {
        double left = uniform * conversion;
        int last = 0;
        for (int quark = -flavours; quark <= flavours && left >= 0; quark++) {
            double bound = quark == 0 ? 0 : quarkBound(quark);
            if (bound > 0) {
                left -= bound;
                last = quark;
            }
        }
        return last;
    }

    /** The density ratio for a new flavour at x times growth, over its bound. */
    double shareOfBound(int newId, double growth, double pT2) {
        double after = densities.xf(side, newId, x * growth, pT2);
        double before = after > 0 ? densities.xf(side, id, x, pT2) : 0;
        double bound = newId == id ? sameFlavour : newId == Pdg.GLUON ? conversion : quarkBound(newId);
        return before > 0 ? after / (before * bound) : 0;
    }

    /** The bound on the ratio of a quark to this gluon. */
    private double quarkBound(int quark) {
        return isSmooth
                ? ratios.overGluon(ratios.cell(window, bin, densities.inProton(side, quark)))
                : ceiling(quark) / floor;
    }

    private void narrowRange(double lnScale2) {
        double atLow = density(lnLow2 + DensitySamples.INSIDE);
        double atHigh = density(lnHigh2 - DensitySamples.INSIDE);
        double zero = NEGLIGIBLE * ceiling(Pdg.GLUON);
        for (int n = 0; n < MOST_HALVINGS && Math.max(atLow, atHigh) > zero; n++) {
            double greatest = Math.max(atLow, atHigh);
            double least = Math.min(atLow, atHigh);
            if (2 * least >= greatest && isFaint(least, ceiling(Pdg.GLUON))) {
                least = Math.min(least, leastInside());
            }
            if (2 * least >= greatest) {
                radiates = true;
                floor = MARGIN * least;
                sameFlavour = Math.max(ceiling(id), greatest) / floor;
                conversion = (id == Pdg.GLUON ? sumOverQuarks() : ceiling(Pdg.GLUON)) / floor;
                return;
            }
            double middle = 0.5 * (lnLow2 + lnHigh2);
            if (lnScale2 > middle) {
                lnLow2 = middle;
                atLow = density(middle);
            } else {
                lnHigh2 = middle;
                atHigh = density(middle);
            }
        }
    }

    private double leastInside() {
        double least = Double.POSITIVE_INFINITY;
        for (int n = 1; n < FAINT_SAMPLES; n++) {
            least = Math.min(least, density(lnLow2 + (lnHigh2 - lnLow2) * n / FAINT_SAMPLES));
        }
        return least;
    }

    private double density(double lnScale2) {
        return densities.xf(side, id, x, TableExp.of(lnScale2));
    }

    private double ceiling(int parton) {
        return ceilings.at(window, bin, densities.inProton(side, parton));
    }

    private double sumOverQuarks() {
        double sum = 0;
        for (int quark = 1; quark <= flavours; quark++) {
            sum += ceiling(quark) + ceiling(-quark);
        }
        return sum;
    }
}
