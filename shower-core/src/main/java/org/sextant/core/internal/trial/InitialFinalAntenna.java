package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/** Trials for an incoming and a final parton. Here z = x_A/x_a, and r is the ratio of x f. */
final class InitialFinalAntenna extends CrossedAntenna {
    private final IncomingLeg leg;
    private final SectorEdge edge = new SectorEdge();

    InitialFinalAntenna(TrialModel model, IncomingLeg leg) {
        super(model, BranchingKind.IF_EMISSION, BranchingKind.IF_SPLITTING);
        this.leg = leg;
    }

    @Override
    void attach(PartonState state, int slot1, int slot2, boolean fromOne, double invariant) {
        super.attach(state, slot1, slot2, fromOne, invariant);
        edge.attach(state, one, two, fromOne, invariant, model.sector);
    }

    @Override
    double overestimate(Window window, double high2) {
        if (!window.hasIF() || !leg.takesPart()) {
            return 0;
        }
        zMin = leg.x;
        if (!overestimateFinal(window, window.initialEmission(), leg.sameFlavour, edge.initialFinal(high2))) {
            return 0;
        }
        rates[FLAVOUR_1] = window.conversion() * leg.conversion * (gluon1 ? ColourFactors.QUARK * 2 * zRange : 1);
        return totalRate();
    }

    /** A conversion's trial function is 2/(x z) for a gluon, and 1/x for a quark. */
    @Override
    boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial) {
        if (channel != FLAVOUR_1) {
            return super.propose(channel, state, random, trial);
        }
        double mass2 = conversion(state, leg, false, random, trial);
        double z = gluon1 ? logUniform(random, zRange) : random.nextDouble();
        double x = trial.pT2 * z / (sAntenna * (1 - z));
        trial.overestimate = gluon1 ? gluonConversionColour(model, state, one) * 2 / (x * z) : 1 / x;
        BranchingKind kind = gluon1 ? BranchingKind.IF_GLUON_FROM_QUARK : BranchingKind.IF_QUARK_FROM_GLUON;
        return isInside(trial.branching.invariants.of(kind, 0, mass2, m2Sq), x, 1 - z);
    }

    @Override
    double measureShare(Trial trial) {
        Invariants v = trial.branching.invariants;
        return leg.shareOfBound(newIncomingId(trial, leg.id), v.growth1(), trial.pT2);
    }
}
