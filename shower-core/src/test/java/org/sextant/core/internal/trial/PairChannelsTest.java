package org.sextant.core.internal.trial;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The trials of pairs leave out part of a final gluon's pole. No branching that the sector veto accepts lies there. */
class PairChannelsTest {
    private final UniformRandomProvider random = States.random(0);
    private double leastMargin = Double.POSITIVE_INFINITY;
    private int seen;

    /**
     * The single branchings cover the whole pole. They start well above the state's own scale, as a pair's second does.
     */
    @Test
    void anAcceptedEmissionLeavesAGluonMoreThanItsLeastShare() {
        for (Process process : Process.values()) {
            Shower shower = new Shower(process.model(
                    ShowerSettings.defaults().with(ShowerParameter.MUR, 0.3).with(ShowerParameter.MUR_COMPENSATION, 0),
                    States.MASSIVE));
            shower.useRandom(random);
            for (int n = 0; n < 150; n++) {
                PartonState state = process.randomState(States.MASSIVE, random);
                double last2 = 1e5;
                for (int steps = 0; steps < 3 && shower.findBranching(state, process.born, last2, 4); steps++) {
                    state = States.copy(shower.branched());
                    last2 = shower.pT2();
                    double t2 = 30 * last2;
                    while (shower.findBranching(state, process.born, t2, Math.max(4, last2 / 10))) {
                        t2 = shower.pT2();
                        measure(state, shower.branching(), shower.branching().one);
                        measure(state, shower.branching(), shower.branching().two);
                    }
                }
            }
        }

        assertTrue(seen > 10_000, seen + " gluons");
        assertTrue(leastMargin > 1 && leastMargin < 1.5, "the least margin is " + leastMargin);
    }

    private void measure(PartonState state, Branching b, int parent) {
        Invariants v = b.invariants;
        boolean finalFinal = b.kind() == BranchingKind.FF_EMISSION;
        if (b.kind().change == Change.EMISSION
                && !PartonState.isIncoming(parent)
                && state.isGluon(parent)
                && !(finalFinal && v.m1Sq + v.m2Sq > 0)) {
            double tau = v.pT2() / v.sAntenna;
            double share = (finalFinal ? 1 : 1 + tau / (1 + tau)) - (parent == b.one ? v.sj2 : v.s1j) / v.s;
            leastMargin = Math.min(leastMargin, share / PairChannels.leastShare(state, parent, v.pT2()));
            seen++;
        }
    }
}
