package org.sextant.core.internal.correction;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.internal.shower.RandomStreams;

class WeightedVetoTest {
    private static final int TRIALS = 200_000;

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1, 1.2, 7})
    void acceptedAndRejectedTrialsHaveTheirTrueSharesEvenAboveOne(double p) {
        UniformRandomProvider random = RandomStreams.of(1, 0, 0, 0);
        WeightedVeto veto = new WeightedVeto();
        SummaryStatistics accepted = new SummaryStatistics();
        SummaryStatistics rejected = new SummaryStatistics();

        for (int n = 0; n < TRIALS; n++) {
            boolean accepts = veto.accepts(p, random);
            double weight = veto.takeWeight();
            accepted.addValue(accepts ? weight : 0);
            rejected.addValue(accepts ? 0 : weight);
        }

        assertEquals(p, accepted.getMean(), 4 * Math.sqrt(accepted.getVariance() / TRIALS));
        assertEquals(1 - p, rejected.getMean(), 4 * Math.sqrt(rejected.getVariance() / TRIALS));
        assertEquals(p > 1 ? TRIALS : 0, veto.weighted());
    }
}
