package org.sextant.event;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.sextant.core.internal.shower.RandomStreams;
import org.sextant.core.testing.SampleText;
import org.sextant.merging.RunSettings;
import org.sextant.merging.ScaleDefinition;

/** The example samples as a generator would hand them over, and the settings that fit them. */
final class SampleEvents {
    static final int EVENTS = 200;

    static final RunSettings W_RUN = RunSettings.defaults()
            .withProcess("p p > e+ ve")
            .withPdf("MSTW2008lo")
            .withSeed(1)
            .withScaleDefinition(ScaleDefinition.KT)
            .withMergingScale(20)
            .withMaxJets(2)
            .withMaxEvents(EVENTS);

    static final EventSettings W = protons(W_RUN);

    private SampleEvents() {}

    static EventSettings protons(RunSettings run) {
        return EventSettings.of(run, 2212, 2212, 6500, 6500);
    }

    static List<PartonEvent> of(String set, int jets) {
        return SampleText.of(set, jets).slice(0, EVENTS).events().stream()
                .map(SampleEvents::parse)
                .toList();
    }

    static PartonEvent parse(String text) {
        List<String> lines = text.lines().toList();
        double[] head = numbers(lines.get(1));
        List<double[]> rows = lines.subList(2, 2 + (int) head[0]).stream()
                .map(SampleEvents::numbers)
                .toList();
        return PartonEvent.of(
                rows.stream().mapToInt(row -> (int) row[0]).toArray(),
                rows.stream().mapToInt(row -> (int) row[1]).toArray(),
                rows.stream().mapToInt(row -> (int) row[2]).toArray(),
                rows.stream().map(row -> new int[] {(int) row[4], (int) row[5]}).toArray(int[][]::new),
                rows.stream().map(row -> Arrays.copyOfRange(row, 6, 11)).toArray(double[][]::new),
                head[3],
                head[5]);
    }

    /** The stream that a run with the seed 1 gives to an event, counted from 0, of this multiplicity's file. */
    static RandomGenerator stream(int jets, int event) {
        return RandomStreams.of(1, jets, 0, event + 1)::nextLong;
    }

    static List<EventResult> merge(EventSettings settings, String set, int jets) {
        EventEngine engine = EventEngine.of(settings);
        List<PartonEvent> events = of(set, jets);
        return IntStream.range(0, EVENTS)
                .mapToObj(i -> engine.merge(events.get(i), stream(jets, i)))
                .toList();
    }

    /** Everything that a result says, for comparing two. */
    static List<String> describe(EventResult result) {
        List<String> lines = new ArrayList<>(List.of(result.fate() + " " + result.weight()));
        for (int i = 0;
                result.fate() == EventResult.Fate.KEPT && i < result.event().size();
                i++) {
            PartonEvent event = result.event();
            lines.add(event.id(i) + " " + event.colour(i) + " " + Arrays.toString(event.momentum(i)));
        }
        return lines;
    }

    private static double[] numbers(String line) {
        return Arrays.stream(line.strip().split("\\s+"))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
