package org.sextant.core.internal.trial;

import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;

/** Trials for a decaying resonance and a final parton. Here r is the Kallen factor of eq. (2.24) over z^3. */
final class ResonanceFinalAntenna extends CrossedAntenna {
    ResonanceFinalAntenna(TrialModel model) {
        super(model, BranchingKind.RF_EMISSION, BranchingKind.RF_SPLITTING);
    }

    @Override
    double overestimate(Window window, double high2) {
        double mass = Math.sqrt(m1Sq);
        double recoilMass = Math.sqrt(Math.max(0, m1Sq + m2Sq - sAntenna));
        zMin = sAntenna / (2 * mass * (mass - recoilMass));
        double kallen = sAntenna / Math.sqrt(sAntenna * sAntenna - 4 * m1Sq * m2Sq);
        double bound = kallen / (zMin * zMin * zMin);
        return window.hasFF() && overestimateFinal(window, window.finalEmission(), bound, 1) ? totalRate() : 0;
    }

    @Override
    double measureShare(Trial trial) {
        Invariants v = trial.branching.invariants;
        double share = zMin * v.s / sAntenna;
        return share * share * share;
    }
}
