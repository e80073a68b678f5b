package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.ZstdInputStream;
import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;

/** Interleaving, {@code --events}, {@code --unweight} and the default seed, as a reader of the output sees them. */
class FairSampleTest {
    private static final SampleText BORN = SampleText.of("ee-jets", 0);
    private static final SampleText JET = SampleText.of("ee-jets", 1);
    private static final int WEIGHT_FIELD = 2;

    @TempDir
    Path folder;

    private record Seen(long number, double[] weights, double runningPb, long gluons) {
        double weight() {
            return weights[0];
        }
    }

    private record Result(List<Seen> events, JsonObject summary, Call call, String text) {
        double pb() {
            return summary.get("crossSectionPb").getAsDouble();
        }

        double sum() {
            return events.stream().mapToDouble(Seen::weight).sum();
        }
    }

    @Test
    void everyStretchHasEachFileInProportionEvenASmallOne() throws IOException {
        Result run = run("shower", write("a", BORN.slice(0, 200)), write("b", JET.slice(0, 10)));

        assertInProportion(run.events, 200, 10, 1);
    }

    @Test
    void theFirstHalfOfAMergedFileHasBothMultiplicities() throws IOException {
        Path files = Summarised.userFile("sorted-output");

        Result run = run("merge", files.resolve("0j.lhe"), files.resolve("1j.lhe"), "--seed", 1);

        // Event n of the one file and event n of the other, which has the number n + 10, are read together.
        List<Long> places =
                run.events.stream().map(event -> (event.number - 1) % 10).toList();
        assertEquals(places.stream().sorted().toList(), places);
        assertEquals(
                2,
                run.events.stream()
                        .limit(run.events.size() / 2)
                        .map(event -> event.number > 10)
                        .distinct()
                        .count());
    }

    @Test
    void twoJobsOfOneProductionGetDifferentSeeds() throws IOException {
        Path jobs = Summarised.userFile("same-seed");

        assertNotEquals(
                run("shower", jobs.resolve("job1.lhe")).summary.get("seed"),
                run("shower", jobs.resolve("job2.lhe")).summary.get("seed"));
    }

    @Test
    void aFileThatIsSortedByMultiplicityIsInterleavedToo() throws IOException {
        Result run = run("shower", write("sorted", BORN.slice(0, 150).plus(JET.slice(0, 50))));

        assertInProportion(run.events, 150, 50, 1);
    }

    @Test
    void aWellMixedFileKeepsItsOrder() throws IOException {
        SampleText mixed = BORN.slice(0, 0);
        for (int i = 0; i < 20; i++) {
            mixed = mixed.plus(BORN.slice(2 * i, 2 * i + 2)).plus(JET.slice(i, i + 1));
        }

        List<Long> numbers = run("shower", write("mixed", mixed)).events.stream()
                .map(Seen::number)
                .toList();

        assertEquals(numbers.stream().sorted().toList(), numbers);
    }

    /** Each of the 32 lanes may be one event ahead or behind, but their phases are spread, so they seldom all are. */
    @Test
    void moreFilesThanCanBeOpenAreStillInProportion() throws IOException {
        List<Object> call = new ArrayList<>(List.of("shower"));
        for (int i = 0; i < 30; i++) {
            call.add(write("a" + i, BORN.slice(4 * i, 4 * i + 4)));
            call.add(write("b" + i, JET.slice(2 * i, 2 * i + 2)));
        }

        assertInProportion(run(call.toArray()).events, 120, 60, 5);
    }

    @Test
    void aReaderThatStopsEarlyFindsTheWholeCrossSection() throws IOException {
        Result run = run("shower", write("a", BORN.slice(0, 100)), "--passes", 10);

        assertEquals(1, run.events.get(0).runningPb / run.pb(), 1e-9);
    }

    /** A plain shower keeps the files' cross sections, so their sum is known however few events are read. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7, 300})
    void aLimitedRunHasTheCrossSectionOfAllItsFiles(int events) throws IOException {
        Path born = write("a", weighted(BORN.slice(0, 200), i -> 1 + i % 3));
        Path jet = write("b", JET.slice(0, 3));
        double whole = run("shower", born, jet).pb();

        Result run = run("shower", born, jet, "--events", events, "--passes", 5);

        assertEquals(events, run.events.size());
        assertEquals(1, run.pb() / whole, 1e-12);
        assertEquals(1, run.sum() / whole, 1e-12);
    }

    @Test
    void aLimitedMergingWritesTheFirstEventsOfTheWholeRun() throws IOException {
        Object[] merge = {"merge", write("a", BORN.slice(0, 200)), write("b", JET.slice(0, 200)), "--passes", 3};
        Result whole = run(merge);

        Result run = run(with(merge, "--events", 300, "--threads", 3));

        assertEquals(
                whole.events.stream()
                        .limit(300)
                        .map(e -> List.of(e.number, e.gluons))
                        .toList(),
                run.events.stream().map(e -> List.of(e.number, e.gluons)).toList());
        assertEquals(1, run.sum() / run.pb(), 1e-12);
        assertEquals(
                whole.pb(), run.pb(), 3 * run.summary.get("crossSectionErrorPb").getAsDouble());
        assertEquals(run.text, run(with(merge, "--events", 300, "--threads", 1)).text);
    }

    @Test
    void tooLittleInputAndFilesThatAreNotReachedAreNamed() throws IOException {
        Path born = write("a", BORN.slice(0, 5));
        Path jet = write("b", JET.slice(0, 5));

        assertTrue(run("shower", born, "--events", 9).call.err().contains("only 5 of the 9 events"));
        assertTrue(run("shower", born, jet, "--events", 1).call.err().contains("before it reached " + jet));
    }

    @Test
    void unweightingAcceptsInProportionToTheWeightAndKeepsSignsAndVariations() throws IOException {
        // In each four events, the weights are 4, 2, 1 and -1.
        Path file = write("a", weighted(BORN.slice(0, 200), i -> i % 4 == 3 ? -1 : 4 >> (i % 4)));
        Result whole = run("shower", file, "--passes", 4, "--vary", "mur=2");

        Result run = run("shower", file, "--passes", 4, "--vary", "mur=2", "--unweight");

        long[] accepted = new long[4];
        double size = Math.abs(run.events.get(0).weight());
        for (Seen event : run.events) {
            Seen before = whole.events.get((int) event.number - 1);
            accepted[(int) (event.number - 1) % 4]++;
            assertEquals(Math.copySign(size, before.weight()), event.weight());
            assertEquals(before.weights[1] / before.weight(), event.weights[1] / event.weight(), 1e-12);
        }
        assertEquals(200, accepted[0]);
        assertEquals(100, accepted[1], 3 * Math.sqrt(200 * 0.5 * 0.5));
        assertEquals(100, accepted[2] + accepted[3], 3 * Math.sqrt(400 * 0.25 * 0.75));
        assertEquals(1, run.sum() / whole.pb(), 1e-12);
        assertEquals(
                run.events.size() / 800.0,
                run.summary.getAsJsonObject("unweighting").get("efficiency").getAsDouble());
        assertTrue(run.call.out().contains("an efficiency of"), run.call.out());
    }

    @Test
    void equalWeightsAreAllAcceptedAndAHugeOneIsNotClipped() throws IOException {
        assertEquals(
                50,
                run("shower", write("a", BORN.slice(0, 50)), "--unweight")
                        .events
                        .size());

        Result run = run("shower", write("b", weighted(BORN.slice(0, 200), i -> i == 150 ? 1e9 : 1)), "--unweight");

        assertEquals(List.of(151L), run.events.stream().map(Seen::number).toList());
        assertEquals(1, run.sum() / run.pb(), 1e-12);
        assertTrue(run.call.err().contains("accepted under 1%"), run.call.err());
    }

    @Test
    void anUnweightedMergingStopsAtTheNumberAskedFor() throws IOException {
        Object[] merge = {"merge", write("a", BORN.slice(0, 200)), write("b", JET.slice(0, 200)), "--passes", 9};

        Result run = run(with(merge, "--unweight", "--events", 250, "--threads", 2));

        assertEquals(250, run.events.size());
        run.events.forEach(event -> assertEquals(1, 250 * event.weight() / run.pb(), 1e-12));
        assertFalse(run.call.err().contains("Warning"), run.call.err());
    }

    @Test
    void anEventAndItsSubtractionStayTogetherAtTheLimit() throws IOException {
        Object[] merge = {"merge", write("a", BORN.slice(0, 20)), write("b", JET.slice(0, 20)), "--unitary"};
        List<Long> whole = run(merge).events.stream().map(Seen::number).toList();
        int firstPair = IntStream.range(3, whole.size())
                .filter(n -> whole.get(n).equals(whole.get(n - 1)))
                .findFirst()
                .orElseThrow();

        Result run = run(with(merge, "--events", firstPair));

        assertEquals(
                whole.subList(0, firstPair + 1),
                run.events.stream().map(Seen::number).toList());
        assertEquals(1, run.sum() / run.pb(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x.hepmc.gz", "x.lhe.gz", "x.hepmc.zst", "x.lhe.zst"})
    void compressedOutputIsThePlainTextAndDoesNotDependOnTheThreads(String name) throws IOException {
        Object[] shower = {"shower", SampleText.path("ee-jets", 0), SampleText.path("ee-jets", 1), "--max-events", 150};
        Path file = folder.resolve(name);
        Path plain = folder.resolve(name.substring(0, name.lastIndexOf('.')));
        Call.of(with(shower, "-o", plain));
        Call.of(with(shower, "-o", file, "--threads", 1));
        byte[] bytes = Files.readAllBytes(file);

        Call.of(with(shower, "-o", file, "--threads", 5));

        assertArrayEquals(bytes, Files.readAllBytes(file));
        InputStream stored = new ByteArrayInputStream(bytes);
        try (InputStream text = name.endsWith(".gz") ? new GZIPInputStream(stored) : new ZstdInputStream(stored)) {
            assertArrayEquals(Files.readAllBytes(plain), text.readAllBytes());
        }
    }

    @Test
    void optionsThatCannotWorkTogetherAreRefusedByName() {
        Path born = write("a", BORN.slice(0, 5));

        assertTrue(
                Call.of("shower", born, "--events", 2, "--shard", "1/2").err().contains("--events cannot"));
        assertTrue(Call.of("merge", born, "--unweight", "--vary", "merging-scale=9")
                .err()
                .contains("--unweight cannot"));
    }

    /** Independent samples of 100 have a correlation of 0 +- 0.1. */
    @Test
    void jobsOnDifferentFilesAreIndependentUnlessTheyAreGivenOneSeed() throws IOException {
        Path first = write("a", BORN.slice(0, 100));
        Path second = write("b", BORN.slice(100, 200));

        assertEquals(0, correlation(run("shower", first), run("shower", second)), 0.3);
        assertTrue(correlation(run("shower", first, "--seed", 1), run("shower", second, "--seed", 1)) > 0.5);
    }

    @Test
    void theDefaultSeedFollowsTheMomentaAndNotTheirSpelling() throws IOException {
        SampleText events = BORN.slice(0, 20);
        SampleText shorter = events.inEvents(event -> Pattern.compile("[-+]\\d\\.\\d{10}e[-+]\\d\\d")
                .matcher(event)
                .replaceAll(number -> String.format(Locale.ROOT, "%.8E", Double.parseDouble(number.group())))
                .replace("\n", "\r\n"));
        Result run = run("shower", write("a", events));
        long seed = run.summary.get("seed").getAsLong();

        assertNotEquals(events.events(), shorter.inEvents("\r", "").events());
        assertEquals(
                seed, run("shower", write("b", shorter)).summary.get("seed").getAsLong());
        assertTrue(run.call.out().contains(seed + " (from the events' momenta)"), run.call.out());
        assertEquals(run.text, run("shower", write("a", events), "--seed", seed).text);
    }

    /** The events of the first kind have the lower numbers. */
    private static void assertInProportion(List<Seen> events, int first, int second, double slack) {
        assertEquals(
                first + second, events.stream().map(Seen::number).distinct().count());
        int seen = 0;
        for (int n = 1; n <= events.size(); n++) {
            seen += events.get(n - 1).number > first ? 1 : 0;
            assertEquals((double) n * second / (first + second), seen, slack, "in the first " + n);
        }
    }

    private static double correlation(Result a, Result b) {
        return new PearsonsCorrelation()
                .correlation(
                        a.events.stream().mapToDouble(Seen::gluons).toArray(),
                        b.events.stream().mapToDouble(Seen::gluons).toArray());
    }

    private static SampleText weighted(SampleText sample, IntToDoubleFunction weight) {
        AtomicInteger next = new AtomicInteger();
        return sample.inEvents(event -> new SampleText("", List.of(event))
                .withEventField(WEIGHT_FIELD, weight.applyAsDouble(next.getAndIncrement()))
                .events()
                .get(0));
    }

    private Path write(String name, SampleText sample) {
        return sample.writeTo(folder.resolve(name + ".lhe"));
    }

    private static Object[] with(Object[] words, Object... more) {
        return Stream.concat(Arrays.stream(words), Arrays.stream(more)).toArray();
    }

    private Result run(Object... words) throws IOException {
        Path events = folder.resolve("out.hepmc");
        Path summary = folder.resolve("out.json");
        Call call = Call.of(with(words, "-o", events, "--summary", summary));
        assertEquals(0, call.exitCode(), call.err());
        String text = Files.readString(events);
        return new Result(
                Arrays.stream(text.split("\nE ", -1))
                        .skip(1)
                        .map(FairSampleTest::event)
                        .toList(),
                Written.json(summary),
                call,
                text);
    }

    private static Seen event(String text) {
        return new Seen(
                Long.parseLong(text.substring(0, text.indexOf(' '))),
                numbersAfter("\nW ", text),
                numbersAfter("GenCrossSection ", text)[0],
                text.lines()
                        .filter(line -> line.matches("P \\d+ -?\\d+ 21 .* 1"))
                        .count());
    }

    private static double[] numbersAfter(String label, String text) {
        int start = text.indexOf(label) + label.length();
        return Written.numbers(text.substring(start, text.indexOf('\n', start)));
    }
}
