package org.sextant.cli.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.sums.Ledger;

class RulesTest {
    private static final double SCALE = 20;

    @ParameterizedTest
    @CsvSource({"1, false", "1.3, false", "0.75, false", "2.2, true", "0.4, true"})
    void aStepOnASudakovPeakIsMeasuredAndJudged(double factor, boolean flagged) {
        Step step = Step.of(peak(new Random(1), 100_000, factor), 1);

        assertEquals(Math.log(factor), step.log(), 4 * step.error());
        assertEquals(flagged, step.isTooLarge());
    }

    @Test
    void theErrorOfAStepIsItsScatterAndNoiseIsNotFlagged() {
        Random random = new Random(2);
        DoubleSummaryStatistics pulls = new DoubleSummaryStatistics();
        for (int run = 0; run < 200; run++) {
            Step step = Step.of(peak(random, 1500, 1), 1);
            assertFalse(step.isTooLarge());
            pulls.accept(Math.pow(step.log() / step.error(), 2));
        }

        assertEquals(1, pulls.getAverage(), 4 * Math.sqrt(2.0 / 200));
    }

    @ParameterizedTest
    @CsvSource({
        "1500, UNKNOWN, the smallest jump that these events could have shown is a factor of 2.",
        "100, UNKNOWN, a jump of any size",
        "100000, FINE, a jump by more than a factor of 1.6"
    })
    void smoothnessIsFineOnlyIfAFactorOfTwoWouldHaveShown(int events, Finding.Status status, String words) {
        Finding finding = Findings.withoutAStep(List.of(Step.of(peak(new Random(4), events, 1), 1)));

        assertEquals(status, finding.status());
        assertEquals(status == Finding.Status.UNKNOWN, finding.headline().contains("inconclusive"));
        assertTrue(finding.detail().contains(words), finding.detail());
    }

    @Test
    void tooFewEventsGiveNoVerdict() {
        Step step = Step.of(peak(new Random(3), 100, 10), 1);

        assertFalse(step.isKnown());
        assertFalse(step.isTooLarge());
    }

    @ParameterizedTest
    @CsvSource({"0, 1, false", "3, 200, true", "3, 30, false", "500, 200, false"})
    void onlyAFewWeightsThatMakeMostOfTheVarianceAreFlagged(int heavy, double size, boolean flagged) {
        Bins sizes = new Bins(new Ledger(), "sizes", Axis.decades(5, -10, 20));
        for (int i = 0; i < 10_000; i++) {
            double weight = i < heavy ? size : 1;
            sizes.fill(weight, weight);
        }
        Spread spread = Spread.of(sizes);

        assertEquals(flagged, spread.isDominatedByFew());
        double sum = 10_000 + heavy * (size - 1);
        assertEquals(sum * sum / (10_000 + heavy * (size * size - 1)), spread.effectiveEvents(), 1e-6);
        assertTrue(spread.heavy() <= heavy);
    }

    /** A Gaussian in ln kT that peaks below the merging scale, with the weights above that scale multiplied. */
    private static Bins peak(Random random, int events, double factor) {
        Bins bins = new Bins(new Ledger(), "step", Axis.around(SCALE));
        for (int i = 0; i < events; i++) {
            double kT = 8 * Math.exp(1.1 * random.nextGaussian());
            bins.fill(kT, kT < SCALE ? 1 : factor);
        }
        return bins;
    }
}
