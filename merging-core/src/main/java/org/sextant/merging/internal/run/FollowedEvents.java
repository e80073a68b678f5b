package org.sextant.merging.internal.run;

import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.result.Tally;

/** Follows a file's first events from pass to pass, to measure how much of the scatter the passes share. */
public final class FollowedEvents {
    private static final int MOST = 1 << 15;

    private final int[] jets;
    private final double[] shares;
    private final double[] sums;
    private final double[] sumsOfSquares;

    FollowedEvents(long events, int passes) {
        int followed = passes == 1 ? 0 : (int) Math.min(MOST, events);
        jets = new int[followed];
        shares = new double[followed];
        sums = new double[followed];
        sumsOfSquares = new double[followed];
    }

    /** Enters event i of a round, which is of this file. */
    void add(BatchResult round, int i) {
        if (round.numbers[i] <= sums.length) {
            int event = (int) round.numbers[i] - 1;
            jets[event] = round.jets[i];
            shares[event] = round.shares[i];
            sums[event] += round.weights[i];
            sumsOfSquares[event] += round.weights[i] * round.weights[i];
        }
    }

    /** After the last pass. An event is in one shard for all passes, so the shards' sums add up too. */
    void enterIn(FileTotals totals) {
        for (int event = 0; event < sums.length; event++) {
            Tally tally = totals.byJets[jets[event]];
            tally.add(Tally.Item.FOLLOWED_SQUARED, sumsOfSquares[event]);
            tally.add(Tally.Item.FOLLOWED_SUM_SQUARED, sums[event] * sums[event]);
            tally.add(Tally.Item.FOLLOWED_TIMES_SHARE, sums[event] * shares[event]);
            totals.add(FileTotals.Item.FOLLOWED_SHARE_SQUARED, shares[event] * shares[event]);
        }
    }
}
