package org.sextant.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.event.SampleEvents.EVENTS;
import static org.sextant.event.SampleEvents.W_RUN;
import static org.sextant.event.SampleEvents.protons;
import static org.sextant.event.SampleEvents.stream;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.core.InputException;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.result.Summary;
import org.sextant.merging.internal.run.Execution;

class ContributionsTest {
    private static final RunSettings UNITARY = W_RUN.withUnitary(true);

    private static Path powheg(int jets) {
        return TestFiles.inRepository("examples/samples/pp-w-nlo/" + jets + "j-nlo.lhe.gz");
    }

    private static double positive(List<EventResult> contributions) {
        return contributions.stream()
                .mapToDouble(EventResult::weight)
                .filter(weight -> weight > 0)
                .sum();
    }

    @Test
    void inCkkwLTheyAreTheKeptEvent() {
        EventEngine engine = EventEngine.of(SampleEvents.W);
        List<PartonEvent> events = SampleEvents.of("pp-w", 1);

        for (int i = 0; i < EVENTS; i++) {
            EventResult merged = engine.merge(events.get(i), stream(1, i));
            assertEquals(
                    merged.fate() == EventResult.Fate.KEPT ? List.of(SampleEvents.describe(merged)) : List.of(),
                    engine.contributions(events.get(i), stream(1, i)).stream()
                            .map(SampleEvents::describe)
                            .toList());
        }
    }

    @Test
    void unitarisedOnesAreThoseOfARunOverFiles() {
        List<Path> files = IntStream.rangeClosed(0, 2)
                .mapToObj(jets -> SampleText.path("pp-w", jets))
                .toList();
        Summary run = Execution.run(Planner.plan(Mode.MERGE, files, UNITARY), (done, total) -> {});
        EventEngine engine = EventEngine.of(protons(UNITARY));
        List<PartonEvent> events = SampleEvents.of("pp-w", 2);

        double sum = IntStream.range(0, EVENTS)
                .mapToDouble(i -> positive(engine.contributions(events.get(i), stream(2, i))))
                .sum();

        double expected = run.subtractions().orElseThrow().terms().get(2).positivePb();
        assertEquals(expected, run.facts().files().get(2).crossSectionPb() * sum / EVENTS, 1e-9 * expected);
    }

    @Test
    void aRunAtNloKeepsTheSamePowhegEvents() {
        List<Path> files = List.of(powheg(0), powheg(1), SampleText.path("pp-w", 1), SampleText.path("pp-w", 2));
        Summary run = Execution.run(Planner.plan(Mode.MERGE, files, W_RUN), (done, total) -> {});
        EventEngine engine = EventEngine.of(protons(W_RUN.withNloScale(80.419)).withNlo(1));
        List<PartonEvent> treeLevel = SampleEvents.of("pp-w", 1);

        for (int jets = 0; jets <= 1; jets++) {
            List<String> events = SampleText.read(powheg(jets)).events();
            long kept = 0;
            for (int i = 0; i < EVENTS; i++) {
                kept += engine.powhegContributions(SampleEvents.parse(events.get(i)), jets, stream(jets, i))
                        .size();
                kept += jets == 1
                        ? engine.contributions(treeLevel.get(i), stream(2, i)).size()
                        : 0;
            }
            assertEquals(run.multiplicities().get(jets).eventsKept(), kept);
        }
    }

    @Test
    void theCallsThatGiveOneResultRefuseTheseSchemes() {
        PartonEvent event = SampleEvents.of("pp-w", 1).get(0);

        for (EventSettings settings : List.of(protons(UNITARY), protons(W_RUN).withNlo(0))) {
            EventEngine engine = EventEngine.of(settings);
            String message = assertThrows(InputException.class, () -> engine.merge(event, stream(1, 0)))
                    .getMessage();
            assertTrue(message.contains("'contributions'"), message);
        }
        assertThrows(InputException.class, () -> EventEngine.of(protons(W_RUN).withNlo(1)));
    }
}
