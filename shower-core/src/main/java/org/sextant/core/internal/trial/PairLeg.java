package org.sextant.core.internal.trial;

import org.sextant.core.internal.event.Pdg;

/**
 * The bounds on one incoming parton's density ratios, for one branching of an unordered pair. Both branchings take
 * their densities at the same scale, so the density of the state between them cancels. A bound from a table therefore
 * stands in for it, and no density is evaluated before the second branching has been drawn. Mutable, to be reused.
 */
final class PairLeg {
    /**
     * The stand-in for a quark's density holds this share of the gluon's, and the gluon's a share of all quarks'. So a
     * second branching that converts a rare parton, such as a b quark near its threshold, has a bounded rate.
     */
    private static final double GLUON_SHARE = 0.015;

    private static final double QUARK_SHARE = 0.05;

    private final int side;
    private final BeamDensities densities;
    private final PairCeilings ceilings;
    private final int flavours;
    private Window window;
    private boolean isFirst;
    private int bin;
    private double denominator;

    /** Whether the parton has a density, without which it cannot branch. */
    boolean radiates;

    int id;
    double x;

    /** The bound on the ratio with the flavour unchanged. */
    double sameFlavour;

    /** For a gluon, {@link PairCeilings#gluonTail} where that is shorter than the way to x = 1. Else zero. */
    double tail;

    PairLeg(int side, BeamDensities densities, PairCeilings ceilings, int flavours, Window any) {
        this.side = side;
        this.densities = densities;
        this.ceilings = ceilings;
        this.flavours = flavours;
        window = any;
    }

    /** Prepares for first branchings of a parton whose density is known to lie above a floor in this window. */
    void setForFirst(IncomingLeg parent, Window newWindow) {
        window = newWindow;
        isFirst = true;
        radiates = parent.takesPart();
        if (radiates) {
            moveTo(parent.id, parent.x);
            divideBy(parent.floor());
        }
    }

    /** Prepares for the second branching of a parton that the first has left alone. */
    void setUnchanged(PairLeg first) {
        window = first.window;
        radiates = first.radiates;
        if (radiates) {
            id = first.id;
            x = first.x;
            bin = first.bin;
            tail = first.tail;
            divideBy(first.denominator);
        }
    }

    /** The same for one that the first has changed. Returns the first's stand-in ratio over its bound. */
    double setChanged(PairLeg first, int newId, double growth) {
        window = first.window;
        radiates = true;
        moveTo(newId, first.x * growth);
        divideBy(standIn(id));
        return denominator / first.standIn(id);
    }

    /** The bound on the ratio to a gluon, or on the sum of those to all quarks if this is a gluon. */
    double conversion() {
        if (id != Pdg.GLUON) {
            return numerator(Pdg.GLUON) / denominator;
        }
        return (sumOverQuarks() + (isFirst ? 2 * flavours * GLUON_SHARE * ceiling(Pdg.GLUON) : 0)) / denominator;
    }

    /** Picks the quark from which this gluon comes, in proportion to its bound. */
    int drawQuark(double uniform) {
        double left = uniform * conversion() * denominator;
        int drawn = 1;
        for (int quark = flavours; quark >= -flavours && left >= 0; quark--) {
            double bound = quark == 0 ? 0 : numerator(quark);
            drawn = bound > 0 ? quark : drawn;
            left -= bound;
        }
        return drawn;
    }

    /** The whole pair's density ratio over its bound, if the second branching changes this parton. */
    double shareAfter(PairLeg first, int newId, double growth, double scale2) {
        return first.overOwn(densities.xf(side, newId, x * growth, scale2) / ceiling(newId), scale2);
    }

    /** The same if only the first branching has changed it. */
    double shareAsItIs(PairLeg first, double scale2) {
        return first.overOwn(densities.xf(side, id, x, scale2) / denominator, scale2);
    }

    private double overOwn(double share, double scale2) {
        double own = share > 0 ? densities.xf(side, id, x, scale2) : 0;
        return own > 0 ? share * denominator / own : 0;
    }

    private void moveTo(int newId, double newX) {
        id = newId;
        x = newX;
        bin = DensitySamples.bin(x);
        double length = id == Pdg.GLUON ? ceilings.gluonTail(window, bin) : 0;
        tail = length > 0 && length + PairCeilings.LN_KNEE < LogBound.above(1 / x) ? length : 0;
    }

    private void divideBy(double density) {
        denominator = density;
        sameFlavour = numerator(id) / density;
    }

    private double numerator(int parton) {
        return isFirst ? standIn(parton) : ceiling(parton);
    }

    private double standIn(int parton) {
        return ceiling(parton)
                + (parton == Pdg.GLUON ? QUARK_SHARE * sumOverQuarks() : GLUON_SHARE * ceiling(Pdg.GLUON));
    }

    private double sumOverQuarks() {
        return ceilings.ofQuarks(window, bin);
    }

    private double ceiling(int parton) {
        return ceilings.at(window, bin, densities.inProton(side, parton));
    }
}
