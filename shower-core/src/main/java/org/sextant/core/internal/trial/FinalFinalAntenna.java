package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/** Trials for two final partons. Here pT^2 = x y s_IK, and r is the Kallen factor of eq. (2.21), a constant. */
final class FinalFinalAntenna extends Antenna {
    /** A massive pair's off-shellnesses add up to at most (1 + 1/4) s_IK, where massless ones reach s_IK. */
    private static final double MASSIVE_REACH = 1.25 * 1.25;

    private double range;

    /** The flavours whose thresholds the antenna may pass. */
    private int flavours;

    /** The window for which the rates hold, or -1, and their sum. */
    private int ratesWindow;

    private double total;

    FinalFinalAntenna(TrialModel model) {
        super(model);
    }

    @Override
    void attach(PartonState state, int slot1, int slot2, boolean fromOne, double invariant) {
        super.attach(state, slot1, slot2, fromOne, invariant);
        ratesWindow = -1;
        flavours = model.flavours;
        while (flavours > 0 && model.pairThreshold[flavours] >= invariant) {
            flavours--;
        }
    }

    /** A bound on the pT^2 of any branching. */
    private double reach() {
        return (model.masses.anyMassive() ? MASSIVE_REACH : 1) * 0.25 * sAntenna;
    }

    @Override
    double overestimate(Window window) {
        if (ratesWindow != window.index()) {
            ratesWindow = window.index();
            total = window.hasFF() && reach() > window.low2() ? setRates(window) : 0;
        }
        return total;
    }

    private double setRates(Window window) {
        range = LogBound.above(sAntenna / window.low2());
        double kallen = m1Sq * m2Sq == 0 ? 1 : sAntenna / Math.sqrt(sAntenna * sAntenna - 4 * m1Sq * m2Sq);
        double soft = window.finalEmission() * colourBound * 2 * range * kallen;
        double splitting = window.splitting() * flavours;
        rates[SOFT] = soft;
        rates[COLLINEAR_1] = soft * pole1;
        rates[COLLINEAR_2] = soft * pole2;
        rates[FLAVOUR_1] = gluon1 ? splitting : 0;
        rates[FLAVOUR_2] = gluon2 ? splitting : 0;
        return totalRate();
    }

    @Override
    boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial) {
        if (channel >= FLAVOUR_1) {
            return proposeSplitting(channel == FLAVOUR_2, random, trial);
        }
        double drawn = channel == SOFT ? logUniform(random, range) : 1 - logUniform(random, range);
        double other = trial.pT2 / (sAntenna * drawn);
        if (!(drawn + other < 1)) {
            return false;
        }
        double x = channel == COLLINEAR_2 ? drawn : other;
        double y = channel == COLLINEAR_2 ? other : drawn;
        double poles = (pole1 > 0 ? pole1 * y / (1 - y) : 0) + (pole2 > 0 ? pole2 * x / (1 - x) : 0);
        trial.overestimate = colourBound * 2 * (1 + poles) / (x * y);
        return emission(BranchingKind.FF_EMISSION, trial)
                .fromParents(sAntenna, x * sAntenna, y * sAntenna)
                .isPhysical();
    }

    /** The trial function is 1/x for each flavour, and y is flat. */
    private boolean proposeSplitting(boolean mirrored, UniformRandomProvider random, Trial trial) {
        int flavour = 1 + random.nextInt(flavours);
        describe(trial, mirrored, colourFromOne != mirrored ? flavour : -flavour);
        double mass2 = model.masses.mass2(flavour);
        double y = random.nextDouble();
        double virtuality = trial.pT2 / y;
        trial.overestimate = sAntenna / virtuality;
        Invariants v = trial.branching
                .invariants
                .of(BranchingKind.FF_SPLITTING, mass2, mass2, mirrored ? m1Sq : m2Sq)
                .fromParents(sAntenna, virtuality, y * sAntenna);
        return v.s1j > model.pairThreshold[flavour] && v.isPhysical();
    }

    @Override
    double measureShare(Trial trial) {
        return 1;
    }
}
