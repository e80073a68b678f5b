package org.sextant.merging.internal.run;

import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.merging.internal.weight.Outcome;
import org.sextant.merging.internal.weight.Outcome.Fate;

/** Counts and sums over some events of one multiplicity. */
final class Tally {
    long read;
    long belowCut;
    long vetoed;
    long kept;
    long unordered;
    long incomplete;

    /** Among the vetoed. */
    long zeroDensity;

    /** Among the kept. */
    long stranded;

    /** The kept events whose weight a correction changed, and those whose weight it made negative. */
    long reweighted;

    long negated;

    /** In the kept events. */
    final CorrectionCounts corrected = new CorrectionCounts();

    /** The sums of the final weights W, in pb, of W^2, and of W times the event's share of its file's weight. */
    double sum;

    double sumOfSquares;
    double sumTimesShare;

    /** In pb: what was vetoed in favour of states that the next sample's cuts leave out. */
    double lostToCuts;

    /** Counts an event that has this share of its file's weight, and would weigh inputPb if it were not merged. */
    void add(Outcome outcome, double share, double inputPb) {
        read++;
        belowCut += outcome.fate == Fate.BELOW_CUT ? 1 : 0;
        vetoed += outcome.fate == Fate.VETOED || outcome.fate == Fate.ZERO_DENSITY ? 1 : 0;
        kept += outcome.fate == Fate.KEPT ? 1 : 0;
        unordered += outcome.unordered ? 1 : 0;
        incomplete += outcome.incomplete ? 1 : 0;
        zeroDensity += outcome.fate == Fate.ZERO_DENSITY ? 1 : 0;
        stranded += outcome.fate == Fate.KEPT && outcome.stranded ? 1 : 0;
        if (outcome.fate == Fate.KEPT) {
            reweighted += outcome.reweighted ? 1 : 0;
            negated += outcome.weight < 0 ? 1 : 0;
            corrected.add(outcome.corrected);
        }
        double weight = inputPb * outcome.weight;
        sum += weight;
        sumOfSquares += weight * weight;
        sumTimesShare += weight * share;
        lostToCuts += inputPb * outcome.weightLostToCuts;
    }

    Tally add(Tally other) {
        read += other.read;
        belowCut += other.belowCut;
        vetoed += other.vetoed;
        kept += other.kept;
        unordered += other.unordered;
        incomplete += other.incomplete;
        zeroDensity += other.zeroDensity;
        stranded += other.stranded;
        reweighted += other.reweighted;
        negated += other.negated;
        corrected.add(other.corrected);
        sum += other.sum;
        sumOfSquares += other.sumOfSquares;
        sumTimesShare += other.sumTimesShare;
        lostToCuts += other.lostToCuts;
        return this;
    }

    static Tally[] upTo(int jets) {
        Tally[] tallies = new Tally[jets + 1];
        for (int n = 0; n <= jets; n++) {
            tallies[n] = new Tally();
        }
        return tallies;
    }
}
