package org.sextant.core.internal.coupling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;

class CompensationTest {
    private static final double PT2 = 400;
    private static final ShowerSettings ONE_LOOP =
            ShowerSettings.defaults().with(ShowerParameter.ALPHA_S_LOOPS, 1).with(ShowerParameter.ALPHA_S_FREEZE, 0);

    /** At one loop, with r the ratio of the bare couplings, the term is 1 - r. So r (2 - r) = 1 - (r - 1)^2 is left. */
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2})
    void onlySecondOrderIsLeftForASoftGluonAndAllForHardBranchings(double k) {
        BranchingCoupling coupling = new BranchingCoupling(ONE_LOOP.with(ShowerParameter.MUR_COMPENSATION, 1));
        BranchingCoupling bare = new BranchingCoupling(ONE_LOOP.with(ShowerParameter.MUR_COMPENSATION, 0));
        Invariants soft = at(BranchingKind.FF_EMISSION, 1e-9);
        double nominal = coupling.at(soft, PT2);

        assertTrue(Math.abs(bare.varied(soft, PT2, k) / nominal - 1) > 0.1);
        double twice = bare.varied(soft, PT2, k) * (2 - bare.varied(soft, PT2, k) / nominal);
        assertEquals(twice, coupling.varied(soft, PT2, k), 1e-8);
        for (Invariants hard : List.of(at(BranchingKind.FF_EMISSION, 0.5), at(BranchingKind.FF_SPLITTING, 1e-9))) {
            assertEquals(bare.varied(hard, PT2, k), coupling.varied(hard, PT2, k), 1e-12);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 2, 10})
    void theBoundCoversTheTerm(double mur) {
        BranchingCoupling coupling =
                new BranchingCoupling(ShowerSettings.defaults().with(ShowerParameter.MUR, mur));
        for (double low2 = 1; low2 < 1e6; low2 *= 1.7) {
            for (double pT2 = low2; pT2 < 3 * low2; pT2 *= 1.1) {
                for (double y : new double[] {1e-9, 0.5}) {
                    double value = coupling.at(at(BranchingKind.FF_EMISSION, y), pT2);

                    assertTrue(value > 0 && value <= coupling.bound(BranchingKind.FF_EMISSION, low2, 3 * low2));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.5, 2, 4})
    void aFactorSetsInGraduallyAboveTheFloor(double k) {
        ShowerSettings settings = ShowerSettings.defaults().with(ShowerParameter.MUR_FLOOR, 4);
        BranchingCoupling nominal = new BranchingCoupling(settings);
        BranchingCoupling dedicated = new BranchingCoupling(settings.with(ShowerParameter.MUR, k));
        Invariants hard = at(BranchingKind.FF_SPLITTING, 0.1);
        double[][] pTAndMoved = {{3, 3}, {4, 4}, {6, k < 1 ? 4 : 9}, {16, 16 * k}, {50, 50 * k}};

        for (double[] pT : pTAndMoved) {
            double expected = nominal.at(hard, pT[1] * pT[1]);

            assertEquals(expected, nominal.varied(hard, pT[0] * pT[0], k), 1e-12);
            assertEquals(expected, dedicated.at(hard, pT[0] * pT[0]), 1e-12);
            assertEquals(expected, dedicated.at(hard.kind, pT[0] * pT[0]), 1e-12);
        }
    }

    private static Invariants at(BranchingKind kind, double y) {
        return new Invariants().of(kind, 0, 0, 0).fromParents(1e4, 1e4 * y, 1e4 * y);
    }
}
