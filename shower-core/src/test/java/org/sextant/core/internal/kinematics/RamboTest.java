package org.sextant.core.internal.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.testing.States;

class RamboTest {
    /** With one mass m, the volume over the massless one is 1 - r^2 + 2 r ln r, where r = m^2 / s. */
    @Test
    void momentumIsConservedAndTheMeanWeightIsTheVolumeOfThreeBodyPhaseSpace() {
        Rambo rambo = new Rambo(States.random(0));
        SummaryStatistics weights = new SummaryStatistics();
        for (int n = 0; n < 5000; n++) {
            Rambo.Point point = rambo.draw(100, new double[] {50, 0, 0});
            FourVector total = new FourVector();
            for (FourVector p : point.momenta()) {
                total.add(1, p);
            }
            assertEquals(100, total.e(), 1e-9);
            assertEquals(0, total.length(), 1e-9);
            assertEquals(2500, point.momenta()[0].mass2(), 1e-8);
            weights.addValue(point.weight());
        }

        double r = 0.25;
        double error = weights.getStandardDeviation() / Math.sqrt((double) weights.getN());
        assertEquals(1 - r * r + 2 * r * Math.log(r), weights.getMean(), 4 * error);
    }
}
