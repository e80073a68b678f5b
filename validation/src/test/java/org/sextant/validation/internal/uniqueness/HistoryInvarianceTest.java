package org.sextant.validation.internal.uniqueness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.history.History;
import org.sextant.validation.internal.synthetic.SyntheticProcess;

/** A history reads momenta, flavours and colour flow, and nothing else of the record. */
class HistoryInvarianceTest {
    private static final List<ShoweredSample> SAMPLES = Stream.of(SyntheticProcess.values())
            .map(process -> ShoweredSample.of(process, 40))
            .toList();

    @Property(tries = 5, seed = "1", shrinking = ShrinkingMode.OFF)
    void theOrderOfTheParticlesChangesNoHistory(@ForAll long seed) {
        Random random = new Random(seed);
        assertInvariant(particles -> shuffled(particles, random), UnaryOperator.identity());
    }

    @Property(tries = 5, seed = "1", shrinking = ShrinkingMode.OFF)
    void theValuesOfTheColourTagsChangeNoHistory(@ForAll long seed) {
        List<Integer> tags = permutation(2000, new Random(seed));
        IntUnaryOperator rename = tag -> tag == 0 ? 0 : 1 + tags.get(tag);
        assertInvariant(
                particles -> particles.stream()
                        .map(p -> relabelled(p, p.mother(), rename))
                        .toList(),
                UnaryOperator.identity());
    }

    @Property(tries = 8, seed = "1", shrinking = ShrinkingMode.OFF)
    void aBoostOfEventAndBeamsChangesNoHistory(@ForAll @DoubleRange(min = -3, max = 3) double rapidity) {
        double factor = Math.exp(rapidity);
        assertInvariant(
                particles -> particles.stream().map(p -> boosted(p, rapidity)).toList(),
                beams -> new Beams(
                        beams.a().id(),
                        beams.b().id(),
                        beams.a().energy() * factor,
                        beams.b().energy() / factor));
    }

    private static void assertInvariant(UnaryOperator<List<Particle>> change, UnaryOperator<Beams> changeBeams) {
        for (ShoweredSample sample : SAMPLES) {
            Beams beams = sample.plan().model().beams();
            assertFalse(sample.events().isEmpty());
            for (Event event : sample.events()) {
                List<History> before = sample.histories(event.particles(), beams);
                List<History> after = sample.histories(change.apply(event.particles()), changeBeams.apply(beams));
                assertEquals(before.size(), after.size());
                for (int system = 0; system < before.size(); system++) {
                    assertSameHistory(
                            before.get(system), after.get(system), sample.plan().process());
                }
            }
        }
    }

    private static void assertSameHistory(History expected, History found, String process) {
        assertEquals(expected.steps(), found.steps(), process);
        for (int i = 1; i <= expected.steps(); i++) {
            assertEquals(expected.kind(i), found.kind(i), process);
            assertEquals(1, Math.sqrt(found.pT2(i) / expected.pT2(i)), PathComparison.TOLERANCE, process);
        }
        double deviation = new StateMatch().deviation(expected.state(0), found.state(0));
        assertEquals(0, deviation, PathComparison.TOLERANCE, process);
    }

    private static List<Particle> shuffled(List<Particle> particles, Random random) {
        List<Integer> order = permutation(particles.size(), random);
        return order.stream()
                .map(particles::get)
                .map(p -> relabelled(p, order.indexOf(p.mother() - 1) + 1, IntUnaryOperator.identity()))
                .toList();
    }

    private static List<Integer> permutation(int size, Random random) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
        Collections.shuffle(order, random);
        return order;
    }

    private static Particle relabelled(Particle p, int mother, IntUnaryOperator rename) {
        int colour = rename.applyAsInt(p.colour());
        int anticolour = rename.applyAsInt(p.anticolour());
        return new Particle(p.id(), p.status(), mother, colour, anticolour, p.px(), p.py(), p.pz(), p.e(), p.mass());
    }

    private static Particle boosted(Particle p, double rapidity) {
        double e = p.e() * Math.cosh(rapidity) + p.pz() * Math.sinh(rapidity);
        double pz = p.pz() * Math.cosh(rapidity) + p.e() * Math.sinh(rapidity);
        return new Particle(
                p.id(), p.status(), p.mother(), p.colour(), p.anticolour(), p.px(), p.py(), pz, e, p.mass());
    }
}
