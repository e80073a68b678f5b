package org.sextant.core.internal.trial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** No emission that the sector veto could keep lies beyond the edge at which the trials stop. */
class SectorEdgeTest {
    private static final int STATES = 600;
    private static final int POINTS = 60;

    private final UniformRandomProvider random = States.random(0);
    private int kept;
    private int beyond;
    private double closest;

    /** The states are unordered, so that K is often less resolved than the emission, and L at any angle. */
    @ParameterizedTest
    @EnumSource(names = {"EE_JETS", "EE_BOTTOMS", "HIGGS_DECAY", "GLUON_FUSION", "W_JET", "DIJETS", "TOP_PAIR"})
    void emissionsBeyondTheEdgeLoseToTheirNeighbour(Process process) {
        for (int n = 0; n < STATES; n++) {
            PartonState born = process.randomState(States.MASSIVE, random);
            PartonState state = States.afterRandomBranchings(born, random.nextInt(7), States.MASSIVE, random);
            for (Channel channel : Channel.allOf(state)) {
                if (channel.kind() == BranchingKind.FF_EMISSION) {
                    check(state, new Channel(channel.kind(), channel.two(), channel.one(), channel.emittedId(), false));
                }
                if (channel.kind() == BranchingKind.FF_EMISSION || channel.kind() == BranchingKind.IF_EMISSION) {
                    check(state, channel);
                }
            }
        }
        assertTrue(kept > 500 && beyond > 500, () -> kept + " kept above 1/2, " + beyond + " beyond the edge");
        assertTrue(closest > 0.9, () -> "the edge leaves 1 - x far too much room: " + closest);
    }

    private void check(PartonState state, Channel channel) {
        double parents = state.invariant(channel.one(), channel.two());
        SectorEdge edge = new SectorEdge();
        edge.attach(state, channel.one(), channel.two(), channel.colourFromOne(), parents, true);
        for (int n = 0; n < POINTS && state.isGluon(channel.two()); n++) {
            double x = 1 - (random.nextBoolean() ? random.nextDouble(0.5) : States.logUniform(random, 1e-3, 0.5));
            double share =
                    random.nextBoolean() ? States.logUniform(random, 1e-4, 1) : 1 - States.logUniform(random, 1e-4, 1);
            boolean isFinal = channel.kind() == BranchingKind.FF_EMISSION;
            double y = isFinal ? share * (1 - x) : share;
            double s = isFinal ? parents : parents / (1 - y);
            Optional<Branching> point = channel.at(state, States.MASSIVE, x * s, y * s);
            if (point.isEmpty()) {
                continue;
            }
            double pT2 = point.get().invariants.pT2();
            double xMax = isFinal ? edge.finalFinal(pT2, pT2) : edge.initialFinal(pT2);
            beyond += x > xMax ? 1 : 0;
            if (SectorFunction.emissionResolution2(States.branched(state, point.get(), random), channel.two()) >= pT2) {
                kept++;
                closest = Math.max(closest, (1 - xMax) / (1 - x));
                assertTrue(x <= xMax, () -> channel + ": x = " + x + " at y = " + y + " is beyond " + xMax);
            }
        }
    }

    /** The antennae that a branching left alone are kept, but their edges depend on partons further along the chain. */
    @Test
    void goingOnAfterABranchingDrawsWhatAFreshStartDoes() {
        TrialModel model = Process.EE_JETS
                .model(ShowerSettings.defaults(), QuarkMasses.MASSLESS)
                .trials();
        int compared = 0;
        for (int n = 0; n < 300; n++) {
            PartonState born = Process.EE_JETS.state(QuarkMasses.MASSLESS, 1000, 0, 0.3);
            PartonState state = States.afterRandomBranchings(born, 8, QuarkMasses.MASSLESS, random);
            TrialGenerator resumed = new TrialGenerator(model);
            Trial trial = new Trial();
            resumed.start(state, 400, 0, 1);
            if (resumed.next(state, random, ZigguratSampler.Exponential.of(random), trial)) {
                PartonState next = States.branched(state, trial.branching, random);
                resumed.resume(next, trial.branching, 1);
                TrialGenerator fresh = new TrialGenerator(model);
                fresh.start(next, trial.pT2, 0, 1);
                List<Double> expected = fromTheNextWindow(fresh, next);
                assertEquals(expected, fromTheNextWindow(resumed, next));
                compared += expected.size();
            }
        }
        assertTrue(compared > 1000);
    }

    private static List<Double> fromTheNextWindow(TrialGenerator generator, PartonState state) {
        UniformRandomProvider stream = States.random(1);
        ContinuousSampler steps = ZigguratSampler.Exponential.of(stream);
        int[] calls = {0};
        ContinuousSampler skipping = () -> calls[0]++ == 0 ? Double.MAX_VALUE : steps.sample();
        List<Double> scales = new ArrayList<>();
        for (Trial trial = new Trial(); generator.next(state, stream, skipping, trial); ) {
            scales.add(trial.pT2);
        }
        return scales;
    }
}
