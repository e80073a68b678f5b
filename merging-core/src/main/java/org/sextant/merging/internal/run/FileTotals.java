package org.sextant.merging.internal.run;

import java.util.function.IntPredicate;
import org.sextant.merging.internal.plan.PlannedFile;

/** The sums over one file in all passes, and the statistical error that follows from them. */
final class FileTotals {
    /** The number of events that are followed from pass to pass. */
    private static final int FOLLOWED = 1 << 15;

    final Tally[] byJets;

    private final PlannedFile file;
    private final int passes;
    private final int[] jets;
    private final double[] shares;
    private final double[] sums;
    private final double[] sumsOfSquares;

    FileTotals(PlannedFile file, int highestJets, int passes) {
        this.file = file;
        this.passes = passes;
        byJets = Tally.upTo(highestJets);
        int followed = passes == 1 ? 0 : (int) Math.min(FOLLOWED, file.survey().events());
        jets = new int[followed];
        shares = new double[followed];
        sums = new double[followed];
        sumsOfSquares = new double[followed];
    }

    void add(BatchResult batch) {
        for (int n = 0; n < byJets.length; n++) {
            byJets[n].add(batch.byJets[n]);
        }
        for (int i = 0; i < batch.weights.length && batch.first - 1 + i < sums.length; i++) {
            int event = (int) batch.first - 1 + i;
            jets[event] = batch.jets[i];
            shares[event] = batch.shares[i];
            sums[event] += batch.weights[i];
            sumsOfSquares[event] += batch.weights[i] * batch.weights[i];
        }
    }

    /**
     * The variance of the file's cross section in some multiplicities. That is a ratio of sums, so each event enters
     * with its distance W - u sigma from the mean, u being its share of the file's weight. The file's own error
     * is added.
     */
    double variance(IntPredicate ofJets) {
        Tally tally = new Tally();
        for (int n = 0; n < byJets.length; n++) {
            if (ofJets.test(n)) {
                tally.add(byJets[n]);
            }
        }
        double sigma = tally.sum;
        double squaredShares = file.survey().squaredWeights.getSum()
                / Math.pow(file.survey().weights.getSum(), 2)
                / passes;
        double independent = tally.sumOfSquares - 2 * sigma * tally.sumTimesShare + sigma * sigma * squaredShares;
        double own = sigma * file.total().errorPb() / file.total().crossSectionPb();
        return Math.max(0, independent) * reuseFactor(ofJets, sigma) + own * own;
    }

    /** Passes share their events, so they are not independent. This is how much that raises the variance. */
    private double reuseFactor(IntPredicate ofJets, double sigma) {
        double together = 0;
        double apart = 0;
        for (int event = 0; event < sums.length; event++) {
            boolean counts = ofJets.test(jets[event]);
            double sum = counts ? sums[event] : 0;
            double mean = shares[event] * sigma;
            together += Math.pow(sum - passes * mean, 2);
            apart += (counts ? sumsOfSquares[event] : 0) - 2 * mean * sum + passes * mean * mean;
        }
        return apart > 0 ? Math.max(1, Math.min(passes, together / apart)) : 1;
    }
}
