package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.ShowerParameter;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

class CommandsTest {
    private static final Path W0 = SampleText.path("pp-w", 0);
    private static final Path W1 = SampleText.path("pp-w", 1);
    private static final Path W2 = SampleText.path("pp-w", 2);

    @TempDir
    Path folder;

    @Test
    void mergePrintsWhatItInferredAndWritesEventsThatAddUpToTheSummary() throws IOException {
        Path events = folder.resolve("w.hepmc");
        Path summary = folder.resolve("w.json");

        Call call = Call.of("merge", W0, W1, W2, "--pdf", "MSTW2008lo", "-o", events, "--summary", summary);

        assertEquals(0, call.exitCode(), call.err());
        for (String inferred : List.of("p p > e+ ve (inferred", "kt (from the run card)", "0.4 (from", "10 GeV (the")) {
            assertTrue(call.out().contains(inferred), inferred);
        }
        JsonObject json = JsonParser.parseString(Files.readString(summary)).getAsJsonObject();
        double total = json.get("crossSectionPb").getAsDouble();
        long kept = 0;
        double sum = 0;
        for (JsonElement row : json.getAsJsonArray("multiplicities")) {
            kept += row.getAsJsonObject().get("eventsKept").getAsLong();
            sum += row.getAsJsonObject().get("crossSectionPb").getAsDouble();
        }
        List<String> lines = Files.readAllLines(events);
        List<Double> crossSections = column(lines, "A 0 GenCrossSection ", 3);
        assertEquals(total, sum, 1e-9 * total);
        assertEquals(total, column(lines, "W ", 1).stream().mapToDouble(w -> w).sum(), 1e-9 * total);
        assertEquals(total, crossSections.get(crossSections.size() - 1), 1e-9 * total);
        assertEquals(kept, column(lines, "E ", 1).stream().distinct().count());
        assertEquals(1, json.get("formatVersion").getAsInt());
        assertEquals(0, json.get("trialFunctionsExceeded").getAsInt());
    }

    @Test
    void theOutputIsTheSameAtAnyNumberOfThreads() throws IOException {
        for (int threads : new int[] {1, 5}) {
            Path events = folder.resolve(threads + ".hepmc.gz");
            Path summary = folder.resolve(threads + ".json");
            Call.of("merge", W0, W1, W2, "--passes", 2, "--threads", threads, "-o", events, "--summary", summary);
        }

        assertEquals(-1, Files.mismatch(folder.resolve("1.hepmc.gz"), folder.resolve("5.hepmc.gz")));
        assertEquals(-1, Files.mismatch(folder.resolve("1.json"), folder.resolve("5.json")));
    }

    @Test
    void aSetThatIsNotInstalledIsReplacedWithAWarning() {
        Path file = SampleText.of("pp-w", 0)
                .slice(0, 5)
                .inHeader("247000", "987654321")
                .writeTo(folder.resolve("0j.lhe"));

        Call call = Call.of("shower", file);

        assertEquals(0, call.exitCode());
        assertTrue(call.err().contains("987654321, is not installed"), call.err());
        assertTrue(call.out().contains("MSTW2008lo (embedded default)"), call.out());
    }

    @Test
    void everyShowerParameterCanBeSetAndIsDocumented() throws IOException {
        Path summary = folder.resolve("s.json");
        String manual = Files.readString(TestFiles.inRepository("docs/commands.md"));
        for (ShowerParameter parameter : ShowerParameter.values()) {
            double old = parameter.defaultValue();
            double value = old == 0
                    ? 1
                    : old == Math.rint(old)
                                    && old <= 5
                                    && parameter != ShowerParameter.SECTOR_DAMPING
                                    && parameter != ShowerParameter.MUR
                                    && parameter != ShowerParameter.MUF
                            ? old - 1
                            : 0.9 * old;

            Call call = Call.of(
                    "shower",
                    SampleText.path("ee-jets", 0),
                    "--max-events",
                    3,
                    parameter == ShowerParameter.UNORDERED_FLOOR ? "--unordered" : "--passes=1",
                    "--" + parameter.key(),
                    value,
                    "--summary",
                    summary);

            assertEquals(0, call.exitCode(), call.err());
            JsonObject settings = JsonParser.parseString(Files.readString(summary))
                    .getAsJsonObject()
                    .getAsJsonObject("settings");
            assertEquals(
                    value,
                    settings.getAsJsonObject("shower").get(parameter.key()).getAsDouble());
            assertTrue(manual.contains("`--" + parameter.key() + "`"), parameter.key());
        }
    }

    @Test
    void historyPrintsOnlyJsonLinesAndAddsNoEmissionOnRequest() {
        List<String> plain =
                Call.of("history", W2, "--max-events", 3).out().lines().toList();
        List<String> withTrials = Call.of("history", W2, "--max-events", 3, "--trials", 10)
                .out()
                .lines()
                .toList();

        assertEquals(3, plain.size());
        JsonObject first = JsonParser.parseString(plain.get(0)).getAsJsonObject();
        assertEquals(2, first.getAsJsonArray("steps").size());
        assertFalse(first.has("noEmission"));
        assertEquals(
                2,
                JsonParser.parseString(withTrials.get(2))
                        .getAsJsonObject()
                        .getAsJsonArray("noEmission")
                        .size());
    }

    @Test
    void validateSkipsVisiblyWithoutItsMaterialAndDoesNotPassOnThat() {
        Call call = Call.of("validate", "rates", "merging", "--material", folder);

        assertEquals(1, call.exitCode());
        assertTrue(call.out().contains("0 agree, 0 disagree, 9 skipped"), call.out());
    }

    @Test
    void progressShowsTheRateAndTheTimeLeft() {
        StringWriter text = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (ProgressLine progress = new ProgressLine(new PrintWriter(text), false, clock::get)) {
            clock.set(1_000_000_000L);
            progress.advanced(100, 10_000);
            clock.set(20_000_000_000L);
            progress.advanced(2000, 10_000);
        }

        assertEquals(
                " 20%  2000 of 10000 events, 100 events/s, 0:01:20 left",
                text.toString().stripTrailing());
    }

    private static List<Double> column(List<String> lines, String prefix, int index) {
        return lines.stream()
                .filter(line -> line.startsWith(prefix) && !line.equals("W Weight"))
                .map(line -> Double.parseDouble(line.split(" ")[index]))
                .toList();
    }
}
