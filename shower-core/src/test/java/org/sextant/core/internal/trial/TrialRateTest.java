package org.sextant.core.internal.trial;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.HeavyProcess;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/**
 * The trials, weighted by their accept probability, add up to the branching integral of eq. (2.58) for each kind. The
 * integral is taken over the invariants themselves, so it shares no Jacobian or limit with the trial generators.
 * Trials stop at the edges of their sector, so both sides leave out the emissions that lose to a gluon next to them.
 */
class TrialRateTest {
    /** Low enough for the b mass to matter, and above the thresholds of the massless pairs. */
    private static final double LOW2 = 6 * 6;

    private static final double HIGH2 = 60 * 60;
    private static final int RUNS = 20_000;
    private static final int POINTS = 60_000;

    private final UniformRandomProvider random = States.random(0);

    /** A sum of weights. Its variance is that of a Poisson number of them, which bounds that of a fixed number. */
    private static final class Sum {
        private double value;
        private double variance;

        void add(double weight) {
            value += weight;
            variance += weight * weight;
        }
    }

    @ParameterizedTest
    @CsvSource({
        "EE_TOPS, 400, 0, false", "HIGGS_DECAY, 0, 0, false", "TOP_DECAY, 0, 0, false", "TOP_DECAY, 0, 1, false",
        "GLUON_FUSION, 125, 0, false", "W_JET, 200, 0, false", "TOP_PAIR, 500, 0, false", "DIJETS, 100, 0, false",
        "DIJETS, 100, 0, true"
    })
    void eachKindHasItsIntegral(Process process, double energy, int gluons, boolean global) {
        ShowerSettings settings =
                ShowerSettings.defaults().withGlobal(global).with(ShowerParameter.SECTOR_DAMPING, 0.7);
        ShowerModel model = process.model(settings, States.MASSIVE);
        PartonState born = process.state(States.MASSIVE, energy, 0.8, 0.2);
        compare(model, gluons == 0 ? born : withHardGluon(born));
    }

    /** The energies make the new particles fast, so that their spins matter. An octet decays with two RF antennae. */
    @ParameterizedTest
    @CsvSource({
        "EE_TRIPLETS, SCALAR, 1000", "EE_TRIPLETS, VECTOR, 1000", "TRIPLET_PAIR, SCALAR, 1000",
        "OCTET_PAIR, FERMION, 500", "OCTET_PAIR_FROM_QUARKS, VECTOR, 1000", "OCTET_DECAY, SCALAR, 0",
        "OCTET_DECAY, VECTOR, 0"
    })
    void newParticlesHaveTheirIntegrals(HeavyProcess process, Spin spin, double energy) {
        compare(
                process.like.model(ShowerSettings.defaults(), States.MASSIVE),
                process.convert(process.like.state(States.MASSIVE, energy, 0.3, 0.2), spin));
    }

    /** With the default damping the poles' channels start late, and a gluon's neighbours set the edges. */
    @ParameterizedTest
    @CsvSource({"EE_JETS, 400", "HIGGS_DECAY, 0", "DIJETS, 300"})
    void aStateWithAFurtherGluonHasItsIntegrals(Process process, double energy) {
        PartonState born = process.state(States.MASSIVE, energy, 0.8, 0.2);
        Branching b = Channel.allOf(born).stream()
                .filter(channel -> channel.kind() == BranchingKind.FF_EMISSION)
                .findFirst()
                .flatMap(channel ->
                        channel.at(born, States.MASSIVE, 0.3 * channel.reach(born), 0.2 * channel.reach(born)))
                .orElseThrow();
        compare(process.model(ShowerSettings.defaults(), States.MASSIVE), States.branched(born, b, random));
    }

    private void compare(ShowerModel model, PartonState state) {
        Map<BranchingKind, Sum> drawn = weightedTrials(model, state);
        Map<BranchingKind, List<Channel>> channels = Channel.allOf(state).stream()
                .collect(Collectors.groupingBy(
                        Channel::kind, () -> new EnumMap<>(BranchingKind.class), Collectors.toList()));
        assertEquals(channels.keySet(), drawn.keySet());
        channels.forEach((kind, ofKind) -> {
            Sum expected = integral(model, state, ofKind);
            double error = Math.sqrt(expected.variance + drawn.get(kind).variance);
            assertTrue(error < 0.05 * expected.value, () -> kind + " is measured too poorly to test anything");
            // Four standard deviations; one of these 80 comparisons fails for one seed in 200.
            assertEquals(expected.value, drawn.get(kind).value, 4 * error, kind::name);
        });
    }

    private PartonState withHardGluon(PartonState born) {
        Branching b = Channel.allOf(born)
                .get(0)
                .at(born, States.MASSIVE, 15_000, 2000)
                .orElseThrow();
        return States.branched(born, b, random);
    }

    private Map<BranchingKind, Sum> weightedTrials(ShowerModel model, PartonState state) {
        Map<BranchingKind, Sum> sums = new EnumMap<>(BranchingKind.class);
        TrialRun run = new TrialRun(model, random);
        for (int n = 0; n < RUNS; n++) {
            run.forEachTrial(
                    state,
                    HIGH2,
                    LOW2,
                    trial -> sums.computeIfAbsent(trial.branching.kind(), kind -> new Sum())
                            .add(unvetoed(model, state, trial.branching)
                                    * run.antennaShare()
                                    * run.couplingShare()
                                    * run.measureShare()
                                    / RUNS));
        }
        return sums;
    }

    /**
     * Uniform in the logarithms of both off-shellnesses, whose product is at least pT^2 times the parents' invariant.
     */
    private Sum integral(ShowerModel model, PartonState state, List<Channel> channels) {
        Sum sum = new Sum();
        for (int n = 0; n < POINTS; n++) {
            Channel channel = channels.get(n % channels.size());
            double high = channel.reach(state);
            double low = Math.max(LOW2 / 2, LOW2 * state.invariant(channel.one(), channel.two()) / high);
            double first = States.logUniform(random, low, high);
            double second = States.logUniform(random, low, high);
            double volume = Math.pow(Math.log(high / low), 2) * first * second * channels.size() / POINTS;
            channel.at(state, model.masses(), first, second)
                    .filter(b -> b.invariants.pT2() > LOW2 && b.invariants.pT2() < HIGH2)
                    .ifPresent(b -> sum.add(unvetoed(model, state, b) * volume * density(model, state, b)));
        }
        return sum;
    }

    /** 0 if, at a random azimuth, a final gluon beside the emitted one is less resolved; else 1. */
    private int unvetoed(ShowerModel model, PartonState state, Branching b) {
        if (!model.functions().sector() || b.kind().change != Change.EMISSION) {
            return 1;
        }
        PartonState after = States.branched(state, b, random);
        boolean loses = IntStream.of(b.one, b.two)
                .anyMatch(i -> !PartonState.isIncoming(i)
                        && after.isGluon(i)
                        && SectorFunction.emissionResolution2(after, i) < b.invariants.pT2());
        return loses ? 0 : 1;
    }

    /** dP / (ds_1j ds_j2), before the sector veto. */
    private static double density(ShowerModel model, PartonState state, Branching b) {
        Invariants v = b.invariants;

        boolean countsTwice = model.functions().sector()
                && v.kind.change == Change.GLUON_FROM_QUARK
                && state.colourNeighbour(b.one) != state.anticolourNeighbour(b.one);
        double antenna = (countsTwice ? 2 : 1) * model.functions().at(state, b) / v.sAntenna;
        double coupling = model.coupling().at(v.kind, v.pT2())
                * ColourFactors.at(v, state.isOctet(b.one), state.isOctet(b.two))
                / (4 * Math.PI);
        return coupling * antenna * measure(model, state, b);
    }

    private static double measure(ShowerModel model, PartonState state, Branching b) {
        Invariants v = b.invariants;
        int newId =
                switch (v.kind.change) {
                    case EMISSION, SPLITTING -> state.id(b.one);
                    case QUARK_FROM_GLUON -> Pdg.GLUON;
                    case GLUON_FROM_QUARK -> b.emittedId;
                };
        return switch (v.kind.geometry) {
            case FF, RF -> 1 / Math.sqrt(v.sAntenna * v.sAntenna - 4 * state.mass2(b.one) * state.mass2(b.two));
            case IF -> v.sAntenna / (v.s * v.s) * ratio(model, state, b.one, newId, v.growth1(), v.pT2());
            case II ->
                v.sAntenna
                        / (v.s * v.s)
                        * ratio(model, state, b.one, newId, v.growth1(), v.pT2())
                        * ratio(model, state, b.two, state.id(b.two), v.growth2(), v.pT2());
        };
    }

    /** A ratio of f, not of x f. */
    private static double ratio(ShowerModel model, PartonState state, int side, int newId, double growth, double q2) {
        BeamDensities densities = requireNonNull(model.densities());
        double x = densities.x(state, side);
        return densities.xf(side, newId, growth * x, q2) / (growth * densities.xf(side, state.id(side), x, q2));
    }
}
