package org.sextant.merging.internal.weight;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;
import org.sextant.merging.internal.cuts.MeasuredParticles;

class JetMeasuresTest {
    private static final double ROUNDING = 1e-9;

    private final JetMeasures measures = new JetMeasures();

    /** A gluon of 30 GeV and a quark of 50 GeV, 0.3 apart in rapidity and 0.1 across phi = pi, and a soft lepton. */
    private final PartonState state = States.ofJets(new double[][] {
        {21, 30, 1.0, Math.PI - 0.05}, {1, 50, 1.3, 0.05 - Math.PI}, {11, 1, 4, 0},
    });

    @Test
    void longitudinalKtIsTheLeastOfPairsAndBeamDistances() {
        assertEquals(900 * 0.1 / 0.16, measures.longitudinalKt2(state, 0.4, MeasuredParticles.PARTONS), ROUNDING);
        assertEquals(900, measures.longitudinalKt2(state, 0.2, MeasuredParticles.PARTONS), ROUNDING);
    }

    @Test
    void durhamKtTakesTheSofterEnergy() {
        PartonState atRightAngles = States.ofJets(new double[][] {{21, 3, 0, 0}, {2, 40, 0, Math.PI / 2}});
        assertEquals(2 * 9, measures.durham2(atRightAngles, MeasuredParticles.PARTONS), ROUNDING);
    }

    @Test
    void aMeasureCoversTheListedParticlesOnly() {
        assertEquals(1, measures.longitudinalKt2(state, 0.4, MeasuredParticles.of(List.of(21, 1, 11))), ROUNDING);
        assertEquals(2500, measures.longitudinalKt2(state, 0.4, MeasuredParticles.of(List.of(1))), ROUNDING);
    }
}
