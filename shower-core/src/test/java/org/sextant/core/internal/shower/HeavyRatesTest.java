package org.sextant.core.internal.shower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.QuarkMasses;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.HeavyProcess;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The Sudakov exponents of the whole shower for a pair of new particles, against formulas typed here. */
class HeavyRatesTest {
    private static final double ENERGY = 2000;
    private static final double MASS = 173;
    private static final double ALPHA_S = 0.3;

    /** The branchings are hard, so that the spins differ by many standard deviations. */
    private static final double LOW = 200;

    private static final int RUNS = 40_000;
    private static final int STEPS = 1500;

    @ParameterizedTest
    @CsvSource({
        "SCALAR, false, false", "FERMION, false, false", "VECTOR, false, false", "SCALAR, true, false",
        "FERMION, true, false", "VECTOR, true, false", "SCALAR, false, true", "VECTOR, true, true"
    })
    void aPairBranchesAtTheIntegralOfItsAntennae(Spin spin, boolean octets, boolean polarised) {
        Process like = Process.EE_TOPS;
        PartonState state = HeavyProcess.EE_TRIPLETS.convert(like.state(QuarkMasses.MASSLESS, ENERGY, 0, 0.3), spin);
        state.setPolarised(polarised);
        if (octets) {
            state.link(3, 2);
            state.setColourRep(2, ColourRep.OCTET);
            state.setColourRep(3, ColourRep.OCTET);
        }
        ShowerSettings settings =
                ShowerSettings.defaults().with(ShowerParameter.ALPHA_S_LOOPS, 0).with(ShowerParameter.ALPHA_S, ALPHA_S);
        ShowerModel model = like.model(settings, QuarkMasses.MASSLESS);
        Shower shower = new Shower(model);
        shower.useRandom(States.random(0));

        // Going on from the unchanged state makes the count a Poisson number, with the exponent as its mean.
        int count = 0;
        for (int n = 0; n < RUNS; n++) {
            for (double from2 = ENERGY * ENERGY;
                    shower.findBranching(state, like.born, from2, LOW * LOW);
                    from2 = shower.pT2()) {
                count++;
            }
        }

        // Twice the Casimir: 2 C_A, or 2 C_F.
        double expected = RUNS * ALPHA_S / (4 * Math.PI) * (octets ? 6 : 8.0 / 3) * integral(spin);
        assertEquals(expected, count, 4 * Math.sqrt(expected));
        assertEquals(0, shower.overestimatesExceeded());
    }

    /** On a grid in the logarithms of yij and yjk, with the Kallen factor. */
    private static double integral(Spin spin) {
        double sIK = ENERGY * ENERGY - 2 * MASS * MASS;
        double muSq = MASS * MASS / sIK;
        double least = LOW * LOW / sIK;
        double step = -Math.log(least) / STEPS;
        double sum = 0;
        for (int a = 0; a < STEPS; a++) {
            double yij = Math.exp(-step * (a + 0.25));
            for (int b = 0; b < STEPS; b++) {
                double yjk = Math.exp(-step * (b + 0.25));
                double eikonal = 2 * (1 - yij - yjk) / (yij * yjk) - 2 * muSq / (yij * yij) - 2 * muSq / (yjk * yjk);
                if (eikonal > 0 && yij * yjk > least) { // the eikonal is the Gram determinant, up to a factor
                    sum += yij * yjk * (eikonal + 1 + hard(spin, 1 - yjk) / yij + hard(spin, 1 - yij) / yjk);
                }
            }
        }
        return sum * step * step / Math.sqrt(1 - 4 * muSq * muSq);
    }

    private static double hard(Spin spin, double z) {
        return switch (spin) {
            case SCALAR -> 0;
            case FERMION -> 1 - z;
            case VECTOR -> 4.0 / 3 * (1 - z) * (z + 1 / z);
        };
    }
}
