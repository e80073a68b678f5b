package org.sextant.validation.internal.synthetic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.internal.state.FourVector;

class PhaseSpaceTest {
    private static final int POINTS = 20_000;

    /** Each of three massless particles has the density 2x in x = 2E/M, with mean 2/3 and variance 1/18. */
    @Test
    void threeBodyPhaseSpaceIsFlatInTheDalitzPlot() {
        PhaseSpace phaseSpace = new PhaseSpace(RandomStreams.of(1, 0, 0, 0));
        double[] means = new double[3];
        for (int n = 0; n < POINTS; n++) {
            FourVector[] momenta = phaseSpace.share(new FourVector().set(2, 2, 0, 0), 2, new double[3]);
            for (int i = 0; i < 3; i++) {
                means[i] += momenta[i].e() / POINTS;
            }
        }
        for (double mean : means) {
            assertEquals(2.0 / 3, mean, 4 * Math.sqrt(1.0 / 18 / POINTS));
        }
    }
}
