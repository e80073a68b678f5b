package org.sextant.core.internal.trial;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The trials of pairs leave out part of a final gluon's pole. No emission that the sector veto accepts lies there. */
class PairChannelsTest {
    private final UniformRandomProvider random = States.random(0);

    /** The points crowd at x + y = 1, where the map turns the new gluon furthest from its parent. */
    @ParameterizedTest
    @EnumSource(names = {"EE_JETS", "EE_TOPS", "W_JET", "DIJETS"})
    void everyFinalEmissionInsideTheSectorCanBeDrawn(Process process) {
        TrialModel model =
                process.model(ShowerSettings.defaults(), States.MASSIVE).trials();
        PairChannels channels = new PairChannels(model, new PairLeg[0]);
        int nearPole = 0;
        for (int n = 0; n < 3000; n++) {
            PartonState state = States.afterRandomBranchings(
                    process.randomState(States.MASSIVE, random), 2, States.MASSIVE, random);
            for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
                for (int point = 0; point < 10 && state.colourNeighbour(i) >= PartonState.FIRST_FINAL; point++) {
                    double share = States.logUniform(random, 1e-3, 1);
                    double other = share * (1 - States.logUniform(random, 1e-2, 1));
                    Branching b = random.nextBoolean()
                            ? emission(state, i, 1 - share, other)
                            : emission(state, i, other, 1 - share);
                    if (b.invariants.isPhysical()
                            && new SectorVeto().accepts(b, States.branched(state, b, random), process.born)) {
                        assertCovered(channels, model, state, b);
                        nearPole += share < 0.1 && state.isGluon(b.invariants.s1j > b.invariants.sj2 ? b.two : b.one)
                                ? 1
                                : 0;
                    }
                }
            }
        }
        assertTrue(nearPole > 10, nearPole + " points near a pole");
    }

    /** After a softer first emission, the second branchings that the trials leave out are never the sector. */
    @ParameterizedTest
    @EnumSource(names = {"EE_JETS", "TOP_DECAY", "GLUON_FUSION", "W_JET", "DIJETS", "TOP_PAIR"})
    void noSecondBranchingThatIsLeftOutIsTheSector(Process process) {
        int leftOut = 0;
        int kept = 0;
        for (int n = 0; n < 4000; n++) {
            PartonState state = States.afterRandomBranchings(
                    process.randomState(States.MASSIVE, random), n % 3, States.MASSIVE, random);
            List<Channel> emissions = Channel.allOf(state).stream()
                    .filter(channel -> channel.kind().change == Change.EMISSION)
                    .toList();
            Branching first = States.randomPoint(
                            state, emissions.get(random.nextInt(emissions.size())), States.MASSIVE, random)
                    .orElse(null);
            if (first == null) {
                continue;
            }
            PartonState between = States.branched(state, first, random);
            for (Branching second : harderThan(first, between)) {
                boolean isDrawn = PairTrials.canLift(first, second.one, second.two, second.invariants.pT2())
                        && (isConversion(second) || !PairTrials.onlyStretches(first, between, second.one, second.two));
                boolean isSector =
                        new SectorVeto().accepts(second, States.branched(between, second, random), process.born);
                assertTrue(isDrawn || !isSector, first.kind() + " and then " + second.kind());
                leftOut += !isDrawn && (first.moves(second.one) || first.moves(second.two)) ? 1 : 0;
                kept += isSector ? 1 : 0;
            }
        }
        assertTrue(leftOut > 100 && kept > 100, leftOut + " left out, " + kept + " kept");
    }

    private List<Branching> harderThan(Branching first, PartonState between) {
        return Channel.allOf(between).stream()
                .flatMap(channel -> States.randomPoint(between, channel, States.MASSIVE, random).stream())
                .filter(second -> second.invariants.pT2() > 1.002 * first.invariants.pT2())
                .toList();
    }

    private static boolean isConversion(Branching b) {
        return b.kind().change == Change.QUARK_FROM_GLUON || b.kind().change == Change.GLUON_FROM_QUARK;
    }

    /** The tails of an emission's interval hold the gluon's density wherever x can grow to. */
    @Test
    void theGluonsCeilingFallsAtLeastAsFastAsItsTail() {
        TrialModel model = Process.GLUON_FUSION
                .model(ShowerSettings.defaults(), States.MASSIVE)
                .trials();
        PairCeilings ceilings = new PairCeilings(requireNonNull(model.ceilings), model.windows.length, model.flavours);
        double tightest = 0;
        for (int n = 0; n < 100_000; n++) {
            Window window = model.windows[random.nextInt(model.windows.length / 2, model.windows.length)];
            double x = States.logUniform(random, 1e-6, 1);
            double growth = States.logUniform(random, 1, 1 / x);
            int bin = DensitySamples.bin(x);
            double fall = ceilings.at(window, DensitySamples.bin(x * growth), Pdg.GLUON)
                    / ceilings.at(window, bin, Pdg.GLUON);
            if (growth > PairCeilings.KNEE && fall > 0) {
                tightest = Math.max(
                        tightest, fall * Math.pow(growth / PairCeilings.KNEE, 1 / ceilings.gluonTail(window, bin)));
            }
        }
        assertTrue(tightest > 0.9 && tightest <= 1, "the greatest share of the bound is " + tightest);
    }

    /** As a second branching, at its own pT; and as a first, at a scale that is up to ten times higher. */
    private void assertCovered(PairChannels channels, TrialModel model, PartonState state, Branching b) {
        double pT2 = b.invariants.pT2();
        double w =
                PairChannel.finalFinalW(state, b.one, b.two, b.invariants.sj2 / b.invariants.s, pT2 / b.invariants.s);
        for (double below : new double[] {0, random.nextDouble(Math.log(100))}) {
            double low2 = pT2 * Math.exp(below);
            channels.clear(model.windows[model.windows.length - 1], low2, below == 0 ? low2 : 2 * low2);
            channels.add(state, b.one);
            PairChannel channel = channels.get(0);
            double fromTop = Math.log(channel.top / w) + channel.growthAtTop * below;
            assertTrue(
                    fromTop > -1e-9 && fromTop < channel.range + channel.growth * below + 1e-9,
                    "ln w is " + fromTop + " below the top");
        }
    }

    private static Branching emission(PartonState state, int i, double x, double y) {
        Branching b = new Branching();
        b.one = i;
        b.two = state.colourNeighbour(i);
        b.colourFromOne = true;
        b.emittedId = Pdg.GLUON;
        double s = state.invariant(b.one, b.two);
        b.invariants
                .of(BranchingKind.FF_EMISSION, state.mass2(b.one), 0, state.mass2(b.two))
                .fromParents(s, x * s, y * s);
        return b;
    }
}
