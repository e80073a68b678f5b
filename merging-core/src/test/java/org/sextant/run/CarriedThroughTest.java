package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.RunSettings;
import org.sextant.run.WrittenEvent.Entry;

/** The property: what the input says of a particle that the shower did not touch can be read from each output. */
class CarriedThroughTest {
    private static final int EVENTS = 25;
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withSeed(1).withThreads(1).withMaxEvents(EVENTS);

    /** Relative to the collision's energy. The zoo's coarsest file balances to 1e-4 GeV. */
    private static final double ROUNDING = 1e-6;

    /** The files of the zoo that cannot be showered; {@code ZooTest} gives the reasons. */
    private static final Set<String> REFUSED = ZooTest.NOT_SHOWERED.keySet();

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "merging-core/src/test/resources/carried/higgs-to-taus-1j.lhe.gz",
                "merging-core/src/test/resources/carried/long-lived-decayed.lhe.gz",
                "merging-core/src/test/resources/carried/long-lived-undecayed.lhe.gz",
                "merging-core/src/test/resources/carried/isr-photons.lhe.gz",
                "merging-core/src/test/resources/carried/odd-decays.lhe",
                "merging-core/src/test/resources/carried/two-processes.lhe",
                "examples/samples/ee-jets/2j.lhe.gz",
                "examples/samples/pp-w/2j.lhe.gz",
                "validation/quick/samples/pp-ttbar/1j.lhe.gz",
                "validation/quick/samples/pp-ttbar-decayed/0j.lhe.gz"
            })
    void holdsForEachKindOfEvent(String file) throws IOException {
        check(TestFiles.inRepository(file));
    }

    @TestFactory
    Stream<DynamicTest> holdsForTheWholeZoo() throws IOException {
        return Files.readAllLines(TestFiles.shared("lhe-zoo/expected.tsv")).stream()
                .skip(1)
                .map(row -> row.substring(0, row.indexOf('\t')))
                .filter(name -> !REFUSED.contains(name))
                .map(name -> DynamicTest.dynamicTest(name, () -> check(TestFiles.shared("lhe-zoo/" + name))));
    }

    private void check(Path file) throws IOException {
        Run run = Run.shower(List.of(file), SETTINGS);
        Map<Long, WrittenEvent> lhe = write(run, "out.lhe");
        Map<Long, WrittenEvent> hepMc3 = write(run, "out.hepmc");
        Map<Long, WrittenEvent> hepMc2 = write(run, "out.hepmc2");
        try (LheReader reader = LheReader.open(file);
                LheReader output = LheReader.open(folder.resolve("out.lhe"))) {
            checkHeader(reader.header(), output.header());
            EventBatch batch = Objects.requireNonNull(reader.nextBatch(EVENTS));
            assertEquals(batch.size(), lhe.size());
            for (int i = 0; i < batch.size(); i++) {
                Event input = batch.parse(i);
                WrittenEvent graph = Objects.requireNonNull(hepMc3.get(i + 1L));
                checkLhe(input, Objects.requireNonNull(lhe.get(i + 1L)));
                checkHardProcess(input, graph, reader.header());
                checkDecays(input, graph, Objects.requireNonNull(lhe.get(i + 1L)));
                checkSame(graph, Objects.requireNonNull(hepMc2.get(i + 1L)));
            }
        }
    }

    private Map<Long, WrittenEvent> write(Run run, String name) throws IOException {
        run.writeEvents(folder.resolve(name));
        return WrittenEvent.read(folder.resolve(name));
    }

    private static void checkHeader(LheHeader input, LheHeader output) {
        assertEquals(input.beams(), output.beams());
        assertEquals(input.cards().slha(), output.cards().slha());
        assertEquals(input.cards().runCard(), output.cards().runCard());
        assertEquals(input.cards().processCard(), output.cards().processCard());
        input.cards()
                .rest()
                .lines()
                .forEach(line -> assertTrue(output.cards().rest().contains(line.strip()), line));
        if (input.beams().hadrons() == 2 && input.pdfSetA() > 0) {
            assertEquals(List.of(input.pdfSetA(), input.pdfSetB()), List.of(output.pdfSetA(), output.pdfSetB()));
        }
    }

    private static void checkLhe(Event input, WrittenEvent output) {
        assertEquals(input.processId(), output.processId);
        assertEquals(tree(input.particles(), -1), lheTree(output.withStatus(-1).get(0).children));
        assertArrayEquals(sum(output.withStatus(-1)), sum(output.withStatus(1)), tolerance(input));
        for (Entry resonance : output.withStatus(2)) {
            assertArrayEquals(resonance.p, sum(resonance.children), tolerance(input));
            assertEquals(resonance.colour - resonance.anticolour, netColour(resonance.children));
            double mass = resonance.mass;
            assertTrue(input.particles().stream()
                    .anyMatch(given -> given.id() == resonance.id && Math.abs(given.mass() / mass - 1) < 1e-4));
        }
    }

    /** The collision is the input's to the last digit, less what the beams gave up before it. */
    private static void checkHardProcess(Event input, WrittenEvent output, LheHeader header) {
        assertEquals(input.processId(), output.processId);
        List<Entry> incoming = output.withStatus(21);
        List<Entry> outgoing = incoming.get(0).children;
        assertEquals(2, incoming.size());
        assertArrayEquals(sum(incoming), sum(outgoing), tolerance(input));
        for (Entry entry : Stream.concat(incoming.stream(), outgoing.stream()).toList()) {
            int status = Map.of(21, -1, 22, 2, 23, 1).getOrDefault(entry.status, 0);
            assertTrue(input.particles().stream()
                    .anyMatch(given -> given.status() == status
                            && given.id() == entry.id
                            && given.spin() == entry.spin
                            && Math.abs(given.pz() - entry.p[2]) <= 1e-14 * given.e()));
        }
        assertEquals(partons(input.particles()), partonIds(output.withStatus(23)));
        assertEquals(header.beams().hasHadron() ? 9 : 0, output.pdf.length);
        for (int side = 0; side < 2 && output.pdf.length > 0; side++) {
            assertEquals(incoming.get(side).id, output.pdf[side]);
            assertEquals(incoming.get(side).p[3] / header.beams().side(side).energy(), output.pdf[2 + side], 1e-12);
        }
    }

    /** After the shower, HepMC has the particles of the Les Houches file, and each decay where its flight ends. */
    private static void checkDecays(Event input, WrittenEvent output, WrittenEvent lhe) {
        assertEquals(describe(lhe.withStatus(1)), describe(output.withStatus(1)));
        List<Entry> top = new ArrayList<>(output.withStatus(21).get(0).children);
        output.withStatus(4).forEach(beam -> top.addAll(beam.children));
        top.removeIf(entry -> entry.status == 21 || entry.status == 41);
        assertEquals(tree(input.particles(), -1), hepMcTree(top));
        for (Entry entry : output.entries.values()) {
            assertEquals(entry.status == 1, entry.children.isEmpty());
            assertEquals(entry.status == 4, entry.parents.isEmpty());
            boolean decays = Set.of(2, 22, 52, 62).contains(entry.status) && !isCopied(entry);
            if (decays) {
                assertArrayEquals(entry.p, sum(entry.children), tolerance(input));
            }
            for (Entry child : entry.children) {
                double flight = decays ? entry.lifetime / entry.mass : 0;
                double[] end = IntStream.range(0, 4)
                        .mapToDouble(k -> entry.start[k] + flight * entry.p[k])
                        .toArray();
                assertArrayEquals(end, child.start, 1e-12 * end[3]);
            }
        }
    }

    private static void checkSame(WrittenEvent three, WrittenEvent two) {
        assertEquals(three.processId, two.processId);
        assertArrayEquals(three.pdf, two.pdf);
        assertEquals(three.entries.keySet(), two.entries.keySet());
        three.entries.forEach((number, entry) -> {
            Entry other = Objects.requireNonNull(two.entries.get(number));
            assertEquals(
                    List.of(entry.status, entry.colour, entry.anticolour),
                    List.of(other.status, other.colour, other.anticolour));
            assertEquals(momenta(List.of(entry)), momenta(List.of(other)));
            assertEquals(momenta(entry.parents), momenta(other.parents));
            assertArrayEquals(entry.start, other.start);
            double length = Math.hypot(Math.hypot(entry.p[0], entry.p[1]), entry.p[2]);
            double along = Math.cos(other.angles[0]) * entry.p[2]
                    + Math.sin(other.angles[0])
                            * (Math.cos(other.angles[1]) * entry.p[0] + Math.sin(other.angles[1]) * entry.p[1]);
            assertFalse(Math.abs(entry.spin) == 1 && Math.abs(along - entry.spin * length) > 1e-12 * length);
        });
    }

    /** The decays below a line of the input, or below the collision, with all that is said of each but the partons. */
    private static String tree(List<Particle> particles, int resonance) {
        List<String> branches = new ArrayList<>();
        for (int n = 0; n < particles.size(); n++) {
            Particle p = particles.get(n);
            int position = n + 1;
            boolean decayed = p.status() == 2 && particles.stream().anyMatch(q -> q.mother() == position);
            int mother = p.mother() > 0 && particles.get(p.mother() - 1).status() == 2 ? p.mother() - 1 : -1;
            if (mother == resonance && (decayed || p.status() == 1) && !Pdg.isParton(p.id())) {
                branches.add(branch(p.id(), p.spin(), p.lifetime(), tree(particles, n)));
            }
        }
        return branches.stream().sorted().collect(Collectors.joining(" "));
    }

    private static String lheTree(List<Entry> products) {
        return products.stream()
                .filter(entry -> !Pdg.isParton(entry.id))
                .map(entry -> branch(entry.id, entry.spin, entry.lifetime, lheTree(entry.children)))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static String hepMcTree(List<Entry> products) {
        return products.stream()
                .filter(entry -> !Pdg.isParton(entry.id))
                .map(entry -> isCopied(entry) ? entry.children.get(0) : entry)
                .map(entry -> branch(entry.id, entry.spin, entry.lifetime, hepMcTree(entry.children)))
                .sorted()
                .collect(Collectors.joining(" "));
    }

    private static boolean isCopied(Entry entry) {
        return (entry.status == 22 || entry.status == 23) && entry.children.get(0).id == entry.id;
    }

    private static String branch(int id, double spin, double lifetime, String products) {
        return id + "/" + (float) (spin + 0) + "/" + (float) (lifetime + 0) + "(" + products + ")";
    }

    private static List<Integer> partons(List<Particle> particles) {
        return particles.stream()
                .filter(p -> p.status() == 1 && Pdg.isParton(p.id()))
                .map(Particle::id)
                .sorted()
                .toList();
    }

    private static List<Integer> partonIds(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.id)
                .filter(Pdg::isParton)
                .sorted()
                .toList();
    }

    private static List<String> describe(List<Entry> entries) {
        return entries.stream()
                .map(e -> momenta(List.of(e)) + " " + e.colour + " " + e.anticolour + " " + e.spin + " " + e.lifetime)
                .sorted()
                .toList();
    }

    private static List<String> momenta(List<Entry> entries) {
        return entries.stream()
                .map(entry -> entry.id + Arrays.toString(entry.p) + entry.mass)
                .toList();
    }

    /** Tags that join two of the products cancel. */
    private static int netColour(List<Entry> products) {
        return products.stream()
                .mapToInt(entry -> entry.colour - entry.anticolour)
                .sum();
    }

    static double[] sum(List<Entry> entries) {
        return IntStream.range(0, 4)
                .mapToDouble(k -> entries.stream().mapToDouble(e -> e.p[k]).sum())
                .toArray();
    }

    private static double tolerance(Event input) {
        return ROUNDING
                * input.particles().stream()
                        .filter(p -> p.status() == Particle.INCOMING)
                        .mapToDouble(Particle::e)
                        .sum();
    }
}
