package org.sextant.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.event.Event;
import org.sextant.core.testing.SampleText;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.run.Execution;

class VariationsTest {
    private static final RunSettings NOMINAL =
            RunSettings.defaults().withPdf("MSTW2008lo").withMergingScale(20);
    private static final List<Double> MUR = List.of(0.5, 2.0);
    private static final List<Double> SCALES = List.of(15.0, 30.0);

    @ParameterizedTest
    @CsvSource({"KT, 5, 0", "PT, 4, 0", "KT, 3, 1"})
    void eachMergingScalesEventsAreThoseOfARunWithThatScaleAlone(ScaleDefinition definition, int flavours, int mec) {
        RunSettings plain = NOMINAL.withScaleDefinition(definition)
                .withJetFlavours(flavours)
                .withCorrections(mec)
                .withMaxEvents(200);
        RunSettings varied = plain.withMurVariations(MUR).withMergingScaleVariations(SCALES);

        assertEquals(events(plain, 0), events(varied, 0));
        assertEquals(events(plain.withMergingScale(15), 0), events(varied, 3));
        assertEquals(events(plain.withMergingScale(30), 0), events(varied, 4));
    }

    @Test
    void theSummaryNamesThem() {
        RunResult result = Run.merge(
                        samples("pp-w", 1),
                        NOMINAL.withMaxEvents(20).withMurVariations(MUR).withMergingScaleVariations(SCALES))
                .execute();

        assertEquals(
                List.of("MUR=0.5__MUF=1", "MUR=2__MUF=1", "TMS=15", "TMS=30"),
                result.variations().stream().map(VariationResult::name).toList());
    }

    @Test
    void aRenormalisationWeightGivesTheRateOfQuietEventsInADedicatedRun() {
        RunSettings settings = NOMINAL.withMergingScale(4).withPasses(30);
        List<Path> files = samples("ee-jets", 1);
        List<Event> weighted = events(files, settings.withMurVariations(List.of(0.5)), 1);
        List<Event> dedicated =
                events(files, settings.withSeed(2).withShower(settings.shower().with(ShowerParameter.MUR, 0.5)), 0);
        List<Event> nominal = events(files, settings.withSeed(3), 0);

        double error = Math.sqrt(withFewPartons(weighted, 2) + withFewPartons(dedicated, 2));
        assertEquals(withFewPartons(dedicated, 1), withFewPartons(weighted, 1), 4 * error);
        assertTrue(Math.abs(withFewPartons(dedicated, 1) - withFewPartons(nominal, 1)) > 4 * error);
    }

    @Test
    void aShowersWeightsAverageToOne() {
        RunResult result = Run.shower(samples("pp-w", 0), NOMINAL.withPasses(4).withMurVariations(MUR))
                .execute();

        assertEquals(2, result.variations().size());
        for (VariationResult variation : result.variations()) {
            assertEquals(result.crossSectionPb(), variation.crossSectionPb(), 4 * variation.crossSectionErrorPb());
            assertTrue(variation.crossSectionErrorPb() > 2 * result.crossSectionErrorPb());
        }
    }

    @Test
    void aHighFloorStillKeepsAShowersCrossSection() {
        RunSettings settings = NOMINAL.withShower(NOMINAL.shower().with(ShowerParameter.MUR_FLOOR, 100))
                .withMurVariations(List.of(0.2))
                .withPasses(10);

        RunResult result = Run.shower(samples("pp-w", 0), settings).execute();

        VariationResult variation = result.variations().get(0);
        assertEquals(result.crossSectionPb(), variation.crossSectionPb(), 4 * variation.crossSectionErrorPb());
    }

    @Test
    void cutsThatBiteAtAVariedScaleAloneAreReported() {
        RunSettings settings = NOMINAL.withScaleDefinition(ScaleDefinition.PT).withMergingScale(30);

        List<String> sound = Run.merge(samples("pp-w", 1), settings.withMergingScaleVariations(List.of(20.0)))
                .execute()
                .warnings();
        List<String> bitten = Run.merge(samples("pp-w", 1), settings.withMergingScaleVariations(List.of(40.0, 5.0)))
                .execute()
                .warnings();

        assertEquals(List.of(), sound);
        assertTrue(bitten.get(0).contains("lowest varied merging scale"), bitten.toString());
    }

    @Test
    void mergingScalesThatCannotBeServedAreRefused() {
        List<Path> files = samples("pp-w", 1);
        RunSettings varied = NOMINAL.withMergingScaleVariations(SCALES);

        assertRefused("own cut", () -> Run.merge(files, NOMINAL.withMergingScaleVariations(List.of(5.0))));
        assertRefused("no merging scale", () -> Run.shower(files, varied));
        assertRefused("stop at", () -> Run.merge(files, varied.withStopAtMergingScale(true)));
    }

    private static void assertRefused(String cause, Runnable call) {
        String message = assertThrows(InputException.class, call::run).getMessage();
        assertTrue(message.contains(cause), message);
    }

    /** The sum of a power of the weights, over the events that radiated little. */
    private static double withFewPartons(List<Event> events, int power) {
        return events.stream()
                .filter(event -> event.particles().size() < 11)
                .mapToDouble(event -> Math.pow(event.weight(), power))
                .sum();
    }

    private static List<Event> events(RunSettings settings, int weight) {
        return events(samples("pp-w", 2), settings, weight);
    }

    /** The events for which one weight is not zero, with that weight. */
    private static List<Event> events(List<Path> files, RunSettings settings, int weight) {
        List<Event> events = new ArrayList<>();
        Execution.run(Planner.plan(Mode.MERGE, files, settings), (done, all) -> {}, new EventSink<List<Event>>() {
            @Override
            public List<Event> newBatch() {
                return new ArrayList<>();
            }

            @Override
            public void add(List<Event> batch, ShoweredEvent event) {
                if (event.weights[weight] != 0) {
                    batch.add(new Event(event.toEvent().particles(), event.weights[weight], 0, 0, 0));
                }
            }

            @Override
            public void commit(List<Event> batch, CrossSection soFar) {
                events.addAll(batch);
            }
        });
        assertTrue(events.size() > 100);
        return events;
    }

    private static List<Path> samples(String set, int maxJets) {
        return IntStream.rangeClosed(0, maxJets)
                .mapToObj(jets -> SampleText.path(set, jets))
                .toList();
    }
}
