package org.sextant.core.internal.shower;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.core.internal.event.Particle.UNPOLARISED;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.DistortedDensities;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** Whole showers, down to the cut-offs. */
class ShowerTest {
    private static final ShowerSettings DEFAULTS = ShowerSettings.defaults();
    private static final double START2 = 200 * 200;
    private static final BranchingListener NOBODY = (kind, pT2) -> {};
    private static final int SHOWERS = 50;

    private final UniformRandomProvider random = States.random(0);

    private record Step(BranchingKind kind, double pT2) {}

    @ParameterizedTest
    @EnumSource
    void historyIsThePathThatTheShowerTook(Process process) {
        Shower shower = shower(process.model(DEFAULTS, States.MASSIVE));
        SectorFunction sector = new SectorFunction();
        BranchingMaps maps = new BranchingMaps();
        for (int n = 0; n < SHOWERS; n++) {
            PartonState state = process.randomState(States.MASSIVE, random);
            Deque<Step> path = new ArrayDeque<>();
            shower.evolve(state, process.born, START2, (kind, pT2) -> path.push(new Step(kind, pT2)));
            for (Step step : path) {
                Branching clustering = requireNonNull(sector.of(state, process.born));
                assertEquals(step.kind, clustering.kind());
                // An invariant of 1 GeV^2 between partons of 5 TeV keeps eight digits, and dozens of steps add up.
                assertEquals(1, clustering.invariants.pT2() / step.pT2, 1e-6);
                maps.cluster(States.copy(state), clustering, state);
            }
            assertNull(sector.of(state, process.born));
        }
        assertEquals(0, shower.overestimatesExceeded());
    }

    /** Or the output would depend on the number of threads. */
    @ParameterizedTest
    @EnumSource
    void aUsedShowerGivesTheSameBitsAsANewOne(Process process) {
        ShowerModel model = process.model(DEFAULTS, States.MASSIVE);
        Shower used = new Shower(model);
        for (int n = 0; n < 4 * SHOWERS; n++) {
            PartonState state = process.randomState(States.MASSIVE, random);
            assertEquals(energies(new Shower(model), state, process, n), energies(used, state, process, n));
        }
    }

    private static List<Double> energies(Shower shower, PartonState born, Process process, int stream) {
        PartonState state = States.copy(born);
        shower.useRandom(States.random(stream));
        shower.evolve(state, process.born, START2, NOBODY);
        return IntStream.range(0, state.size())
                .mapToObj(i -> States.momentum(state, i).e())
                .toList();
    }

    /** The tops are unpolarised, as MadGraph writes those that it has decayed. */
    @ParameterizedTest
    @EnumSource
    void polarisedShowersConserveMomentumAndGiveEveryPartonAHelicity(Process process) {
        for (boolean global : new boolean[] {false, true}) {
            Shower shower = shower(process.model(DEFAULTS.withGlobal(global), States.MASSIVE));
            for (int n = 0; n < SHOWERS; n++) {
                PartonState state = polarised(process.randomState(States.MASSIVE, random));
                shower.evolve(state, process.born, START2, NOBODY);
                assertBalanced(state);
                for (int i = 0; i < state.size(); i++) {
                    assertEquals(Pdg.isParton(state.id(i)) ? 1 : UNPOLARISED, Math.abs(state.helicity(i)));
                }
            }
            assertEquals(0, shower.overestimatesExceeded());
        }
    }

    /** The peak lies between the scales at which the bounds are sampled. */
    @Test
    void exceededOverestimatesAreCounted() {
        assertEquals(0, exceededWith(PdfSets.embedded()));
        assertTrue(exceededWith(new DistortedDensities(Pdg.GLUON, (x, q) -> q > 28 && q < 33 ? 100 : 1)) > 0);
    }

    /** The first pass grows every array; the second repeats it. The smallest object has 16 bytes. */
    @ParameterizedTest
    @CsvSource({"W_JET, false, false", "TOP_PAIR, false, true", "TOP_DECAY, false, true", "DIJETS, true, false"})
    void steadyStateAllocatesNothing(Process process, boolean global, boolean polarised) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Shower shower = shower(process.model(DEFAULTS.withGlobal(global), States.MASSIVE));
        PartonState born = polarised(process.state(States.MASSIVE, 500, 0.5, 0.3));
        born.setPolarised(polarised);
        PartonState state = new PartonState();
        int showers = 300;
        long bytes = 0;
        for (int pass = 0; pass < 2; pass++) {
            shower.useRandom(States.random(0));
            long before = threads.getCurrentThreadAllocatedBytes();
            assertTrue(before > 0, "this JVM does not count allocations");
            for (int n = 0; n < showers; n++) {
                state.copyFrom(born);
                shower.evolve(state, process.born, START2, NOBODY);
            }
            bytes = threads.getCurrentThreadAllocatedBytes() - before;
        }
        assertTrue(bytes < 8 * showers, bytes + " bytes");
    }

    private long exceededWith(PartonDensities proton) {
        Shower shower = shower(ShowerModel.of(DEFAULTS, Process.PROTONS, QuarkMasses.MASSLESS, proton));
        for (int n = 0; n < 2000; n++) {
            PartonState state = Process.DRELL_YAN.state(QuarkMasses.MASSLESS, 91.2, 0, 0.3);
            shower.findBranching(state, Process.DRELL_YAN.born, 35 * 35, 25 * 25);
        }
        return shower.overestimatesExceeded();
    }

    private Shower shower(ShowerModel model) {
        Shower shower = new Shower(model);
        shower.useRandom(random);
        return shower;
    }

    private PartonState polarised(PartonState state) {
        state.setPolarised(true);
        for (int i = 0; i < state.size(); i++) {
            if (Pdg.isParton(state.id(i))) {
                state.setHelicity(i, random.nextBoolean() ? 1 : -1);
            }
        }
        return state;
    }

    /** To 1e-9 of the energy, which is the precision of a single map near the edges of its phase space. */
    private static void assertBalanced(PartonState state) {
        FourVector incoming = States.momentum(state, 0).add(1, States.momentum(state, 1));
        FourVector outgoing = new FourVector();
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            outgoing.add(1, States.momentum(state, i));
        }
        assertEquals(0, States.distance(incoming, outgoing), 1e-9 * incoming.e());
    }
}
