package org.sextant.merging.internal.result;

import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** The nominal weights of one file's contributions by their sign, in a scheme that subtracts. */
public final class SignedTotals {
    // The cells of each multiplicity. Their order is part of the stored format.
    private static final int EVENTS = 0;
    private static final int POSITIVE = 1;
    private static final int NEGATIVE = 2;
    private static final int SQUARES = 3;
    private static final int CELLS = 4;

    private final Sums sums;

    SignedTotals(Ledger ledger, int file, int highestJets) {
        sums = ledger.row("file " + file + " signs", CELLS * (highestJets + 1));
    }

    /** Adds a contribution from an event of the sample with this many jets. */
    public void add(int jets, double weightPb) {
        int at = CELLS * jets;
        sums.add(at + EVENTS, 1);
        sums.add(at + (weightPb < 0 ? NEGATIVE : POSITIVE), weightPb);
        sums.add(at + SQUARES, weightPb * weightPb);
    }

    double events(int jets) {
        return sums.value(CELLS * jets + EVENTS);
    }

    double positive(int jets) {
        return sums.value(CELLS * jets + POSITIVE);
    }

    double negative(int jets) {
        return sums.value(CELLS * jets + NEGATIVE);
    }

    double squares(int jets) {
        return sums.value(CELLS * jets + SQUARES);
    }
}
