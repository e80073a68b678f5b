package org.sextant.core.internal.shower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** How often the shower branches. Every tolerance is four standard deviations of the counts. */
class ShowerRatesTest {
    private static final double ENERGY = 91.2;
    private static final double LOW2 = 6 * 6;
    private static final double HIGH2 = 40 * 40;
    private static final int RUNS = 100_000;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void quarkPairSurvivesWithItsSudakovFactor(boolean global) {
        Shower shower = shower(Process.EE_JETS, global, QuarkMasses.MASSLESS);
        PartonState state = Process.EE_JETS.state(QuarkMasses.MASSLESS, ENERGY, 0, 0.3);
        int survived = 0;
        for (int n = 0; n < RUNS; n++) {
            survived += shower.findBranching(state, Process.EE_JETS.born, HIGH2, LOW2) ? 0 : 1;
        }
        double sudakov = Math.exp(-exponent((x, y) -> ((1 - x) * (1 - x) + (1 - y) * (1 - y)) / (x * y) + 1));
        assertEquals(sudakov, (double) survived / RUNS, 4 * Math.sqrt(sudakov * (1 - sudakov) / RUNS));
    }

    /** Eqs. (A.2), (A.3), (A.6) and (A.7), and their images under parity. */
    @ParameterizedTest
    @CsvSource({"1, 1, 1", "1, 1, -1", "-1, -1, 1", "1, -1, 1", "-1, 1, 1"})
    void gluonsOfEachHelicityComeAtTheirRate(int quark, int antiquark, int gluon) {
        Shower shower = shower(Process.EE_JETS, false, QuarkMasses.MASSLESS);
        PartonState state = Process.EE_JETS.state(QuarkMasses.MASSLESS, ENERGY, 0, 0.3);
        state.setPolarised(true);
        state.setHelicity(2, quark);
        state.setHelicity(3, antiquark);
        int count = count(
                shower,
                Process.EE_JETS,
                state,
                RUNS,
                branched -> branched.helicity(2) == quark
                        && branched.helicity(3) == antiquark
                        && branched.helicity(4) == gluon);
        double expected = RUNS
                * exponent(
                        (x, y) -> Math.pow(1 - (gluon == quark ? 0 : y) - (gluon == antiquark ? 0 : x), 2) / (x * y));
        assertEquals(expected, count, 4 * Math.sqrt(expected));
    }

    @ParameterizedTest
    @CsvSource({"TOP_DECAY, false", "HIGGS_DECAY, false", "W_JET, false", "TOP_PAIR, false", "DIJETS, true"})
    void polarisedRatesAverageToTheUnpolarisedOne(Process process, boolean global) {
        Shower shower = shower(process, global, States.MASSIVE);
        PartonState state = process.state(States.MASSIVE, 400, 0.5, 0.3);
        int runs = state.isDecay() ? 3000 : 700;
        int unpolarised = count(shower, process, state, 16 * runs, branched -> true);
        int polarised = 0;
        state.setPolarised(true);
        for (int configuration = 0; configuration < 16; configuration++) {
            for (int slot = 0; slot < 4; slot++) {
                state.setHelicity(slot, 2 * (configuration >> slot & 1) - 1);
            }
            polarised += count(shower, process, state, runs, branched -> true);
        }
        assertEquals(1, (double) polarised / unpolarised, 4 * Math.sqrt(2.0 / unpolarised));
    }

    @Test
    void helicitiesDoNotCountInAnUnpolarisedState() {
        PartonState state = Process.EE_JETS.state(QuarkMasses.MASSLESS, ENERGY, 0, 0.3);
        int without =
                count(shower(Process.EE_JETS, false, QuarkMasses.MASSLESS), Process.EE_JETS, state, 5000, s -> true);
        state.setHelicity(2, 1);
        state.setHelicity(3, 1);
        int with = count(shower(Process.EE_JETS, false, QuarkMasses.MASSLESS), Process.EE_JETS, state, 5000, s -> true);
        assertEquals(without, with);
    }

    private static Shower shower(Process process, boolean global, QuarkMasses masses) {
        Shower shower = new Shower(process.model(ShowerSettings.defaults().withGlobal(global), masses));
        shower.useRandom(States.random(0));
        return shower;
    }

    /** Going on from the unchanged state makes the count a Poisson number, with the Sudakov exponent as its mean. */
    private static int count(
            Shower shower, Process process, PartonState state, int runs, Predicate<PartonState> counts) {
        int count = 0;
        for (int n = 0; n < runs; n++) {
            for (double from2 = HIGH2; shower.findBranching(state, process.born, from2, LOW2); from2 = shower.pT2()) {
                count += counts.test(shower.branched()) ? 1 : 0;
            }
        }
        return count;
    }

    /** The integral of alpha_s / (4 pi) C A dx dy, with x and y = sqrt(tau) exp(+-eta) and tau = pT^2/s. */
    private static double exponent(DoubleBinaryOperator antenna) {
        StrongCoupling alphaS = new StrongCoupling(ShowerSettings.defaults());
        return new IterativeLegendreGaussIntegrator(8, 1e-7, 0)
                .integrate(
                        10_000,
                        lnPT2 -> {
                            double pT2 = Math.exp(lnPT2);
                            double coupling = alphaS.at(0.75 * 0.75 + 0.66 * pT2) / (4 * Math.PI);
                            return coupling * 8 / 3 * overRapidity(antenna, Math.sqrt(pT2) / ENERGY);
                        },
                        Math.log(LOW2),
                        Math.log(HIGH2));
    }

    private static double overRapidity(DoubleBinaryOperator antenna, double root) {
        double edge = FastMath.acosh(0.5 / root);
        return new IterativeLegendreGaussIntegrator(8, 1e-9, 0)
                .integrate(
                        10_000,
                        eta -> root * root * antenna.applyAsDouble(root * Math.exp(eta), root * Math.exp(-eta)),
                        -edge,
                        edge);
    }
}
