package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.source.EventFile;

/** However events arrive, a run makes of them what it makes of plain, sound files. */
class InputsTest {
    private static final Path W0 = SampleText.path("pp-w", 0);
    private static final Path W1 = SampleText.path("pp-w", 1);

    @TempDir
    Path folder;

    private int runs;

    @Test
    void standardInputIsReadTwiceAndLeavesNoFile() throws IOException {
        List<Path> before = spools();
        String expected = mergedEvents(W0, W1, "--passes", 2);

        assertEquals(expected, withStandardInput(Files.readAllBytes(W1), () -> mergedEvents(W0, "-", "--passes", 2)));
        assertEquals(before, spools());
    }

    @Test
    void messagesNameTheStream() throws IOException {
        byte[] whole = Files.readAllBytes(W1);

        Call history = withStandardInput(whole, () -> Call.of("history", "-", "--max-events", 1));
        Call cut = withStandardInput(Arrays.copyOf(whole, whole.length / 2), () -> Call.of("shower", "-"));

        assertEquals("-", json(history.out()).get("file").getAsString());
        assertTrue(history.err().contains("- is kept in a temporary file"), history.err());
        assertTrue(cut.err().matches("(?s)sextant: -:\\d+: the gzip stream is truncated.*"), cut.err());
        assertTrue(Call.of("shower", "-", "-").err().contains("given twice"));
    }

    @Test
    @Timeout(60)
    @DisabledOnOs(OS.WINDOWS)
    void aNamedPipeIsReadLikeAFile() throws IOException, InterruptedException {
        Path pipe = folder.resolve("pipe");
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            try (OutputStream out = Files.newOutputStream(pipe)) {
                Files.copy(W1, out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });

        assertEquals(mergedEvents(W0, W1), mergedEvents(W0, pipe));
        writer.join();
    }

    @Test
    void filesJoinedWithCatAreSeparateSamples() throws IOException {
        Path joined = Files.copy(W0, folder.resolve("joined.lhe.gz"));
        Files.write(joined, Files.readAllBytes(W1), StandardOpenOption.APPEND);

        assertEquals(mergedEvents(W0, W1), mergedEvents(joined));
        assertEquals(crossSection(W0) + crossSection(W1), crossSection(joined), 1e-9);
        Files.write(joined, Files.readAllBytes(W1), StandardOpenOption.APPEND);
        assertEquals(crossSection(W0) + crossSection(W1), crossSection(joined), 1e-9);
    }

    @Test
    void lheh5IsMergedLikeText() throws IOException {
        Path hdf5 = TestFiles.inRepository("lhe-io/src/test/resources/lheh5/tables.hdf5");

        String events = mergedEvents(W0, hdf5, "--max-events", 20, "--merging-scale", 10, "--scale-definition", "kt");

        assertTrue(events.contains("W Weight\\|MUR=2\n"));
        assertEquals(
                mergedEvents(W0, W1, "--max-events", 20),
                events.replaceAll("(?m)^(W [^ \\\\]+|A 0 GenCrossSection(?: \\S+){4}).+", "$1"));
    }

    @Test
    void skippingBadEventsGivesTheRunOfTheOthersAtAnyNumberOfThreads() throws IOException {
        SampleText sample = SampleText.of("pp-w", 1).slice(0, 600);
        List<String> events = new ArrayList<>(sample.events());
        String first = events.get(0);
        events.add(500, first.replace("<event>", "<evnt>"));
        events.add(256, first.replace("501", "x"));
        events.add(255, first.replaceFirst(" 501", " 777"));
        events.add(0, first.substring(0, 200) + "\n");
        Path damaged = new SampleText(sample.header(), events).writeTo(folder.resolve("damaged.lhe"));
        Files.writeString(damaged, Files.readString(damaged).replace("</LesHouchesEvents>\n", first.substring(0, 99)));
        Path summary = folder.resolve("summary.json");

        String expected = mergedEvents(W0, sample.writeTo(folder.resolve("sound.lhe")));
        Call history = Call.of("history", damaged, "--skip-bad-events");

        assertEquals(expected, mergedEvents(W0, damaged, "--skip-bad-events", "--threads", 1));
        assertEquals(expected, mergedEvents(W0, damaged, "--skip-bad-events", "--threads", 3, "--summary", summary));
        JsonObject file =
                json(Files.readString(summary)).getAsJsonArray("files").get(1).getAsJsonObject();
        assertEquals(
                List.of(600, 5),
                List.of(file.get("events").getAsInt(), file.get("eventsSkipped").getAsInt()));
        assertTrue(
                history.err().matches("(?s).*5 bad events .*event 1 .*event 257 .*event 259 .*and 2 more.*"),
                history.err());
        List<String> lines = history.out().lines().toList();
        assertEquals(600, lines.size());
        assertEquals(604, json(lines.get(599)).get("event").getAsInt());
        assertEquals(5, json(Files.readString(summary)).get("eventsSkipped").getAsInt());
        assertTrue(Call.of("shower", damaged, "--skip-bad-events").out().contains("Bad events skipped: 5"));
        assertTrue(Call.of("merge", W0, damaged).err().contains("--skip-bad-events"));
    }

    @Test
    void aFileOfNothingButBadEventsIsStillRefused() {
        Path file = SampleText.of("pp-w", 2)
                .slice(0, 5)
                .inEvents(" 50[1-9](?= )", " 0")
                .writeTo(folder.resolve("bad.lhe"));

        Call call = Call.of("shower", file, "--skip-bad-events");

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("no event is left") && call.err().contains("colour"), call.err());
    }

    @Test
    void eventsOfTooManyKindsAreCountedButNotRun() {
        SampleText sample = SampleText.of("pp-w", 0).slice(0, 1);
        List<String> events = IntStream.range(0, 5300)
                .mapToObj(n -> sample.events().get(0).replace(" -11 ", " " + (9_000_000 + n) + " "))
                .toList();
        Path file = new SampleText(sample.header(), events).writeTo(folder.resolve("kinds.lhe"));

        Call shower = Call.of("shower", file);
        JsonObject report = json(Call.of("inspect", "--json", file).out());

        assertEquals(1, shower.exitCode());
        assertTrue(shower.err().contains("multiplicities than the limit of 5000"), shower.err());
        assertEquals(5300, report.get("events").getAsInt());
        assertTrue(report.get("shower").toString().contains("limit of 5000"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0\\s+= ickkw | 2 = ickkw                                     | a CKKW    | 0
            0\\s+= ickkw | 3 = ickkw                                     | an FxFx   | 1
            0\\s+= ickkw | 4 = ickkw                                     | a UNLOPS  | 1
            0\\s+= ickkw | PYTHIA8 = parton_shower                       | an MC@NLO | 0
            <event>      | <event npLO=' -1 ' npNLO=' 0 '>               | an NLO    | 0
            """)
    void samplesMadeForOtherSchemesAreNamed(String regex, String mark, String kind, int showerExit) throws IOException {
        Path file = SampleText.of("pp-w", 0).slice(0, 5).writeTo(folder.resolve("other.lhe"));
        Files.writeString(file, Files.readString(file).replaceAll(regex, mark));

        Call merge = Call.of("merge", file);
        Call shower = Call.of("shower", file);
        Call history = Call.of("history", file);

        assertEquals(List.of(1, showerExit, 0), List.of(merge.exitCode(), shower.exitCode(), history.exitCode()));
        for (Call call : List.of(merge, shower, history)) {
            assertTrue(call.err().contains(" is " + kind + " sample"), call.err());
        }
        assertTrue(merge.err().contains("ickkw = 0"), merge.err());
    }

    @Test
    void inspectTellsHowFilesWouldBeMergedTogether() throws IOException {
        Call text = Call.of("inspect", W0, W1);
        Call call = withStandardInput(Files.readAllBytes(W1), () -> Call.of("inspect", "--json", W0, "-"));

        List<String> lines = call.out().lines().toList();
        JsonObject second = json(lines.get(1));
        double sum = SampleText.of("pp-w", 1).events().stream()
                .mapToDouble(event -> Double.parseDouble(event.split("\\s+")[3]))
                .sum();
        assertEquals(List.of(0, 2, ""), List.of(call.exitCode(), lines.size(), call.err()));
        assertEquals(1000, second.get("events").getAsInt());
        assertEquals(sum, second.get("sumOfWeights").getAsDouble(), 1e-6);
        assertEquals(sum / 1000, second.get("crossSectionPb").getAsDouble(), 1e-9);
        assertEquals(json("""
                        {"possible": true, "process": "p p > e+ ve", "multiplicities": [{"jets": 1, "events": 1000}],
                         "scaleDefinition": "kt", "mergingScale": 10}"""), second.get("merge"));
        assertTrue(text.out().contains("1000 events with 1 extra jet"), text.out());
        assertTrue(text.out().matches("(?s).*All files together.*Merging scale: +10 GeV.*"), text.out());
    }

    @Test
    void inspectCountsWhatCannotBeShoweredAndGoesPastWhatCannotBeRead() {
        Path colourless = SampleText.of("pp-w", 2)
                .slice(0, 5)
                .inEvents(" 50[1-9](?= )", " 0")
                .inHeader("<header>", "<header><weight id='\033[2Jred'/>")
                .writeTo(folder.resolve("colourless.lhe"));

        Call call = Call.of("inspect", "--json", folder.resolve("absent.lhe"), colourless);
        Call text = Call.of("inspect", colourless);

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains("absent.lhe: no such file"));
        assertEquals(5, json(call.out()).get("events").getAsInt());
        assertTrue(json(call.out())
                .getAsJsonObject("merge")
                .get("reason")
                .getAsString()
                .contains("colour tags 0"));
        assertEquals(0, text.exitCode());
        assertTrue(text.out().contains("?[2Jred"), text.out());
    }

    private interface Action<T> {
        T run() throws IOException;
    }

    private static <T> T withStandardInput(byte[] content, Action<T> action) throws IOException {
        InputStream standard = System.in;
        try {
            System.setIn(new ByteArrayInputStream(content));
            return action.run();
        } finally {
            System.setIn(standard);
        }
    }

    private String mergedEvents(Object... args) throws IOException {
        Path output = folder.resolve(runs++ + ".hepmc");
        Call call = Call.of(Stream.concat(Stream.of("merge", "--pdf", "MSTW2008lo", "-o", output), Stream.of(args))
                .toArray());
        assertEquals(0, call.exitCode(), call.err());
        return Files.readString(output);
    }

    private static double crossSection(Path file) {
        return json(Call.of("inspect", "--json", file).out())
                .get("crossSectionPb")
                .getAsDouble();
    }

    private static List<Path> spools() throws IOException {
        try (Stream<Path> files = Files.list(EventFile.spoolFolder())) {
            return files.filter(file -> file.toString().endsWith(".spool")).toList();
        }
    }

    private static JsonObject json(String text) {
        return JsonParser.parseString(text).getAsJsonObject();
    }
}
