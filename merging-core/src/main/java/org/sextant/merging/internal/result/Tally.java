package org.sextant.merging.internal.result;

import org.sextant.merging.internal.scheme.Outcome;
import org.sextant.merging.internal.scheme.Outcome.Fate;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** Counts and sums over some events of one multiplicity. W is an event's nominal weight in pb. */
@SuppressWarnings("EnumOrdinal") // the order of the items is part of the stored format
public final class Tally {
    /** The cells, in the order in which shards store them. A change here needs a new {@link ShardFile#VERSION}. */
    public enum Item {
        READ,
        BELOW_CUT,
        VETOED,
        KEPT,
        UNORDERED,
        INCOMPLETE,
        /** Among the vetoed. */
        ZERO_DENSITY,
        /** Among the kept. */
        STRANDED,
        /** The kept events whose weight a correction changed. */
        REWEIGHTED,
        /** Those whose weight it made negative. */
        NEGATED,
        /** The branchings to be corrected in the kept events, by what they were corrected to. */
        AT_FULL_COLOUR,
        AT_LEADING_COLOUR,
        WITHOUT_MATRIX_ELEMENT,
        WEIGHT,
        WEIGHT_SQUARED,
        /** W times the event's share of its file's weight. */
        WEIGHT_TIMES_SHARE,
        /** In pb: what was vetoed in favour of states that the next sample's cuts leave out. */
        LOST_TO_CUTS,
        /** The same at a varied merging scale below the nominal one. */
        LOST_AT_LOWEST_SCALE,
        /** Over the {@code FollowedEvents}: the sum of W^2. */
        FOLLOWED_SQUARED,
        /** The same with each event's W summed over the passes first. */
        FOLLOWED_SUM_SQUARED,
        FOLLOWED_TIMES_SHARE,
        LOST_TO_CUTS_SQUARED
    }

    private static final int ITEMS = Item.values().length;

    private final Sums sums;

    /** One that belongs to no ledger. */
    Tally() {
        sums = new Sums(ITEMS);
    }

    Tally(Ledger ledger, int file, int jets) {
        sums = ledger.row("file " + file + " jets " + jets, ITEMS);
    }

    /** The power to which a cell holds the events' weights. */
    static int powerOfWeight(int cell) {
        return switch (Item.values()[cell]) {
            case WEIGHT, WEIGHT_TIMES_SHARE, LOST_TO_CUTS, LOST_AT_LOWEST_SCALE, FOLLOWED_TIMES_SHARE -> 1;
            case WEIGHT_SQUARED, FOLLOWED_SQUARED, FOLLOWED_SUM_SQUARED, LOST_TO_CUTS_SQUARED -> 2;
            default -> 0;
        };
    }

    /** Counts an event that has this share of its file's weight, and would weigh inputPb if it were not merged. */
    public void add(Outcome outcome, double share, double inputPb) {
        add(Item.READ, 1);
        countIf(Item.BELOW_CUT, outcome.fate() == Fate.BELOW_CUT);
        countIf(Item.VETOED, outcome.fate() == Fate.VETOED || outcome.fate() == Fate.ZERO_DENSITY);
        countIf(Item.UNORDERED, outcome.unordered);
        countIf(Item.INCOMPLETE, outcome.incomplete);
        countIf(Item.ZERO_DENSITY, outcome.fate() == Fate.ZERO_DENSITY);
        if (outcome.fate() == Fate.KEPT) {
            add(Item.KEPT, 1);
            countIf(Item.STRANDED, outcome.stranded);
            countIf(Item.REWEIGHTED, outcome.reweighted);
            countIf(Item.NEGATED, outcome.negated);
            add(Item.AT_FULL_COLOUR, (double) outcome.corrected.fullColour);
            add(Item.AT_LEADING_COLOUR, (double) outcome.corrected.leadingColour);
            add(Item.WITHOUT_MATRIX_ELEMENT, (double) outcome.corrected.withoutMatrixElement);
        }
        double weight = inputPb * outcome.weight();
        add(Item.WEIGHT, weight);
        add(Item.WEIGHT_SQUARED, weight * weight);
        add(Item.WEIGHT_TIMES_SHARE, weight * share);
        double lost = inputPb * outcome.weightLostToCuts;
        add(Item.LOST_TO_CUTS, lost);
        add(Item.LOST_TO_CUTS_SQUARED, lost * lost);
        add(Item.LOST_AT_LOWEST_SCALE, inputPb * outcome.weightLostAtLowestScale);
    }

    public void add(Item item, double term) {
        sums.add(item.ordinal(), term);
    }

    public void add(Tally other) {
        sums.add(other.sums);
    }

    double sum(Item item) {
        return sums.value(item.ordinal());
    }

    public long count(Item item) {
        return (long) sum(item);
    }

    private void countIf(Item item, boolean counts) {
        add(item, counts ? 1 : 0);
    }
}
