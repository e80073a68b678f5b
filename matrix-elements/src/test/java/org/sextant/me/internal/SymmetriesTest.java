package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.point.Point;

/** Exact laws, each tried on every process of {@link Points#PROCESSES}. The tolerances allow for rounding alone. */
class SymmetriesTest {
    private static final double ROUNDING = 1e-9;

    /** A fixed width in a resonant top's propagator breaks gauge invariance, and with it Lorentz invariance. */
    private static final BerendsGiele ENGINE =
            new BerendsGiele(ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, 0));

    private static Point point(String process, UniformRandomProvider random) {
        return Points.withRandomFlow(Points.random(process, random), ENGINE, random);
    }

    @Property(tries = 2, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void amplitudesVanishWhenAPolarisationIsReplacedByItsMomentum(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (String process : Points.PROCESSES) {
            Point point = Points.random(process, random);
            OpenEngine open = new OpenEngine(point);
            Plan.Sums physical = open.run();
            double[] loaded = open.workspace.clone();
            for (int leg = 0; leg < open.legs.size(); leg++) {
                int id = open.legs.id(leg);
                if (id == Pdg.GLUON || id == Pdg.PHOTON) {
                    System.arraycopy(loaded, 0, open.workspace, 0, loaded.length);
                    for (int state = 0; state < 2; state++) {
                        int slot =
                                id == Pdg.GLUON ? Slots.external(leg, state) : Slots.boson(Boson.VECTOR, 0, 0, state);
                        FourVector p = point.momentum(open.legs.particle(leg));
                        p.scale(1 / p.e());
                        double[] vector = {p.plus, 0, p.minus, 0, p.x, p.y, p.x, -p.y};
                        System.arraycopy(vector, 0, open.workspace, slot, vector.length);
                    }
                    Plan.Sums gauge = open.run();
                    assertEquals(0, gauge.full / physical.full, ROUNDING * ROUNDING, process);
                    assertEquals(0, gauge.leading / physical.leading, ROUNDING * ROUNDING, process);
                }
            }
        }
    }

    /** A massless particle's helicity is invariant too, so some are fixed. */
    @Property(tries = 5, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void nothingDependsOnTheFrame(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (String process : Points.PROCESSES) {
            Point point = point(process, random);
            int last = point.size() - 1;
            if (point.id(last) == Pdg.GLUON) {
                point.setHelicity(last, random.nextBoolean() ? 1 : -1);
            }
            double leading = ENGINE.leadingColour(point);
            double factor = ENGINE.fullColourFactor(point);

            // Two boosts in different directions also rotate.
            for (int boost = 0; boost < 2; boost++) {
                double[] u = random.doubles(3, -2, 2).toArray();
                FourVector frame = new FourVector().setOnShell(u[0], u[1], u[2], 1);
                for (int i = 0; i < point.size(); i++) {
                    point.setMomentum(i, point.momentum(i).boostFromRestOf(frame, 1));
                }
            }

            assertEquals(1, ENGINE.leadingColour(point) / leading, ROUNDING, process);
            assertEquals(1, ENGINE.fullColourFactor(point) / factor, ROUNDING, process);
        }
    }

    /** This exchanges identical gluons and quarks, and moves the root of the recursion. */
    @Property(tries = 5, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void nothingDependsOnTheOrderOfTheParticles(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (String process : Points.PROCESSES) {
            Point point = point(process, random);
            int size = Points.toState(point).size();
            Point other = Points.of(States.reordered(Points.toState(point), States.randomOrder(size, random)));

            assertEquals(1, ENGINE.leadingColour(other) / ENGINE.leadingColour(point), ROUNDING, process);
            assertEquals(1, ENGINE.squared(other, 0.1) / ENGINE.squared(point, 0.1), ROUNDING, process);
        }
    }

    /** Two like quarks with one momentum and one helicity must be antisymmetric in colour; three make a singlet. */
    @Property(tries = 5, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void likeQuarksInOneStateAreAntisymmetricInColour(@ForAll long stream) {
        Point born = Points.random("z > u u~ u~ u~", States.random(stream));
        Point point = Points.of("z > u u u u~ u~ u~");
        for (int i = 1; i <= 3; i++) {
            point.setMomentum(i, born.momentum(1).scale(1.0 / 3)).setHelicity(i, -1);
            point.setMomentum(i + 3, born.momentum(i + 1));
        }
        OpenEngine open = new OpenEngine(point);
        open.run();

        // The flows differ by a permutation of the quarks, so all six amplitudes are equal up to their signs.
        int[] signs =
                Permutations.of(0, 3).stream().mapToInt(Permutations::sign).toArray();
        double square = open.plan.interference(open.workspace, 0, 0);
        assertTrue(square > 0);
        for (int flow = 1; flow < signs.length; flow++) {
            assertEquals(signs[flow], open.plan.interference(open.workspace, 0, flow) / square, ROUNDING);
        }
    }

    @Property(tries = 1, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void theFactorTimesTheSumOverFlowsIsTheFullMatrixElement(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        for (String process : Points.PROCESSES) {
            Point point = Points.random(process, random);
            for (int pass = 0; pass < 2; pass++) {
                double full = Points.sumOverFlows(point, ENGINE) * ENGINE.fullColourFactor(point);
                assertEquals(1, full / Points.full(point, ENGINE), ROUNDING, process);
                point.setHelicity(point.size() - 1, point.id(point.size() - 1) == 12 ? -1 : 1);
            }
        }
    }

    /** Sums use parity and fixed helicities do not, so this compares two calculations. */
    @Property(tries = 2, seed = States.SEED, shrinking = ShrinkingMode.OFF)
    void anUnpolarisedParticleIsTheSumOfItsHelicities(@ForAll long stream) {
        UniformRandomProvider random = States.random(stream);
        BerendsGiele wide = new BerendsGiele(ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, 20));
        for (String process : Points.PROCESSES) {
            Point point = point(process, random);
            int[] all = IntStream.range(0, point.size()).toArray();
            int[] some = {random.nextInt(2), random.nextInt(2, point.size())};

            assertEquals(1, sum(point, all, ENGINE::leadingColour) / ENGINE.leadingColour(point), ROUNDING, process);
            assertEquals(1, sum(point, some, ENGINE::leadingColour) / ENGINE.leadingColour(point), ROUNDING, process);
            assertEquals(1, sum(point, some, p -> Points.full(p, wide)) / Points.full(point, wide), ROUNDING, process);
        }
    }

    private static double sum(Point point, int[] particles, ToDoubleFunction<Point> element) {
        if (particles.length == 0) {
            return element.applyAsDouble(point);
        }
        double sum = 0;
        for (int helicity : Points.helicities(point, particles[0])) {
            point.setHelicity(particles[0], helicity);
            sum += sum(point, Arrays.copyOfRange(particles, 1, particles.length), element);
        }
        point.setHelicity(particles[0], Point.UNPOLARISED);
        return sum;
    }
}
