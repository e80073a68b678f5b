package org.sextant.core.internal.antenna;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.core.internal.event.Particle.UNPOLARISED;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.States;

/** Sums over helicities, and the choice of the daughters'. */
class PolarisedAntennaTest {
    private static final int DRAWS = 10_000;

    @Property(seed = States.SEED, tries = 3000)
    void helicitySumsGiveTheUnpolarisedFunctions(
            @ForAll AntennaType type,
            @ForAll boolean sector,
            @ForAll @DoubleRange(min = 0.1, max = 1) double parameter,
            @ForAll long stream) {
        AntennaFunctions functions =
                sector ? AntennaFunctions.sector(parameter) : AntennaFunctions.global(1 - parameter);
        Invariants v = randomPoint(type, States.random(stream));
        PolarisedAntenna antenna = new PolarisedAntenna(functions);
        double average = 0;
        for (int parents = 0; parents < 4; parents++) {
            average += antenna.at(v, type.gluon1(), type.gluon2(), (parents & 2) - 1, 2 * (parents & 1) - 1) / 4;
        }
        // Rounding, in terms that are at most about as large as the eikonal.
        double tolerance = 1e-12 * (Math.abs(average) + v.s * v.s / (v.s1j * v.sj2));
        assertEquals(functions.at(v, type.gluon1(), type.gluon2()), average, tolerance);
    }

    @Test
    void daughtersFollowTheComponentsAndNeverANegativeOne() {
        Invariants v = new Invariants().of(BranchingKind.FF_EMISSION, 0.1, 0, 0).fromParents(1, 0.2, 0.5);
        PolarisedAntenna antenna = new PolarisedAntenna(AntennaFunctions.sector(1));
        antenna.at(v, false, false, 1, 1);
        // By eqs. (A.2) to (A.4), +++ is 10 - 5, +-+ is 0.9 - 1.25 and -++ is 1.25.
        assertEquals(-0.35, antenna.component(1, -1, 1), 1e-14);
        assertEquals(Map.of(List.of(1, 1, 1), 8000, List.of(-1, 1, 1), 2000), choices(antenna));
    }

    @Test
    void unpolarisedParentIsAveragedOverAndStaysUnpolarised() {
        Invariants v = new Invariants().of(BranchingKind.RF_EMISSION, 1, 0, 0).fromParents(0.8, 0.3, 0.05);
        PolarisedAntenna antenna = new PolarisedAntenna(AntennaFunctions.sector(1));
        double withPositiveJ = 0;
        double average = 0;
        for (int top = -1; top <= 1; top += 2) {
            average += antenna.at(v, false, false, top, -1) / 2;
            withPositiveJ += (antenna.component(1, 1, -1) + antenna.component(-1, 1, -1)) / 2;
        }

        assertEquals(average, antenna.at(v, false, false, UNPOLARISED, -1), 1e-14 * average);

        Map<List<Integer>, Integer> choices = choices(antenna);
        int positive = choices.getOrDefault(List.of(UNPOLARISED, 1, -1), 0);
        assertEquals(DRAWS * withPositiveJ / average, positive, 1); // the spacing of the evenly spread numbers
        assertEquals(DRAWS - positive, choices.get(List.of(UNPOLARISED, -1, -1)));
        assertTrue(positive > 0);
    }

    /** How often each configuration is chosen by evenly spread numbers. */
    private static Map<List<Integer>, Integer> choices(PolarisedAntenna antenna) {
        PartonState state = new PartonState();
        Branching b = new Branching();
        b.one = state.add(0, 0);
        b.two = state.add(0, 0);
        b.j = state.add(0, 0);
        Map<List<Integer>, Integer> counts = new HashMap<>();
        for (int n = 0; n < DRAWS; n++) {
            antenna.polarise(state, b, (n + 0.5) / DRAWS);
            counts.merge(List.of(state.helicity(b.one), state.helicity(b.j), state.helicity(b.two)), 1, Integer::sum);
        }
        return counts;
    }

    private static Invariants randomPoint(AntennaType type, UniformRandomProvider random) {
        Invariants v = new Invariants();
        do {
            double mj = type.kind.change == Change.EMISSION ? 0 : randomMass2(random);
            double m1 = type.kind == BranchingKind.FF_SPLITTING ? mj : type.gluon1() ? 0 : randomMass2(random);
            double m2 = type.kind.splitsSecond() ? mj : type.gluon2() ? 0 : randomMass2(random);
            v.of(type.kind, m1, mj, m2)
                    .fromParents(1, States.logUniform(random, 1e-3, 10), States.logUniform(random, 1e-3, 10));
        } while (!v.isPhysical());
        return v;
    }

    private static double randomMass2(UniformRandomProvider random) {
        return random.nextBoolean() ? 0 : States.logUniform(random, 1e-4, 0.2);
    }
}
