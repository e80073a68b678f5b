package org.sextant.merging.internal.result;

import java.util.Locale;
import org.sextant.merging.internal.result.Tally.Item;

/**
 * What a multiplicity lacks because its sample's generation cuts leave out states above the merging scale.
 *
 * @param share of what the multiplicity should have
 * @param error of the share, from the number of events in the estimate
 */
public record CutLoss(int jets, double pb, double share, double error) {
    private static final double BITE = 0.01;

    /** One or two stray events can be more than 1% of a thin multiplicity, and are no evidence. */
    private static final double STANDARD_ERRORS = 2;

    /** The loss is seen among the vetoed events of the multiplicity below. */
    static CutLoss of(int jets, Tally below, double ownPb) {
        double lost = below.sum(Item.LOST_TO_CUTS);
        if (lost == 0) {
            return new CutLoss(jets, 0, 0, 0);
        }
        double due = lost + ownPb;
        return new CutLoss(jets, lost, lost / due, Math.sqrt(below.sum(Item.LOST_TO_CUTS_SQUARED)) / Math.abs(due));
    }

    public boolean bites() {
        return share - STANDARD_ERRORS * error > BITE;
    }

    String warning(String cuts) {
        return String.format(
                Locale.ROOT,
                "The samples' generation cuts (%s) bite above the merging scale: about %.3g pb, or %.1f%% of the"
                        + " %d-jet cross section, is missing. Raise the merging scale, or loosen the cuts.",
                cuts,
                pb,
                100 * share,
                jets);
    }
}
