package org.sextant.merging.internal.run;

/** The sums over one batch of events, and each event's own weight. */
final class BatchResult {
    final Tally[] byJets;

    /** The number of the first event in its file, from 1. */
    final long first;

    /** By event: its extra jets, its share of the file's weight in this pass, and its final weight in pb. */
    final int[] jets;

    final double[] shares;
    final double[] weights;

    long aboveMaxJets;
    long trials;
    long overestimatesExceeded;

    BatchResult(int highestJets, long first, int events) {
        byJets = Tally.upTo(highestJets);
        this.first = first;
        jets = new int[events];
        shares = new double[events];
        weights = new double[events];
    }
}
