package org.sextant.validation.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.sextant.validation.internal.data.Distribution.Normalisation;

class StatisticsTest {
    private static final int RUNS = 2000;

    /** The mean of 2000 squared pulls has an error of 0.03. */
    private static final double FOUR_ERRORS = 0.13;

    @Test
    void aTruePredictionHasAChiSquaredOfOnePerBin() {
        Random random = new Random(1);
        ChiSquared counts = ChiSquared.NONE;
        ChiSquared means = ChiSquared.NONE;
        for (int run = 0; run < RUNS; run++) {
            BinMoments tally = new BinMoments(new double[] {0, 0.04, 2});
            for (int n = 0; n < 2000; n++) {
                tally.fill(2 * random.nextDouble(), 3 + random.nextDouble(), 1 + random.nextInt(2));
            }
            MeasuredBin measured = new MeasuredBin(0, 0.04, 0.5 + 0.03 * random.nextGaussian(), 0.03, 0.03);
            counts = counts.plus(
                    ChiSquared.of(tally.estimates(Normalisation.UNIT_AREA, 1).get(0), measured));
            means = means.plus(
                    ChiSquared.of(tally.estimates(Normalisation.MEAN, 1).get(1), new MeasuredBin(0.04, 2, 3.5, 0, 0)));
        }
        assertEquals(1, counts.sum() / RUNS, FOUR_ERRORS);
        assertEquals(1, means.sum() / RUNS, FOUR_ERRORS);
    }

    @Test
    void aPullUsesTheErrorOnItsOwnSide() {
        MeasuredBin measured = new MeasuredBin(0, 1, 10, 1, 2);

        assertEquals(16, ChiSquared.of(new Estimate(6, 0, 0), measured).sum());
        assertEquals(4, ChiSquared.of(new Estimate(14, 0, 0), measured).sum());
    }

    @Test
    void anEmptyBinCountsIfItShouldHaveBeenFilled() {
        BinMoments tally = new BinMoments(new double[] {0, 1, 3});
        tally.fill(0, 1, 4);
        Estimate empty = tally.estimates(Normalisation.CROSS_SECTION, 0.5).get(1);

        // An entry is 2 pb in a width of 2, so a true value of 9 is nine entries.
        assertTrue(ChiSquared.isFilled(9, List.of(empty)));
        assertFalse(ChiSquared.isFilled(4, List.of(empty)));
        assertEquals(9, ChiSquared.of(empty, new MeasuredBin(1, 3, 9, 0, 0)).sum());
    }
}
