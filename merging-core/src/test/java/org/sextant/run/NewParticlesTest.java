package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;

/** Coloured particles beyond the Standard Model, from the file to the merged event. */
class NewParticlesTest {
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withPdf("MSTW2008lo").withThreads(1).withSeed(1);
    private static final int NEW = 9_000_006;

    @TempDir
    Path folder;

    /** The Born cross sections are those of the whole samples, in pb. The slices have errors below 10%. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stops           | p p > t1 t1~                            | t1: a colour triplet of spin 0 | 0.1231",
                "gluinos         | p p > go go                             | go: a colour octet of spin 1/2 | 0.2003",
                "gluinos-decayed | p p > go go, go > n1 j j, go > n1 j j | go: a colour octet of spin 1/2 | 0.1858"
            })
    void aSampleMergesToAboutItsBorn(String name, String process, String particle, double born) {
        Run run = Run.merge(List.of(sample(name)), SETTINGS);

        RunResult result = run.execute();

        assertTrue(run.description().toString().contains(process + " (inferred"), run.description()::toString);
        assertTrue(run.description().toString().contains(particle), run.description()::toString);
        assertEquals(2, result.multiplicities().size());
        assertEquals(born, result.crossSectionPb(), 0.3 * born);
    }

    @Test
    void aProcessCanBeGivenByTheParticlesNames() {
        List<Path> files = List.of(sample("gluinos-decayed"));
        RunSettings named = SETTINGS.withProcess("p p > go go, go > j j n1");

        assertEquals(
                Run.merge(files, SETTINGS).execute().crossSectionPb(),
                Run.merge(files, named).execute().crossSectionPb());
    }

    /** With the same random numbers, the two must branch alike, in production and in decay. */
    @ParameterizedTest
    @CsvSource({"pp-ttbar, 0", "pp-ttbar, 1", "pp-ttbar-decayed, 0"})
    void aTopUnderAnotherCodeGivesTheTopsEvents(String set, int maxJets) {
        List<Event> tops = ShoweredEvents.of(merge(set, maxJets, Pdg.TOP, 0), folder.resolve("tops.lhe"));

        List<Event> others = ShoweredEvents.of(merge(set, maxJets, NEW, 2), folder.resolve("others.lhe"));

        assertTrue(tops.size() > 20);
        assertEquals(fingerprints(tops), fingerprints(others));
    }

    @Test
    void theCardsSpinReachesTheShower() {
        Run fermions = merge("pp-ttbar", 0, NEW, 2);
        Run vectors = merge("pp-ttbar", 0, NEW, 3);

        assertTrue(vectors.description().toString().contains("triplet of spin 1 (from QNUMBERS)"));
        assertNotEquals(
                fingerprints(ShoweredEvents.of(fermions, folder.resolve("fermions.lhe"))),
                fingerprints(ShoweredEvents.of(vectors, folder.resolve("vectors.lhe"))));
    }

    @Test
    void aSpinThatNothingGivesIsWarnedOf() {
        assertTrue(merge("pp-ttbar", 0, NEW, 0).warnings().toString().contains("Nothing gives the spin"));
        assertFalse(merge("pp-ttbar", 0, NEW, 1).warnings().toString().contains("spin"));
    }

    @Test
    void cardsThatDisagreeAreRefused() {
        List<Path> files = List.of(renamed("pp-ttbar", 0, NEW, 1), renamed("pp-ttbar", 1, NEW, 2));

        String message = assertThrows(InputException.class, () -> Run.merge(files, SETTINGS))
                .getMessage();

        assertTrue(message.contains("another spin or colour"), message);
    }

    @Test
    void aDeclaredSextetIsRefusedByName() {
        Path file = SampleText.read(sample("stops"))
                .inHeader("(?i)(QNUMBERS 1000006 #.*\\s+1 .*\\s+2 .*\\s+3) 3", "$1 6")
                .writeTo(folder.resolve("sextets.lhe"));

        String message = assertThrows(InputException.class, () -> Run.shower(List.of(file), SETTINGS))
                .getMessage();

        assertTrue(message.contains("colour sextet"), message);
    }

    /** Both of a gluino's colour lines must run on into its products, or the output could not be hadronised. */
    @Test
    void aDecayedOctetPassesOnBothItsTags() {
        Run run = Run.shower(List.of(sample("gluinos-decayed")), SETTINGS.withMaxEvents(30));

        for (Event event : ShoweredEvents.of(run, folder.resolve("decayed.lhe"))) {
            List<Particle> particles = event.particles();
            int gluinos = 0;
            for (int n = 0; n < particles.size(); n++) {
                Particle gluino = particles.get(n);
                int place = n + 1;
                List<Particle> products =
                        particles.stream().filter(p -> p.mother() == place).toList();
                if (gluino.id() == 1_000_021) {
                    gluinos++;
                    assertEquals(
                            1,
                            products.stream()
                                    .filter(p -> p.colour() == gluino.colour())
                                    .count());
                    assertEquals(
                            1,
                            products.stream()
                                    .filter(p -> p.anticolour() == gluino.anticolour())
                                    .count());
                    assertEquals(
                            gluino.e(),
                            products.stream().mapToDouble(Particle::e).sum(),
                            1e-5);
                }
            }
            assertEquals(2, gluinos);
        }
    }

    /** A few per cent of gluinos decay through a loop to a gluon, in the same file as those that decay to quarks. */
    @Test
    void aDecayToOneGluonIsAProcessOfItsOwn() {
        SampleText quarks = SampleText.read(sample("gluinos-decayed"));
        SampleText gluons = quarks.slice(0, 60).inEvents(NewParticlesTest::withGluonsForQuarks);
        Run run = Run.merge(List.of(gluons.plus(quarks.slice(60, 150)).writeTo(folder.resolve("both.lhe"))), SETTINGS);

        RunResult result = run.execute();

        assertTrue(
                run.description().toString().contains("go > a n1 g; p p > go go, go > n1 j j"),
                run.description()::toString);
        assertEquals(2, result.multiplicities().size());
        assertEquals(0.1858, result.crossSectionPb(), 0.3 * 0.1858);
    }

    /** As a graviton or a scalar octet does. Here it is the Z that the example events list. */
    @Test
    void aResonanceMayDecayToGluonsAndToQuarksInOneFile() {
        SampleText quarks = SampleText.of("ee-jets", 0).slice(0, 80);
        SampleText gluons = quarks.slice(0, 40)
                .inEvents("(?m)^ +[1-5](  1 +\\d +\\d +501) +0 ", " 21$1 502 ")
                .inEvents("(?m)^ +-[1-5](  1 +\\d +\\d) +0 +501 ", " 21$1 502 501 ");
        Path file = gluons.plus(quarks.slice(40, 80)).writeTo(folder.resolve("graviton.lhe"));

        assertTrue(gluons.events().stream().allMatch(event -> event.contains("502 501")));
        assertEquals(
                80,
                Run.shower(List.of(file), SETTINGS)
                        .execute()
                        .multiplicities()
                        .get(0)
                        .eventsKept());
    }

    /** Turns each decay's u quark into a gluon with both tags, and its antiquark into a photon. */
    private static String withGluonsForQuarks(String event) {
        return event.replaceAll(
                "(?m)^ +2(  1 +[3-9] +\\d +\\d+) +0( .*\\n) +-2(  1 +\\d +\\d) +0 +(\\d+)", " 21$1 $4$2 22$3 0 0");
    }

    private Run merge(String set, int maxJets, int id, int spinStates) {
        List<Path> files = maxJets == 0
                ? List.of(renamed(set, 0, id, spinStates))
                : List.of(renamed(set, 0, id, spinStates), renamed(set, 1, id, spinStates));
        return Run.merge(files, SETTINGS.withScaleDefinition(ScaleDefinition.PT).withMergingScale(40));
    }

    /** A sample of tops with another code, which the card declares unless there are no spin states. */
    private Path renamed(String set, int jets, int id, int spinStates) {
        SampleText text = SampleText.read(TestFiles.quick("samples/" + set + "/" + jets + "j.lhe.gz"))
                .slice(0, 60)
                .inEvents("(?m)^(\\s*-?)6(\\s+[12]\\s+\\d+\\s+\\d+\\s)", "$1" + id + "$2");
        String block = "Block QNUMBERS " + id + "\n 1 2\n 2 " + spinStates + "\n 3 3\n 4 1\n";
        return (spinStates == 0 ? text : text.inHeader("</slha>", block + "</slha>"))
                .writeTo(folder.resolve(id + "-" + spinStates + "-" + jets + ".lhe"));
    }

    private static List<String> fingerprints(List<Event> events) {
        return events.stream()
                .map(event -> event.weight() + " "
                        + event.particles().stream().map(Particle::e).sorted().toList())
                .toList();
    }

    private static Path sample(String name) {
        return TestFiles.quick("samples-users/" + name + "/01j.lhe.gz");
    }
}
