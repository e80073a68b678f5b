package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;

/** The options that remove the dependence on the merging scale, as a user meets them. */
class UnorderedTest {
    @TempDir
    Path folder;

    @Test
    void aPlainRunWithALargeStepSuggestsTheOptionsThatRemoveIt() throws IOException {
        Call plain = merge("plain", "--passes", 3, "--vary", "merging-scale=40");
        Call better = merge("better", "--passes", 3, "--vary", "merging-scale=40", "--unordered", "--mec", "auto");

        assertTrue(plain.out().contains("add --unordered --mec auto"), plain.out());
        assertFalse(better.out().contains("Hint"), better.out());
        // The full samples give 1.17 and 1.00. With these few events, each is known to 0.02.
        assertTrue(lowOverHigh("plain") > 1.09);
        assertEquals(1, lowOverHigh("better"), 0.08);
        assertEquals(
                0, Written.json(json("better")).get("trialFunctionsExceeded").getAsInt());
    }

    @Test
    void aSettingsFileAndShardsGiveWhatTheOptionsGive() throws IOException {
        Path settings = Files.writeString(folder.resolve("run.cmnd"), "Sextant:unordered = on\nSextant:mec = auto\n");
        merge("whole", "--max-events", 150, "--vary", "mur=2", "--unordered", "--mec", "auto");
        for (int i = 1; i <= 2; i++) {
            merge("s" + i, "--max-events", 150, "--vary", "mur=2", "--settings", settings, "--shard", i + "/2");
        }
        merge("ordered", "--max-events", 150, "--vary", "mur=2", "--mec", "auto", "--shard", "2/2");

        assertEquals(
                0,
                Call.of("combine", json("s1"), json("s2"), "--summary", json("all"))
                        .exitCode());
        assertEquals(Files.readString(json("whole")), Files.readString(json("all")));
        assertNotEquals(0, Call.of("combine", json("s1"), json("ordered")).exitCode());
    }

    @Test
    void aHistorySaysWhichStepsArePairs() {
        Call call = Call.of("history", SampleText.path("pp-w", 2), "--unordered", "--max-events", 200);

        int pairs = 0;
        for (String line : call.out().lines().toList()) {
            JsonArray steps = JsonParser.parseString(line).getAsJsonObject().getAsJsonArray("steps");
            if (steps.size() == 2) {
                JsonObject first = steps.get(0).getAsJsonObject();
                JsonObject second = steps.get(1).getAsJsonObject();
                boolean isPair = second.get("pt").getAsDouble()
                        > Math.max(5, first.get("pt").getAsDouble());
                assertEquals(isPair, first.get("pair").getAsBoolean());
                assertEquals(isPair, second.get("pair").getAsBoolean());
                pairs += isPair ? 1 : 0;
            }
        }
        assertTrue(pairs > 30, pairs + " pairs");
    }

    /** The sample's d quarks become s quarks, and its header has no CKM matrix. */
    @Test
    void eventsThatMixGenerationsAreCorrected() throws IOException {
        Path file = SampleText.of("pp-w", 0)
                .slice(0, 50)
                .inEvents(event -> event.replaceAll("(?m)^\\s*-1\\s+-1 ", " -3 -1 "))
                .writeTo(folder.resolve("us.lhe"));

        Call call = Call.of("shower", file, "--mec", "auto", "--unordered", "--summary", json("us"));

        assertTrue(
                Call.of("me", file).out().contains("NaN") || Call.of("me", file).exitCode() != 0);
        assertFalse(Call.of("me", file, "--ckm-us", 0.22).out().contains("NaN"));
        JsonObject corrections = Written.json(json("us")).getAsJsonObject("corrections");
        assertTrue(corrections.get("branchingsCorrected").getAsInt() > 80, call.err());
        assertEquals(0, corrections.get("branchingsWithoutMatrixElement").getAsInt());
    }

    @Test
    void optionsThatCannotWorkAreRefusedByName() {
        Path file = SampleText.path("ee-jets", 0);

        assertTrue(Call.of("shower", file, "--unordered", "--global").err().contains("--global or --unordered"));
        assertTrue(Call.of("shower", file, "--redraw-colours").err().contains("Add --mec auto"));
        assertTrue(Call.of("shower", file, "--mec", "all").err().contains("or auto"));
    }

    private Call merge(String name, Object... options) {
        List<Object> words =
                new ArrayList<>(List.of("merge", "--seed", 1, "--pdf", "MSTW2008lo", "--summary", json(name)));
        for (int jets = 0; jets <= 2; jets++) {
            words.add(SampleText.path("pp-w", jets));
        }
        words.addAll(List.of(options));
        Call call = Call.of(words.toArray());
        assertEquals(0, call.exitCode(), call.err());
        return call;
    }

    private double lowOverHigh(String name) throws IOException {
        JsonObject summary = Written.json(json(name));
        JsonObject high = summary.getAsJsonArray("variations").get(0).getAsJsonObject();
        return summary.get("crossSectionPb").getAsDouble()
                / high.get("crossSectionPb").getAsDouble();
    }

    private Path json(String name) {
        return folder.resolve(name + ".json");
    }
}
