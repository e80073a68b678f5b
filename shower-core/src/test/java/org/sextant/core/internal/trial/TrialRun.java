package org.sextant.core.internal.trial;

import java.util.function.Consumer;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.antenna.PolarisedAntenna;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.States;

/** Draws trials without accepting any, and gives the factors of their accept probability. */
final class TrialRun {
    private static final int MOST_TRIALS = 1000;

    private final ShowerModel model;
    private final TrialGenerator generator;
    private final PolarisedAntenna polarised;
    private final UniformRandomProvider random;
    private final ContinuousSampler exponential;
    private final Trial trial = new Trial();
    private PartonState parents = new PartonState();

    TrialRun(ShowerModel model, UniformRandomProvider random) {
        this.model = model;
        this.random = random;
        generator = new TrialGenerator(model.trials());
        polarised = new PolarisedAntenna(model.functions());
        exponential = ZigguratSampler.Exponential.of(random);
    }

    /** Stops early where a vanishing density, which a shower would have converted, makes the rate diverge. */
    void forEachTrial(PartonState state, double from2, double to2, Consumer<Trial> action) {
        parents = state;
        generator.start(state, from2, to2, 1);
        for (int n = 0; n < MOST_TRIALS && generator.next(state, random, exponential, trial); n++) {
            action.accept(trial);
        }
    }

    double antennaShare() {
        return share(model.functions().at(parents, trial.branching));
    }

    double antennaShare(int helicity1, int helicity2) {
        Branching b = trial.branching;
        PartonState state = States.copy(parents);
        state.setHelicity(b.one, state.heavySpin(b.one) == Spin.FERMION ? helicity1 : Particle.UNPOLARISED);
        state.setHelicity(b.two, state.heavySpin(b.two) == Spin.FERMION ? helicity2 : Particle.UNPOLARISED);
        return share(polarised.at(state, b));
    }

    double couplingShare() {
        return model.coupling().at(trial.branching.kind(), trial.pT2) / trial.alphaS;
    }

    double measureShare() {
        return generator.measureShare(trial);
    }

    private double share(double antenna) {
        Invariants v = trial.branching.invariants;
        return ColourFactors.at(v, trial.octet1, trial.octet2) * antenna / trial.overestimate;
    }
}
