package org.sextant.me.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.testing.States;
import org.sextant.me.ModelParameter;
import org.sextant.me.ModelParameters;
import org.sextant.me.internal.point.Point;

/** What the engine answers at the edges of what it covers. */
class CoverageTest {
    private final BerendsGiele engine = Points.engine();
    private final UniformRandomProvider random = States.random(0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u u~ > w+ w-",
                "u u~ > e+ e- a",
                "u u~ > e+ mu-",
                "u u~ > e+ ve",
                "u s~ > e+ ve",
                "u d~ > w- g",
                "u s > d c",
                "u u~ > z h",
                "u u~ > e- e-",
                "e+ e- > mu+ mu-",
                "g g > z g",
                "g g > h h",
                "g g > t t~ h",
                "h > b b~",
                "u u~ > d d~ s s~ c c~"
            })
    void otherProcessesHaveNoMatrixElement(String process) {
        Point point = Points.random(process, random);

        for (int[] flow : Points.flows(point)) {
            assertEquals(Double.NaN, engine.leadingColour(Points.withFlow(point, flow)));
        }
        assertEquals(Double.NaN, engine.fullColourFactor(point));
        assertEquals(Double.NaN, engine.squared(point, 0.1));
    }

    @Test
    void aFlavourMustHaveOneMass() {
        Point point = Points.random("b g > b g", random).chain(2, 3, 1, 0);
        assertTrue(engine.leadingColour(point) > 0);

        assertEquals(Double.NaN, engine.leadingColour(point.set(0, 0, 0, 0, 450)));
    }

    @Test
    void multiplicitiesAreLimited() {
        for (int partons = 7; partons <= 13; partons++) {
            Point point = Points.random("e+ e- > u" + " g".repeat(partons - 2) + " u~", random);
            point.chain(IntStream.range(2, point.size()).toArray());

            assertEquals(partons <= 12, engine.leadingColour(point) > 0);
            assertEquals(partons <= BerendsGiele.MAX_PARTONS_FULL, engine.fullColourFactor(point) > 0);
        }
    }

    @Test
    void aFlowWithNoLeadingTermIsZeroAndAMissingOneIsUnknown() {
        Point point = Points.random("e+ e- > u u~ d d~", random);
        assertEquals(Double.NaN, engine.leadingColour(point));
        assertEquals(0, engine.leadingColour(point.chain(2, 3).chain(4, 5)));
        assertEquals(
                0,
                engine.leadingColour(
                        Points.random("g g > g g", random).chain(0, 1, 0).chain(2, 3, 2)));
    }

    @Test
    void aTopThatCanResonateHasItsWidth() {
        Point pair = Points.random("u u~ > t t~", random);
        Point decay = Points.random("t~ > b~ w-", random);
        Point point = Points.of("u u~ > t b~ w-").chain(2, 0).chain(1, 3);
        IntStream.range(0, 3).forEach(i -> point.setMomentum(i, pair.momentum(i)));
        for (int i = 1; i <= 2; i++) {
            FourVector p = decay.momentum(i).boostFromRestOf(pair.momentum(3), pair.mass(3));
            point.setMomentum(i + 2, p);
        }
        double width = 1e-4;
        BerendsGiele narrow = new BerendsGiele(ModelParameters.defaults().with(ModelParameter.TOP_WIDTH, width));

        // The top pair is unpolarised, and other diagrams are smaller by the width over the mass.
        double production = engine.leadingColour(pair.chain(2, 0).chain(1, 3));
        double expected = production * engine.squared(decay, 0.1) / Math.pow(173 * width, 2);
        assertEquals(1, narrow.leadingColour(point) / expected, 1e-4);
    }

    @Test
    void noPointCausesAnException() {
        int[] codes = {21, 21, 21, 1, -1, 2, -2, 2, -2, 6, -6, 11, -11, 12, 22, 23, 24, -24, 25, 0, -21, 1000021};
        int answered = 0;
        for (int n = 0; n < 200_000; n++) {
            int size = random.nextInt(7);
            int[] ids = random.ints(size, 0, random.nextInt(3, codes.length + 1))
                    .map(k -> codes[k])
                    .toArray();
            Point point = new Point(Math.min(size, random.nextInt(4)), ids);
            for (int i = 0; i < size; i++) {
                point.set(i, random.nextInt(8) == 0 ? random.nextInt(-1, 3) : 0, random.nextDouble(), i, 1);
                point.setHelicity(i, random.nextInt(-1, 10)).chain(i, random.nextInt(-1, size + 1));
            }
            answered += Double.isNaN(engine.leadingColour(point)) ? 0 : 1;
            assertFalse(engine.squared(point, 0.1) < 0);
        }
        assertTrue(answered > 100);
    }

    @Test
    void nothingIsAllocatedOnceThePlansAreMade() {
        List<Point> points = Points.PROCESSES.stream()
                .map(process -> Points.withRandomFlow(Points.random(process, random), engine, random))
                .toList();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = 0;
        for (int pass = 0; pass < 3; pass++) {
            bytes = -threads.getCurrentThreadAllocatedBytes();
            for (int n = 0; n < points.size(); n++) {
                engine.leadingColour(points.get(n));
                engine.fullColourFactor(points.get(n));
            }
            bytes += threads.getCurrentThreadAllocatedBytes();
        }
        assertTrue(bytes < 16L * points.size(), bytes + " bytes");
    }
}
