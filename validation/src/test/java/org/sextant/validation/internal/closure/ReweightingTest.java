package org.sextant.validation.internal.closure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

class ReweightingTest {
    @Test
    void aBottomQuarkBelowItsThresholdIsLeftOutOfAnotherPartonsRatio() {
        BeamDensities densities = new BeamDensities(PdfSets.embedded(), Process.PROTONS);

        double ratio = Reweighting.densityRatio(densities, gluonOnBottom(0.05), gluonOnBottom(0.1), 16);

        assertEquals(0, densities.xf(1, Pdg.BOTTOM, 0.01, 16));
        assertEquals(densities.xf(0, Pdg.GLUON, 0.1, 16) / densities.xf(0, Pdg.GLUON, 0.05, 16), ratio, 1e-12);
    }

    private static PartonState gluonOnBottom(double x) {
        PartonState state = new PartonState();
        States.add(state, Pdg.GLUON, 0, 0, 0, 0.5 * x * Process.SQRT_S);
        States.add(state, Pdg.BOTTOM, 0, 0, 0, -0.005 * Process.SQRT_S);
        return state;
    }
}
