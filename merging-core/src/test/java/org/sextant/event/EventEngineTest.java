package org.sextant.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.event.SampleEvents.EVENTS;
import static org.sextant.event.SampleEvents.W;
import static org.sextant.event.SampleEvents.W_RUN;
import static org.sextant.event.SampleEvents.stream;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.event.EventResult.Fate;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.run.Histories;
import org.sextant.run.Run;

class EventEngineTest {
    private static final EventEngine ENGINE = EventEngine.of(W);

    @Test
    void theSameRandomNumbersGiveWhatARunOverFilesGives() {
        assertAsRun("pp-w", W_RUN, W);

        RunSettings leptons = W_RUN.withProcess("e+ e- > j j")
                .withScaleDefinition(ScaleDefinition.PT)
                .withMergingScale(5);
        assertAsRun("ee-jets", leptons, EventSettings.of(leptons, -11, 11, 45.594, 45.594));
    }

    @Test
    void thatHoldsWithTheRecommendedOptions() {
        RunSettings run = W_RUN.withShower(W_RUN.shower().withUnordered(true)).withAutomaticCorrections();

        assertAsRun("pp-w", run, EventSettings.of(run, 2212, 2212, 6500, 6500));
    }

    /** The engine's random numbers are not the run's here, so the two agree within the vetoes' errors of 2%. */
    @ParameterizedTest
    @CsvSource({"dis, e- p > e- j, 11, 27.5, 920, 5", "gluinos, p p > go go, 2212, 6500, 6500, 100"})
    void mixedBeamsAndNewParticlesMergeAsInARun(
            String name, String process, int idA, double energyA, double energyB, double scale) {
        Path file = TestFiles.quick("samples-users/" + name + "/01j.lhe.gz");
        RunSettings run = W_RUN.withProcess(process)
                .withMergingScale(scale)
                .withMaxJets(1)
                .withJetFlavours(4);
        EventEngine engine = EventEngine.of(
                EventSettings.of(run, idA, 2212, energyA, energyB).withDynamicScales(true));
        List<String> events = SampleText.read(file).events().subList(0, EVENTS);
        int passes = 10;

        double sum = 0;
        for (int n = 0; n < passes * EVENTS; n++) {
            sum += engine.merge(SampleEvents.parse(events.get(n % EVENTS)), SampleEvents.stream(0, n))
                    .weight();
        }

        double samplePb = Double.parseDouble(events.get(0).strip().split("\\s+")[3]);
        double ofRun =
                Run.merge(List.of(file), run.withPasses(passes)).execute().crossSectionPb();
        assertEquals(1, samplePb * sum / (passes * EVENTS) / ofRun, 0.08);
    }

    @Test
    void aHistoryIsThatOfTheHistoryCommand() {
        List<JsonObject> lines = new ArrayList<>();
        Histories.of(List.of(SampleText.path("pp-w", 2)), W_RUN)
                .forEachLine(line -> lines.add(JsonParser.parseString(line).getAsJsonObject()));
        List<PartonEvent> events = SampleEvents.of("pp-w", 2);

        for (int i = 0; i < EVENTS; i++) {
            EventHistory history = ENGINE.history(events.get(i));
            JsonObject line = lines.get(i);
            JsonArray steps = line.getAsJsonArray("steps");
            assertEquals(steps.size(), history.steps().size());
            for (int n = 0; n < steps.size(); n++) {
                JsonObject step = steps.get(n).getAsJsonObject();
                assertEquals(
                        step.get("kind").getAsString(), history.steps().get(n).kind());
                assertEquals(
                        step.get("pt").getAsDouble(), history.steps().get(n).pt());
            }
            assertEquals(line.get("ordered").getAsBoolean(), history.isOrdered());
            assertEquals(line.get("complete").getAsBoolean(), history.isComplete());
            assertEquals(line.get("couplingFactor").getAsDouble(), history.couplingFactor());
            assertEquals(line.get("pdfFactor").getAsDouble(), history.pdfFactor());
            assertEquals(6 - steps.size(), history.born().size());
        }
    }

    @Test
    void threadsThatShareAnEngineGetWhatOneThreadGets() {
        List<PartonEvent> events = SampleEvents.of("pp-w", 1);

        List<List<String>> shared = IntStream.range(0, EVENTS)
                .parallel()
                .mapToObj(i -> SampleEvents.describe(ENGINE.merge(events.get(i), stream(1, i))))
                .toList();

        assertEquals(
                SampleEvents.merge(W, "pp-w", 1).stream()
                        .map(SampleEvents::describe)
                        .toList(),
                shared);
    }

    @Test
    void weighingGivesTheWeightOfMergingAndStopsAtTheMergingScale() {
        EventEngine engine = EventEngine.of(SampleEvents.protons(W_RUN.withScaleDefinition(ScaleDefinition.PT)));
        List<PartonEvent> events = SampleEvents.of("pp-w", 1);
        int kept = 0;

        for (int i = 0; i < EVENTS; i++) {
            EventResult weighed = engine.weigh(events.get(i), stream(1, i));
            assertEquals(engine.merge(events.get(i), stream(1, i)).weight(), weighed.weight());
            if (weighed.fate() == Fate.KEPT) {
                kept++;
                assertEquals(5, weighed.event().size());
                assertEquals(20, weighed.restartScale(4), 1e-12);
            } else {
                assertThrows(NoSuchElementException.class, weighed::event);
            }
        }
        assertTrue(kept > EVENTS / 10);
    }

    @Test
    void aShoweredEventConservesMomentumAndClustersBackToItsBorn() {
        List<PartonEvent> events = SampleEvents.of("pp-w", 0);
        int branchings = 0;

        for (int i = 0; i < 50; i++) {
            EventResult result = ENGINE.shower(events.get(i), stream(0, i));
            PartonEvent event = result.event();
            assertEquals(1, result.weight());
            for (int mu = 0; mu < 4; mu++) {
                int component = mu;
                double balance = IntStream.range(0, event.size())
                        .mapToDouble(n -> event.status(n) * event.momentum(n)[component])
                        .sum();
                assertEquals(0, balance, 1e-7);
            }
            EventHistory history = ENGINE.history(event);
            branchings += history.steps().size();
            assertEquals(event.size() - 4, history.jets());
            assertEquals(events.get(i).momentum(0)[3], history.born().momentum(0)[3], 1e-4);
        }
        assertTrue(branchings > 200);
    }

    @Test
    void faultsAreExplainedAndLeaveTheEngineUsable() {
        String text = SampleText.of("pp-w", 1).events().get(0);
        PartonEvent good = SampleEvents.parse(text);
        PartonEvent openColour = SampleEvents.parse(text.replaceFirst(" 502 ", " 507 "));
        PartonEvent twoJets = SampleEvents.of("pp-w", 2).get(0);
        EventEngine upToOne = EventEngine.of(SampleEvents.protons(W_RUN.withMaxJets(1)));
        EventEngine ofZ = EventEngine.of(SampleEvents.protons(W_RUN.withProcess("p p > e+ e-")));
        EventEngine noScale =
                EventEngine.of(SampleEvents.protons(RunSettings.defaults().withProcess("p p > e+ ve")));
        List<String> before = SampleEvents.describe(ENGINE.merge(good, stream(1, 0)));

        assertFault("colour", () -> ENGINE.merge(openColour, stream(1, 0)));
        assertFault("max-jets is 1", () -> upToOne.merge(twoJets, stream(2, 0)));
        assertFault("not the process", () -> ofZ.history(good));
        assertFault("merging scale", () -> noScale.merge(good, stream(1, 0)));
        assertFault("process is not set", () -> EventEngine.of(SampleEvents.protons(RunSettings.defaults())));
        assertFault("no variations", () -> EventEngine.of(SampleEvents.protons(W_RUN.withMurVariations(List.of(2.0)))));
        assertFault("not supported", () -> EventSettings.of(W_RUN, 2212, 211, 920, 27.5));
        assertFault(
                "2 particles but 1 statuses",
                () -> PartonEvent.of(new int[2], new int[1], new int[2], new int[2][2], new double[2][5], 1, 0.1));
        assertFault(
                "incoming",
                () -> ENGINE.history(
                        PartonEvent.of(new int[0], new int[0], new int[0], new int[0][], new double[0][], 1, 0.1)));

        assertEquals(before, SampleEvents.describe(ENGINE.merge(good, stream(1, 0))));
    }

    static void assertFault(String part, Executable call) {
        String message = assertThrows(InputException.class, call).getMessage();
        assertTrue(message.contains(part), message);
    }

    private static void assertAsRun(String set, RunSettings run, EventSettings settings) {
        List<Path> files = IntStream.rangeClosed(0, 2)
                .mapToObj(n -> SampleText.path(set, n))
                .toList();
        for (MultiplicityResult row : Run.merge(files, run).execute().multiplicities()) {
            List<EventResult> results = SampleEvents.merge(settings, set, row.jets());
            double samplePb = Double.parseDouble(
                    SampleText.of(set, row.jets()).events().get(0).strip().split("\\s+")[3]);
            double meanWeight =
                    results.stream().mapToDouble(EventResult::weight).sum() / EVENTS;

            assertEquals(row.eventsKept(), count(results, Fate.KEPT));
            assertEquals(row.eventsBelowCut(), count(results, Fate.BELOW_CUT));
            assertEquals(1, samplePb * meanWeight / row.crossSectionPb(), 1e-6);
        }
    }

    private static long count(List<EventResult> results, Fate fate) {
        return results.stream().filter(result -> result.fate() == fate).count();
    }
}
