package org.sextant.core.internal.shower;

import java.util.function.DoubleUnaryOperator;

/**
 * About the largest |r - 1| that other couplings give a branching, in narrow cells of ln pT^2. It decides how many
 * further trials are drawn where, and so sets their cost and their noise, but never their mean. Immutable.
 */
final class RateChanges {
    private static final double CELLS_PER_UNIT = 4;

    /** The cells span pT from 0.1 GeV to 10 TeV. Those at the ends stand for all beyond. */
    private static final double LN_LOWEST2 = Math.log(1e-2);

    private static final int CELLS = (int) (CELLS_PER_UNIT * (Math.log(1e8) - LN_LOWEST2));

    /** No cell has less than this share of the largest, since one with no trials would miss any change within it. */
    private static final double LEAST_SHARE = 0.02;

    private final double[] changes = new double[CELLS];
    private final double largest;

    /** From the largest |r - 1| as a function of pT^2. */
    RateChanges(DoubleUnaryOperator change) {
        double most = 0;
        for (int cell = 0; cell < CELLS; cell++) {
            changes[cell] = Math.max(change.applyAsDouble(edge2(cell)), change.applyAsDouble(edge2(cell + 1)));
            most = Math.max(most, changes[cell]);
        }
        largest = most;
        for (int cell = 0; cell < CELLS; cell++) {
            changes[cell] = Math.max(changes[cell], LEAST_SHARE * largest);
        }
    }

    private static double edge2(int cell) {
        return Math.exp(LN_LOWEST2 + cell / CELLS_PER_UNIT);
    }

    /** The value at a ln pT^2. It is zero only if it is so at all scales. */
    double at(double lnPt2) {
        return changes[Math.max(0, Math.min(CELLS - 1, (int) (CELLS_PER_UNIT * (lnPt2 - LN_LOWEST2))))];
    }

    double largest() {
        return largest;
    }
}
