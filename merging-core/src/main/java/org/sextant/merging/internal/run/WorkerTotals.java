package org.sextant.merging.internal.run;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.FileTotals;
import org.sextant.merging.internal.sums.Ledger;

/**
 * One worker's sums, on their way to the run's ledger. Sums are exact, so it does not matter which worker had which
 * event, or when it hands them in.
 */
final class WorkerTotals {
    private final Ledger run;
    private final @Nullable Booking booking;
    private final int highestJets;
    private final int weights;
    private final Int2ObjectMap<FileTotals> byFile = new Int2ObjectOpenHashMap<>();
    private Ledger own = new Ledger();
    private @Nullable RunHistograms histograms;

    WorkerTotals(Ledger run, @Nullable Booking booking, int highestJets, int weights) {
        this.run = run;
        this.booking = booking;
        this.highestJets = highestJets;
        this.weights = weights;
    }

    /** Like the histograms, these hold for one round. */
    FileTotals of(int file) {
        FileTotals totals = byFile.get(file);
        if (totals == null) {
            totals = new FileTotals(own, file, highestJets, weights);
            byFile.put(file, totals);
        }
        return totals;
    }

    /** Null unless some are booked. */
    @Nullable
    RunHistograms histograms() {
        if (histograms == null && booking != null) {
            histograms = new RunHistograms(booking, own, weights, highestJets);
        }
        return histograms;
    }

    /** Tells the histograms how many contributions the next event has. */
    void startEvent(int contributions) {
        own.startEvent(contributions > 1);
    }

    /** Keeps a worker's memory from growing with the number of files. */
    void endRound() {
        if (byFile.size() > 2 * Lanes.MOST) {
            handIn();
        }
    }

    void handIn() {
        synchronized (run) {
            run.add(own);
        }
        own = new Ledger();
        byFile.clear();
        histograms = null;
    }
}
