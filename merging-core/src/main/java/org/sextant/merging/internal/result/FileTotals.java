package org.sextant.merging.internal.result;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** One file's rows in a ledger, and the statistical errors that follow from them. */
@SuppressWarnings("EnumOrdinal") // the order of the items is part of the stored format
public final class FileTotals {
    /** The cells, in the order in which shards store them. A change here needs a new {@link ShardFile#VERSION}. */
    public enum Item {
        /** Of u, an event's share of the file's weight in all passes. */
        SHARE,
        SHARE_SQUARED,
        /** Over the {@code FollowedEvents}, each once. */
        FOLLOWED_SHARE_SQUARED,
        ABOVE_MAX_JETS,
        TRIAL_BRANCHINGS,
        OVERESTIMATES_EXCEEDED,
        /** The kept events that lack a named weight of their file, or have no number for it. */
        LACKING_A_WEIGHT,
        /** Those with a weight that their file neither declares nor has in its first event. */
        WITH_UNKNOWN_WEIGHT
    }

    private static final int ITEMS = Item.values().length;

    /** For each weight after the nominal: the sums of W, of W^2 and of W u. */
    private static final int MOMENTS = 3;

    public final Tally[] byJets;

    private final Supplier<SignedTotals> findSigns;
    private @Nullable SignedTotals signs;
    private final Sums sums;
    private final Sums moments;
    private final IntFunction<Sums> findShifts;
    private @Nullable Sums shifts;

    public FileTotals(Ledger ledger, int file, int highestJets, int weights) {
        byJets = new Tally[highestJets + 1];
        for (int n = 0; n <= highestJets; n++) {
            byJets[n] = new Tally(ledger, file, n);
        }
        findSigns = () -> new SignedTotals(ledger, file, highestJets);
        findShifts = size -> ledger.row("file " + file + " shifts", size);
        sums = ledger.row("file " + file, ITEMS);
        moments = ledger.row("file " + file + " weights", MOMENTS * (weights - 1));
    }

    public void add(Item item, double term) {
        sums.add(item.ordinal(), term);
    }

    double sum(Item item) {
        return sums.value(item.ordinal());
    }

    /** For a scheme that subtracts. The ledger of any other has no such row. */
    public SignedTotals signs() {
        if (signs == null) {
            signs = findSigns.get();
        }
        return signs;
    }

    /** Adds the weights after the nominal, which is in the tallies. */
    public void addVariations(double[] weightsPb, double share) {
        for (int k = 1; k < weightsPb.length; k++) {
            int at = MOMENTS * (k - 1);
            moments.add(at, weightsPb[k]);
            moments.add(at + 1, weightsPb[k] * weightsPb[k]);
            moments.add(at + 2, weightsPb[k] * share);
        }
    }

    /** Adds the squared differences from the nominal weight, for so many of the weights that follow it. */
    public void addShifts(double[] weightsPb, int count) {
        for (int k = 1; k <= count; k++) {
            double shift = weightsPb[k] - weightsPb[0];
            shifts(count).add(k - 1, shift * shift);
        }
    }

    /** The variance of the difference between weight k of those and the nominal one, as if passes were independent. */
    double shiftVariance(int k, int count) {
        Tally all = tally(jets -> true);
        double shift = variationPb(k) - all.sum(Tally.Item.WEIGHT);
        double squares = shifts(count).value(k - 1);
        double timesShare = moments.value(MOMENTS * (k - 1) + 2) - all.sum(Tally.Item.WEIGHT_TIMES_SHARE);
        return squares == 0 ? 0 : scatter(shift, squares, timesShare);
    }

    private Sums shifts(int count) {
        if (shifts == null) {
            shifts = findShifts.apply(count);
        }
        return shifts;
    }

    /** The file's cross section under weight k, from 1. */
    double variationPb(int k) {
        return moments.value(MOMENTS * (k - 1));
    }

    Tally tally(IntPredicate ofJets) {
        Tally tally = new Tally();
        for (int n = 0; n < byJets.length; n++) {
            if (ofJets.test(n)) {
                tally.add(byJets[n]);
            }
        }
        return tally;
    }

    /** The variance of the cross section in some multiplicities, with the file's own relative error. */
    double variance(IntPredicate ofJets, int passes, double ownError) {
        Tally tally = tally(ofJets);
        double sigma = tally.sum(Tally.Item.WEIGHT);
        double scatter = scatter(sigma, tally.sum(Tally.Item.WEIGHT_SQUARED), tally.sum(Tally.Item.WEIGHT_TIMES_SHARE));
        return scatter * reuseFactor(tally, passes) + Math.pow(sigma * ownError, 2);
    }

    /** The same for weight k in all multiplicities. What the passes share is taken from the nominal weight. */
    double variationVariance(int k, int passes, double ownError) {
        int at = MOMENTS * (k - 1);
        double sigma = moments.value(at);
        double scatter = scatter(sigma, moments.value(at + 1), moments.value(at + 2));
        return scatter * reuseFactor(tally(jets -> true), passes) + Math.pow(sigma * ownError, 2);
    }

    /** A cross section is a ratio of sums, so each event enters with its distance W - u sigma from the mean. */
    private double scatter(double sum, double sumOfSquares, double sumTimesShare) {
        double sigma = ofWholeFile(sum);
        return Math.max(0, sumOfSquares - 2 * sigma * sumTimesShare + sigma * sigma * sum(Item.SHARE_SQUARED));
    }

    /** The shares add up to one, except in a shard. */
    private double ofWholeFile(double sum) {
        double share = sum(Item.SHARE);
        return share == 0 ? 0 : sum / share;
    }

    /** Passes share their events, so they are not independent. This is how much that raises the variance. */
    private double reuseFactor(Tally tally, int passes) {
        double sigma = ofWholeFile(tally.sum(Tally.Item.WEIGHT));
        double ofMeans = passes * sigma * sigma * sum(Item.FOLLOWED_SHARE_SQUARED)
                - 2 * sigma * tally.sum(Tally.Item.FOLLOWED_TIMES_SHARE);
        double together = tally.sum(Tally.Item.FOLLOWED_SUM_SQUARED) + passes * ofMeans;
        double apart = tally.sum(Tally.Item.FOLLOWED_SQUARED) + ofMeans;
        return apart > 0 ? Math.max(1, Math.min(passes, together / apart)) : 1;
    }
}
