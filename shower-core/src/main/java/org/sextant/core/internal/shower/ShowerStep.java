package org.sextant.core.internal.shower;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.Trial;

/**
 * One step of the evolution: a single branching, or an unordered pair of two. The branchings are numbered from 0, in
 * the order in which they act on the state. The search that found the step owns it, and overwrites it when it goes on.
 */
public final class ShowerStep {
    private final Trial[] trials;
    private final PartonState[] states;

    ShowerStep(Trial... trials) {
        this.trials = trials;
        states = new PartonState[trials.length];
        for (int n = 0; n < states.length; n++) {
            states[n] = new PartonState();
        }
    }

    /** The number of branchings, which is one or two. */
    public int size() {
        return trials.length;
    }

    public Branching branching(int n) {
        return trials[n].branching;
    }

    /** A branching's own pT^2. For the first of a pair that is below {@link #scale2}. */
    public double pT2(int n) {
        return trials[n].pT2;
    }

    /** The state after a branching. */
    public PartonState state(int n) {
        return states[n];
    }

    /** The step's place in the evolution: the pT^2 of its last branching. All its couplings are taken there. */
    public double scale2() {
        return pT2(size() - 1);
    }

    /** Whether each branching makes a gluon, or a quark of one of the first so many flavours. */
    public boolean makesOneOf(int flavours) {
        return branching(0).makesOneOf(flavours) && branching(size() - 1).makesOneOf(flavours);
    }
}
