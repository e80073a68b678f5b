package org.sextant.merging.internal.weight;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

class JetMeasuresTest {
    private static final double ROUNDING = 1e-9;

    private final JetMeasures measures = new JetMeasures();

    /** A gluon of 30 GeV and a quark of 50 GeV, 0.3 apart in rapidity and 0.1 across phi = pi, and a soft lepton. */
    private final PartonState state = stateOf(new double[][] {
        {21, 30, 1.0, Math.PI - 0.05}, {1, 50, 1.3, 0.05 - Math.PI}, {11, 1, 4, 0},
    });

    @Test
    void longitudinalKtIsTheLeastOfPairsAndBeamDistances() {
        assertEquals(900 * 0.1 / 0.16, measures.longitudinalKt2(state, 0.4), ROUNDING);
        assertEquals(900, measures.longitudinalKt2(state, 0.2), ROUNDING);
    }

    @Test
    void durhamKtTakesTheSofterEnergy() {
        PartonState atRightAngles = stateOf(new double[][] {{21, 3, 0, 0}, {2, 40, 0, Math.PI / 2}});
        assertEquals(2 * 9, measures.durham2(atRightAngles), ROUNDING);
    }

    @Test
    void eachGenerationCutActsOnItsOwnMeasure() {
        assertTrue(admits(new GenerationCuts(23, 0.4, 9, 9, 29, 0.3, 12, 1.4, 49, 29)));
        assertFalse(admits(new GenerationCuts(24, 0.4, 0, 0, 0, 0, 0, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 11, 0, 0, 0, 0, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 10, 0, 0, 0, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 31, 0, 0, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 0, 0.4, 0, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 0, 0, 13, 0, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 0, 0, 0, 1.2, 0, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 0, 0, 0, 0, 51, 0)));
        assertFalse(admits(new GenerationCuts(0, 0.4, 0, 0, 0, 0, 0, 0, 0, 31)));
    }

    private boolean admits(GenerationCuts cuts) {
        return cuts.admit(state, 100, true, measures);
    }

    /** Each row is a PDG code, pT, rapidity and azimuth. */
    private static PartonState stateOf(double[][] particles) {
        PartonState state = new PartonState();
        state.add(21, 0);
        state.add(21, 0);
        for (double[] p : particles) {
            state.setMomentum(
                    state.add((int) p[0], 0),
                    new FourVector()
                            .setOnShell(p[1] * Math.cos(p[3]), p[1] * Math.sin(p[3]), p[1] * Math.sinh(p[2]), 0));
        }
        return state;
    }
}
