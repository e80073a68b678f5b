package org.sextant.cli.internal.report;

import org.sextant.merging.internal.histogram.Bins;

/**
 * How unequal the sizes of some weights are.
 *
 * @param events those whose weight is not zero
 * @param effectiveEvents (sum |w|)^2 / sum w^2
 * @param heavy the heaviest few events, among those far above the mean
 * @param heavyShare their share of sum w^2, and so of the variance
 * @param heavyOverMean their mean size over that of all events
 */
record Spread(long events, double effectiveEvents, long heavy, double heavyShare, double heavyOverMean) {
    private static final int FEW = 10;
    private static final int FEW_IS_ONE_IN = 1000;
    private static final double FAR_ABOVE_MEAN = 20;
    private static final double TOO_MUCH = 0.5;

    /** From the histogram of |w|, filled with |w|. */
    static Spread of(Bins sizes) {
        long events = sizes.totalEntries();
        if (events == 0) {
            return new Spread(0, 0, 0, 0, 0);
        }
        double mean = sizes.totalSum() / (double) events;
        long few = Math.max(FEW, events / FEW_IS_ONE_IN);
        long heavy = 0;
        double sum = 0;
        double squares = 0;
        for (int bin = sizes.axis().bins() + 1; bin >= 0; bin--) {
            long entries = sizes.entries(bin);
            if (heavy + entries > few || sizes.sum(bin) < FAR_ABOVE_MEAN * mean * (double) entries) {
                break;
            }
            heavy += entries;
            sum += sizes.sum(bin);
            squares += sizes.squares(bin);
        }
        return new Spread(
                events,
                sizes.totalSum() * sizes.totalSum() / sizes.totalSquares(),
                heavy,
                squares / sizes.totalSquares(),
                heavy == 0 ? 0 : sum / (double) heavy / mean);
    }

    boolean isDominatedByFew() {
        return heavyShare > TOO_MUCH;
    }
}
