package org.sextant.merging.internal.run;

import org.sextant.merging.internal.sums.Ledger;

/** The sums over one batch of events, and each event's own weight. */
final class BatchResult {
    /** Whatever is entered here reaches the run's summary, a shard's file, and the sum of the shards. */
    final Ledger ledger = new Ledger();

    /** The number of the first event in its file, from 1. */
    final long first;

    /** By event: its extra jets, its share of the file's weight, and its weight in pb. Zero for other shards'. */
    final int[] jets;

    final double[] shares;
    final double[] weights;

    /** The events that this shard took, those of them within max-jets, and those that were kept. */
    int taken;

    int read;
    int kept;

    /** In a shard: a checksum of the batch's first event, whichever shard takes it. */
    long checksum;

    /** The first event that Pythia lost, and why; empty if it lost none. */
    String firstLoss = "";

    BatchResult(long first, int events) {
        this.first = first;
        jets = new int[events];
        shares = new double[events];
        weights = new double[events];
    }
}
