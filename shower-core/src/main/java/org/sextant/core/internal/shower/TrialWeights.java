package org.sextant.core.internal.shower;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.antenna.PolarisedAntenna;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.Trial;

/**
 * The factors of a trial's accept probability, each as a share of the bound from which the trial was drawn. It counts
 * the shares above one, where a bound has failed. Owned by one thread.
 */
final class TrialWeights {
    /** A share of a bound above this is counted as a failure of the bound, and not as rounding. */
    private static final double EXCEEDED = 1 + 1e-9;

    private final ShowerModel model;
    private final PolarisedAntenna polarised;
    private long exceeded;

    TrialWeights(ShowerModel model) {
        this.model = model;
        polarised = new PolarisedAntenna(model.functions());
    }

    /** The share of the antenna function with its colour factor. */
    double antenna(PartonState state, Trial trial) {
        Branching b = trial.branching;
        double function =
                state.isPolarised() ? polarised.at(state, b) : model.functions().at(state, b);
        return checked(ColourFactors.at(b.invariants, trial.octet1, trial.octet2) * function / trial.overestimate);
    }

    /** The share of the coupling, taken at the given pT^2. */
    double coupling(Trial trial, double scale2) {
        return checked(model.coupling().at(trial.branching.invariants, scale2) / trial.alphaS);
    }

    /**
     * In a polarised state, chooses the daughters' helicities for the trial that was last given to {@link #antenna}.
     */
    void polarise(PartonState branched, Trial trial, UniformRandomProvider random) {
        if (branched.isPolarised()) {
            polarised.polarise(branched, trial.branching, random.nextDouble());
        }
    }

    /** Returns a share, and counts it if it is above one. */
    double checked(double share) {
        if (!(share <= EXCEEDED)) {
            exceeded++;
        }
        return share;
    }

    long exceeded() {
        return exceeded;
    }
}
