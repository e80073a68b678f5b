package org.sextant.core.internal.shower;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumMap;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.core.testing.HeavyProcess;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The rate of unordered pairs, against the same rate put together from single branchings. */
class UnorderedPairsTest {
    private static final ShowerSettings UNORDERED = ShowerSettings.defaults().withUnordered(true);

    /** The pairs that are compared have p_1 above the first scale, and t between the other two. */
    private static final double LEAST_FIRST2 = 5 * 5;

    private static final double LOW2 = 7 * 7;
    private static final double HIGH2 = 60 * 60;
    private static final int RUNS = 400;

    /** A coupling that is raised at all scales. */
    private static final ShowerSettings STRONG = UNORDERED
            .with(ShowerParameter.MUR, 0.2)
            .with(ShowerParameter.MUR_FLOOR, 0)
            .with(ShowerParameter.MUR_COMPENSATION, 0);

    private final UniformRandomProvider random = States.random(0);

    /** A sum over independent runs, for one kind of first or of second branching. */
    private static final class Rate {
        private double ofRun;
        private double sum;
        private double squares;

        void endRun() {
            sum += ofRun;
            squares += ofRun * ofRun;
            ofRun = 0;
        }
    }

    /** The rates by the kind of the first branching and of the second, and of all pairs. */
    private static final class Rates {
        private final Map<BranchingKind, Rate[]> byKind = new EnumMap<>(BranchingKind.class);
        private final Rate all = new Rate();

        Rates() {
            for (BranchingKind kind : BranchingKind.values()) {
                byKind.put(kind, new Rate[] {new Rate(), new Rate()});
            }
        }

        Rate of(BranchingKind kind, int place) {
            return requireNonNull(byKind.get(kind))[place];
        }

        void add(BranchingKind first, BranchingKind second, double weight) {
            of(first, 0).ofRun += weight;
            of(second, 1).ofRun += weight;
            all.ofRun += weight;
        }

        void endRun() {
            all.endRun();
            for (Rate[] rates : byKind.values()) {
                rates[0].endRun();
                rates[1].endRun();
            }
        }
    }

    /**
     * A state that is left unchanged branches with no Sudakov factor, so counting its steps gives the rate. The other
     * side shares no trial function with the pairs: it draws every first branching, then every harder second, and
     * weights them by the definition. A raised coupling makes pairs common.
     */
    @ParameterizedTest
    @CsvSource({
        "EE_BOTTOMS, false",
        "HIGGS_DECAY, true",
        "TOP_DECAY, false",
        "DRELL_YAN, true",
        "BOTTOM_FUSION, false",
        "GLUON_FUSION, false",
        "W_JET, true",
        "DIJETS, false",
        "TOP_PAIR, false"
    })
    void pairsHaveTheProductOfTheSingleRatesTimesTheDamping(Process process, boolean polarised) {
        ShowerModel model = process.model(STRONG, States.MASSIVE);
        PartonState state = process.state(States.MASSIVE, process == Process.TOP_PAIR ? 450 : 150, 0.7, 0.3);
        state.setPolarised(polarised);
        for (int i = 0; i < state.size(); i++) {
            if (polarised && Pdg.isParton(state.id(i))) {
                state.setHelicity(i, i % 2 == 0 ? 1 : -1);
            }
        }
        assertRatesAgree(model, state, process);
    }

    /** A heavy vector has a pole of its own, and a decaying octet has two RF antennae. */
    @ParameterizedTest
    @CsvSource({"EE_TRIPLETS, VECTOR", "OCTET_PAIR_FROM_QUARKS, VECTOR", "OCTET_DECAY, SCALAR"})
    void theSameHoldsForNewColouredParticles(HeavyProcess heavy, Spin spin) {
        ShowerModel model = heavy.like.model(STRONG, States.MASSIVE);

        assertRatesAgree(model, heavy.convert(heavy.like.state(States.MASSIVE, 1500, 0.2, 0.3), spin), heavy.like);
    }

    private void assertRatesAgree(ShowerModel model, PartonState state, Process process) {
        Shower shower = shower(model);
        Rates direct = new Rates();
        Rates composed = new Rates();
        for (int run = 0; run < (process == Process.TOP_DECAY ? 10 : 1) * RUNS; run++) {
            for (double t2 = HIGH2; shower.findBranching(state, process.born, t2, LOW2); t2 = shower.pT2()) {
                ShowerStep step = shower.step();
                if (step.size() == 2 && step.pT2(0) > LEAST_FIRST2) {
                    direct.add(step.branching(0).kind(), step.branching(1).kind(), 1);
                }
            }
            compose(model, shower, state, process, composed);
            direct.endRun();
            composed.endRun();
        }
        assertTrue(composed.all.sum > 40, "too few pairs to compare: " + composed.all.sum);
        assertAgree(composed.all, direct.all, "all");
        for (BranchingKind kind : BranchingKind.values()) {
            assertAgree(composed.of(kind, 0), direct.of(kind, 0), "first " + kind);
            assertAgree(composed.of(kind, 1), direct.of(kind, 1), "second " + kind);
        }
        assertEquals(0, shower.overestimatesExceeded());
    }

    @Test
    void noPairIsBelowTheFloorOrInASearchForSingleBranchings() {
        Process process = Process.GLUON_FUSION;
        Shower shower = shower(process.model(UNORDERED.with(ShowerParameter.UNORDERED_FLOOR, 12), States.MASSIVE));
        PartonState state = process.state(States.MASSIVE, 125, 0, 0.3);
        double lowest2 = Double.POSITIVE_INFINITY;
        for (int run = 0; run < 1000; run++) {
            for (double t2 = HIGH2; shower.findBranching(state, process.born, t2, 9); t2 = shower.pT2()) {
                if (shower.step().size() == 2) {
                    assertTrue(shower.step().pT2(0) < shower.pT2() && shower.pT2() < t2);
                    lowest2 = Math.min(lowest2, shower.pT2());
                }
            }
            assertFalse(shower.findSingleBranching(state, process.born, HIGH2, 9)
                    && shower.step().size() == 2);
        }
        assertEquals(12.5, Math.sqrt(lowest2), 0.5);
    }

    private static void compose(ShowerModel model, Shower shower, PartonState state, Process process, Rates into) {
        double first2 = HIGH2;
        while (shower.findSingleBranching(state, process.born, first2, LEAST_FIRST2)) {
            first2 = shower.pT2();
            BranchingKind first = shower.branching().kind();
            PartonState between = States.copy(shower.branched());
            double atOwnScale = model.coupling().at(first, first2) * densityRatio(model, state, between, first2);
            double t2 = HIGH2;
            while (shower.findSingleBranching(between, process.born, t2, Math.max(first2, LOW2))) {
                t2 = shower.pT2();
                double atPairScale = model.coupling().at(first, t2) * densityRatio(model, state, between, t2);
                into.add(first, shower.branching().kind(), atPairScale / atOwnScale * first2 / t2);
            }
        }
    }

    private static double densityRatio(ShowerModel model, PartonState before, PartonState after, double q2) {
        BeamDensities densities = model.densities();
        double ratio = 1;
        for (int side = 0; side < 2 && densities != null; side++) {
            ratio *= densities.xf(side, after.id(side), densities.x(after, side), q2)
                    / densities.xf(side, before.id(side), densities.x(before, side), q2);
        }
        return ratio;
    }

    /** Within four standard errors. The direct side is a count, whose variance is taken from the expected value too. */
    private static void assertAgree(Rate composed, Rate direct, String what) {
        double variance = composed.squares + Math.max(composed.sum, direct.sum) + 1;
        assertEquals(composed.sum, direct.sum, 4 * Math.sqrt(variance), what);
    }

    private Shower shower(ShowerModel model) {
        Shower shower = new Shower(model);
        shower.useRandom(random);
        return shower;
    }
}
