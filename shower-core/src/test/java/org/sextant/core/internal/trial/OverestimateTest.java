package org.sextant.core.internal.trial;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.HeavyProcess;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;
import org.sextant.core.testing.TestFiles;

/** No factor of the accept probability is above one, for any trial of any state. */
class OverestimateTest {
    /** One, and room for rounding where a bound is reached. */
    private static final double LIMIT = 1 + 1e-9;

    private static final int STATES = 80;

    /** A large fixed coupling puts many trials at the hard edges of phase space. */
    private static final ShowerSettings HARD =
            ShowerSettings.defaults().with(ShowerParameter.ALPHA_S_LOOPS, 0).with(ShowerParameter.ALPHA_S, 0.3);

    private final UniformRandomProvider random = States.random(0);
    private final Set<List<Object>> seen = new HashSet<>();

    @ParameterizedTest
    @CsvSource({"false, 1", "false, 0.5", "false, 0.1", "true, 0", "true, 0.5", "true, 1"})
    void antennaFunctionsAreBounded(boolean global, double parameter) {
        ShowerSettings settings = HARD.withGlobal(global)
                .with(global ? ShowerParameter.OCTET_PARTITIONING : ShowerParameter.SECTOR_DAMPING, parameter);
        ShowerModel protons = Process.DIJETS.model(settings, States.MASSIVE);
        ShowerModel leptons = Process.EE_JETS.model(settings, States.MASSIVE);
        for (Process process : Process.values()) {
            ShowerModel model = process.hasProtons() ? protons : leptons;
            checkStates(process, model, new TrialRun(model, random));
            checkStates(process, model, new TrialRun(model, this::nearTheEdges));
        }
        for (AntennaType type : AntennaType.values()) {
            assertTrue(seen.contains(List.of(type.kind, type.gluon1(), type.gluon2())), type::name);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"default", "NNPDF23_lo_as_0130_qed", "MSTW2008nlo90cl", "NNPDF40_nnlo_as_01180", "CT14llo_NF3"})
    void runningCouplingAndDensityRatiosAreBounded(String set) {
        PdfSets sets = new PdfSets(set.equals("default") ? List.of() : List.of(TestFiles.shared("pdfsets")));
        ShowerModel model =
                ShowerModel.of(ShowerSettings.defaults(), Process.PROTONS, QuarkMasses.MASSLESS, sets.load(set));
        for (Process process : Process.values()) {
            if (process.hasProtons()) {
                checkStates(process, model, new TrialRun(model, random));
            }
        }
        assertTrue(seen.size() > 20);
    }

    @ParameterizedTest
    @CsvSource({"SCALAR, false", "FERMION, false", "VECTOR, false", "VECTOR, true"})
    void newParticlesAreBounded(Spin spin, boolean global) {
        ShowerModel protons = Process.DIJETS.model(HARD.withGlobal(global), States.MASSIVE);
        ShowerModel leptons = Process.EE_JETS.model(HARD.withGlobal(global), States.MASSIVE);
        for (HeavyProcess process : HeavyProcess.values()) {
            ShowerModel model = process.like.hasProtons() ? protons : leptons;
            checkStates(
                    process.like, born -> process.convert(born, spin), model, new TrialRun(model, this::nearTheEdges));
        }
        assertTrue(seen.size() > 15);
    }

    private void checkStates(Process process, ShowerModel model, TrialRun run) {
        checkStates(process, UnaryOperator.identity(), model, run);
    }

    private void checkStates(Process process, UnaryOperator<PartonState> change, ShowerModel model, TrialRun run) {
        for (int n = 0; n < STATES; n++) {
            PartonState born = change.apply(process.randomState(model.masses(), random));
            PartonState state = States.afterRandomBranchings(born, random.nextInt(3), model.masses(), random);
            state.setPolarised(n % 2 == 0);
            // A decay has few trials, as it spans few scales.
            for (int repeat = 0; repeat < (state.isDecay() ? 20 : 1); repeat++) {
                run.forEachTrial(
                        state, Process.SQRT_S * Process.SQRT_S, 0, trial -> check(run, trial, state.isPolarised()));
            }
        }
    }

    /** Flipping both parents changes nothing, so two pairs of helicities cover all four. */
    private void check(TrialRun run, Trial trial, boolean polarised) {
        seen.add(List.of(trial.branching.kind(), trial.gluon1, trial.gluon2));
        assertBounded("unpolarised antenna", run.antennaShare(), trial);
        if (polarised) {
            assertBounded("like helicities", run.antennaShare(1, 1), trial);
            assertBounded("opposite helicities", run.antennaShare(1, -1), trial);
        }
        assertBounded("coupling", run.couplingShare(), trial);
        assertBounded("measure", run.measureShare(), trial);
    }

    private static void assertBounded(String factor, double share, Trial trial) {
        Invariants v = trial.branching.invariants;
        assertTrue(
                share <= LIMIT,
                () -> "%s: %g of its bound in %s at pT^2 = %g, x = %g, y = %g"
                        .formatted(factor, share, v.kind, trial.pT2, v.s1j / v.s, v.sj2 / v.s));
    }

    /** Random bits of which half, as a number from 0 to 1, lie within 2^-1 to 2^-12 of either end. */
    private long nearTheEdges() {
        return random.nextBoolean() ? random.nextLong() : random.nextLong() >> random.nextInt(12);
    }
}
