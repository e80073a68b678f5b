package org.sextant.merging.internal.run;

import org.sextant.merging.internal.sums.Ledger;

/** What became of each event of a round. Most sums over them are kept by the {@link WorkerTotals} instead. */
final class BatchResult {
    /** The sums that the run watches as it goes. They too reach its summary. */
    final Ledger ledger = new Ledger();

    /** By event: the index of its file, and its number there from 1. */
    final int[] files;

    final long[] numbers;

    /** Its extra jets, its share of the file's weight, and its weight in pb. */
    final int[] jets;

    final double[] shares;
    final double[] weights;

    /** The number of events that it makes, and its random number for unweighting. */
    final int[] contributions;

    final double[] draws;

    /** The events within max-jets, and those of them that were written. */
    int read;

    int written;

    /** The first event that Pythia lost, and why; empty if it lost none. */
    String firstLoss = "";

    BatchResult(int events) {
        files = new int[events];
        numbers = new long[events];
        jets = new int[events];
        shares = new double[events];
        weights = new double[events];
        contributions = new int[events];
        draws = new double[events];
    }

    int size() {
        return files.length;
    }
}
