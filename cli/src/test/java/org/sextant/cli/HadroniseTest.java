package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.cli.WrittenEvent.Entry;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** The events of --hadronise, from the real Pythia. */
class HadroniseTest {
    private static final List<Object> W_JETS = List.of(
            "merge", SampleText.path("pp-w", 0), SampleText.path("pp-w", 1), "--merging-scale", 20, "--max-events", 20);

    @TempDir
    Path folder;

    @BeforeEach
    void needsPythia() {
        InstalledPythia.assume();
    }

    @Test
    void threadsAndShardsChangeNoEventAndPythiaChangesNoWeight() throws IOException {
        List<Object> varied = with(W_JETS, "--vary", "mur=2", "--histograms", folder.resolve("w.yoda"));
        Path one = run("one", varied, "--hadronise");
        Path two = run("two", varied, "--hadronise", "--threads", 2);
        Map<Long, String> ofShards = new TreeMap<>();
        for (int i = 1; i <= 3; i++) {
            ofShards.putAll(Written.hepMcEvents(run("shard" + i, varied, "--hadronise", "--shard", i + "/3")));
        }
        Call.of("combine", json("shard1"), json("shard2"), json("shard3"), "--summary", json("sum"));
        Path partons = run("partons", varied, "--tune", "hadron");

        assertArrayEquals(Files.readAllBytes(one), Files.readAllBytes(two));
        assertEquals(Written.hepMcEvents(one), ofShards);
        assertEquals(Files.readString(json("one")), Files.readString(json("sum")));
        assertEquals(weights(partons), weights(one));
        JsonObject summary = Written.json(json("one"));
        assertEquals(Written.json(json("partons")).get("crossSectionPb"), summary.get("crossSectionPb"));
        assertEquals(
                ofShards.size(),
                summary.getAsJsonObject("hadronisation").get("eventsHadronised").getAsInt());
    }

    @ParameterizedTest
    @CsvSource({
        "samples/pp-ttbar/1j.lhe.gz, 6",
        "samples/pp-ttbar-decayed/0j.lhe.gz, 6",
        "samples/ee-jets/1j.lhe.gz, 0",
        "samples-users/dis/01j.lhe.gz, 0",
        "samples-users/stops/01j.lhe.gz, 1000006"
    })
    void eventsAreWholeAndKeepTheInputsHardProcess(String sample, int heavy) throws IOException {
        List<Object> shower = List.of("shower", TestFiles.quick(sample), "--max-events", 8, "--tune", "hadron");
        List<WrittenEvent> partons = WrittenEvent.readAll(run("partons", shower));

        List<WrittenEvent> events = WrittenEvent.readAll(run("hadrons", shower, "--hadronise"));

        assertEquals(8, events.size());
        for (int n = 0; n < events.size(); n++) {
            WrittenEvent event = events.get(n);
            assertConserved(event.withStatus(4), event.withStatus(1));
            assertEquals(List.of(), event.where(p -> p.status() == 1 && (isParton(p) || Math.abs(p.id()) == heavy)));
            assertEquals(momenta(partons.get(n).withStatus(21)), momenta(event.withStatus(21)));
            Predicate<Entry> fromCollision =
                    p -> p.mothers().size() == 2 && p.mothers().get(0).status() == 21;
            assertEquals(momenta(partons.get(n).where(fromCollision)), momenta(event.where(fromCollision)));
            if (heavy != 0) {
                assertTrue(event.where(p -> p.status() == 2 && isBHadron(p)).size() >= 2, "each top gives a b hadron");
            }
        }
    }

    /** A subtraction shares its event's number, and has lost a parton of the hard process. */
    @Test
    void eachContributionOfAUnitarisedEventIsHadronised() throws IOException {
        List<Object> unitary = with(W_JETS, "--unitary", "--tune", "hadron");
        List<String> partons = Files.readAllLines(run("partons", unitary));

        List<String> hadrons = Files.readAllLines(run("hadrons", unitary, "--hadronise"));

        Predicate<String> weight = line -> line.startsWith("W ");
        assertTrue(partons.stream().anyMatch(line -> line.startsWith("W -")));
        assertEquals(
                partons.stream().filter(weight).toList(),
                hadrons.stream().filter(weight).toList());
        Predicate<String> hardParton = line -> line.matches("P \\S+ \\S+ (-?[1-5]|21) .* 23");
        assertEquals(
                partons.stream().filter(hardParton).count(),
                hadrons.stream().filter(hardParton).count());
    }

    @ParameterizedTest
    @CsvSource({
        "samples-users/mlm-w/012j.lhe.gz, --merging-scale=20",
        "samples/pp-z/0j.lhe.gz, --merging-scale=20|--part|--process=p p > e+ e-|--max-jets=1",
        "samples/pp-z/0j.lhe.gz, --merging-scale=20|--unordered",
        "samples/pp-z/0j.lhe.gz, --merging-scale=20|--unweight|--vary=scales"
    })
    void otherOptionsGiveTheWeightsOfThePartonLevel(String sample, String options) throws IOException {
        List<Object> merge =
                with(List.of("merge", TestFiles.quick(sample), "--max-events", 12, "--tune", "hadron"), (Object[])
                        options.split("\\|"));

        Path hadrons = run("hadrons", merge, "--hadronise");

        assertFalse(weights(hadrons).isEmpty());
        assertEquals(weights(run("partons", merge)), weights(hadrons));
        WrittenEvent.readAll(hadrons).forEach(event -> assertConserved(event.withStatus(4), event.withStatus(1)));
    }

    /** MadGraph's lpp is 1 for a proton that breaks up, and 2 for one that stays intact. */
    @Test
    void aProtonThatGivesUpAPhotonStaysIntactOrBreaksUpAsTheCardSays() throws IOException {
        Predicate<Entry> intact = p -> p.status() == 1 && p.id() == 2212 && Math.abs(p.p().get(3) - 6450) < 1e-3;

        WrittenEvent elastic =
                WrittenEvent.readAll(run("elastic", photons(2, 2))).get(0);
        WrittenEvent broken = WrittenEvent.readAll(run("broken", photons(1, 1))).get(0);
        Call mixed = Call.of(photons(2, 1).toArray());

        assertEquals(2, elastic.where(intact).size());
        assertEquals(0, broken.where(intact).size());
        assertConserved(elastic.withStatus(4), elastic.withStatus(1));
        assertConserved(broken.withStatus(4), broken.withStatus(1));
        assertEquals(1, mixed.exitCode());
        assertTrue(mixed.err().contains("the photon of a proton that stays intact"), mixed.err());
    }

    private List<Object> photons(int first, int second) throws IOException {
        Path file =
                Files.writeString(folder.resolve("photons" + first + second + ".lhe"), """
                <LesHouchesEvents version="3.0">
                <header>
                <MGRunCard>
                %d = lpp1
                %d = lpp2
                </MGRunCard>
                </header>
                <init>
                2212 2212 6500 6500 0 0 0 0 -4 1
                1 0.1 1 1
                </init>
                <event>
                4 1 1 100 0.0078 0.118
                22 -1 0 0 0 0 0 0 50 50 0 0 9
                22 -1 0 0 0 0 0 0 -50 50 0 0 9
                13 1 1 2 0 0 30 0 40 50 0 0 9
                -13 1 1 2 0 0 -30 0 -40 50 0 0 9
                </event>
                </LesHouchesEvents>
                """.formatted(first, second));
        return List.of("shower", file, "--hadronise");
    }

    /** With no further scatterings, no photons and no hadrons, all that Pythia may add is the beams' remnants. */
    @Test
    void noPartonOfSextantsRadiatesAgain() throws IOException {
        List<Object> shower = List.of(
                "shower", TestFiles.quick("samples/pp-ttbar-decayed/0j.lhe.gz"), "--max-events", 20, "--tune", "paper");
        Path settings = Files.writeString(folder.resolve("bare.cmnd"), """
                PartonShowers:model = 2
                HEPMCoutput:file = hepmc.gz
                PartonLevel:MPI = off   ! a comment
                TimeShower:QEDshowerByL = off
                HadronLevel:all = on
                """);
        List<WrittenEvent> partons = WrittenEvent.readAll(run("partons", shower));

        List<WrittenEvent> events = WrittenEvent.readAll(
                run("hadrons", shower, "--hadronise", "--settings", settings, "--pythia-set", "HadronLevel:all=off"));

        for (int n = 0; n < events.size(); n++) {
            Predicate<Entry> ours = p -> p.status() == 1 && p.mothers().get(0).status() != 4;
            assertEquals(ids(partons.get(n).withStatus(1)), ids(events.get(n).where(ours)));
        }
    }

    @Test
    void theShortRecordKeepsWhatAnalysesUse() throws IOException {
        List<Object> tops =
                List.of("shower", TestFiles.quick("samples/pp-ttbar/0j.lhe.gz"), "--max-events", 12, "--hadronise");
        List<WrittenEvent> full = WrittenEvent.readAll(run("full", tops, "--histograms", folder.resolve("full.yoda")));

        List<WrittenEvent> brief = WrittenEvent.readAll(
                run("short", tops, "--record", "short", "--histograms", folder.resolve("short.yoda")));

        List<Predicate<Entry>> uses = List.of(
                p -> p.status() == 1 || p.status() == 4 || (p.status() >= 21 && p.status() <= 23),
                p -> p.status() == 2 && (isBHadron(p) || Math.abs(p.id()) == 15 || Math.abs(p.id()) / 100 == 4),
                p -> p.status() == 1 && Math.abs(p.id()) <= 22 && !p.comesFromADecay(),
                p -> p.status() == 1 && p.flight() > 1);
        for (int n = 0; n < full.size(); n++) {
            for (Predicate<Entry> use : uses) {
                assertEquals(
                        momenta(full.get(n).where(use)), momenta(brief.get(n).where(use)));
            }
        }
        assertTrue(Files.size(folder.resolve("short.hepmc")) < 0.5 * Files.size(folder.resolve("full.hepmc")));
        assertEquals(Files.readString(folder.resolve("full.yoda")), Files.readString(folder.resolve("short.yoda")));
    }

    @Test
    void theReportAndTheHistogramsAreAtHadronLevel() throws IOException {
        Path report = folder.resolve("report.html");
        run("partons", W_JETS, "--tune", "hadron", "--histograms", folder.resolve("partons.yoda"));

        Path events =
                run("hadrons", W_JETS, "--hadronise", "--report", report, "--histograms", folder.resolve("h.yoda"));

        assertTrue(Files.readString(report).contains("hadron level"));
        assertFalse(
                Files.readString(folder.resolve("partons.yoda")).equals(Files.readString(folder.resolve("h.yoda"))));
        assertTrue(
                WrittenEvent.readAll(events).stream()
                        .flatMap(event -> event.particles().stream())
                        .anyMatch(
                                p -> p.id() == 22 && Math.abs(p.mothers().get(0).id()) == 11),
                "the positron radiates");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "PartonLevel:MPJ=off|Pythia rejects",
                "spaceshower:ptmaxmatch = 2|would shower the hard system twice",
                "Merging:doKTMerging=on|already merged",
                "HardQCD:all=on|other events than Sextant's"
            })
    void aSettingThatWouldSpoilTheEventsStopsTheRun(String row) {
        String setting = row.substring(0, row.indexOf('|'));
        Path output = folder.resolve("w.hepmc");

        Call call = Call.of(with(W_JETS, "--hadronise", "--threads", 1, "--pythia-set", setting, "-o", output)
                .toArray());

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("'" + setting + "'"), call.err());
        assertTrue(call.err().contains(row.substring(row.indexOf('|') + 1)), call.err());
        assertFalse(Files.exists(output));
    }

    /** With no parton level, Pythia makes no event. */
    @Test
    void aRunThatLosesItsEventsFailsAndSaysWhy() {
        Path output = folder.resolve("w.hepmc");

        Call call =
                Call.of(with(W_JETS, "--hadronise", "--threads", 1, "--pythia-set", "PartonLevel:all=off", "-o", output)
                        .toArray());

        assertEquals(1, call.exitCode());
        assertTrue(call.err().matches("(?s).*Pythia lost (\\d+) of \\1 events, \\S+ pb.*it is empty.*"), call.err());
        assertFalse(Files.exists(output));
    }

    private static void assertConserved(List<Entry> before, List<Entry> after) {
        for (int mu = 0; mu < 4; mu++) {
            assertEquals(WrittenEvent.sum(before, mu), WrittenEvent.sum(after, mu), 1e-6 * WrittenEvent.sum(before, 3));
        }
        assertEquals(charge(before), charge(after));
    }

    private static int charge(List<Entry> particles) {
        return particles.stream()
                .mapToInt(p -> Integer.signum(p.id())
                        * switch (Math.abs(p.id())) {
                            case 211, 321, 2212, 3222 -> 1;
                            case 11, 13, 3112, 3312, 3334 -> -1;
                            default -> 0;
                        })
                .sum();
    }

    private static boolean isParton(Entry p) {
        return Math.abs(p.id()) <= 5 || p.id() == 21;
    }

    private static boolean isBHadron(Entry p) {
        return Math.abs(p.id()) / 100 == 5 || Math.abs(p.id()) / 1000 == 5;
    }

    private static List<Integer> ids(List<Entry> particles) {
        return particles.stream().map(Entry::id).sorted().toList();
    }

    private static List<String> momenta(List<Entry> particles) {
        return particles.stream().map(p -> p.id() + " " + p.p()).sorted().toList();
    }

    private static List<String> weights(Path file) throws IOException {
        return WrittenEvent.readAll(file).stream()
                .map(event -> event.number() + event.weights())
                .toList();
    }

    private Path json(String name) {
        return folder.resolve(name + ".json");
    }

    private Path run(String name, List<Object> command, Object... options) {
        Path events = folder.resolve(name + ".hepmc");
        List<Object> args = with(command, "--seed", 1, "--threads", 1, "-o", events, "--summary", json(name));
        Call call = Call.of(with(args, options).toArray());
        assertEquals(0, call.exitCode(), call.err());
        return events;
    }

    private static List<Object> with(List<Object> command, Object... options) {
        List<Object> args = new ArrayList<>(command);
        args.addAll(List.of(options));
        return args;
    }
}
