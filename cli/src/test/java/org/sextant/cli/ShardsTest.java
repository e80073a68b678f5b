package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.w3c.dom.Element;

class ShardsTest {
    @TempDir
    static Path folder;

    private static final List<Path> INPUTS = new ArrayList<>();

    @BeforeAll
    static void runWholeAndInThreeShards() {
        for (int jets = 0; jets <= 2; jets++) {
            SampleText sample = SampleText.of("ee-jets", jets)
                    .slice(0, 300 - 100 * jets)
                    .inEvents(event -> event.replace("</event>", "<wgt id='x'>" + event.hashCode() + "</wgt></event>"));
            INPUTS.add(sample.writeTo(folder.resolve(jets + "j.lhe")));
        }
        run("whole", "-o", folder.resolve("whole.hepmc"));
        for (int i = 1; i <= 3; i++) {
            run("s" + i, "--shard", i + "/3", "--threads", i, "-o", folder.resolve("s" + i + ".hepmc"));
        }
    }

    @Test
    void theShardsHoldTheEventsOfTheWholeRunWithTheSameWeights() throws IOException {
        Map<Long, String> joined = new TreeMap<>();
        for (int i = 1; i <= 3; i++) {
            Written.hepMcEvents(folder.resolve("s" + i + ".hepmc"))
                    .forEach((number, text) -> assertNull(joined.put(number, text)));
        }

        assertTrue(joined.size() > 200);
        assertEquals(Written.hepMcEvents(folder.resolve("whole.hepmc")), joined);
    }

    @Test
    void theCombinedSummaryIsThatOfTheWholeRunByteForByte() throws IOException {
        Call call = Call.of("combine", json("s3"), json("s1"), json("s2"), "--summary", json("all"));

        assertEquals(0, call.exitCode(), call.err());
        assertEquals(Files.readString(json("whole")), Files.readString(json("all")));
        assertEquals(1, Written.json(json("all")).getAsJsonArray("variations").size());
    }

    @Test
    void shardsBeyondTheEventsAreEmptyAndStillCombine() throws IOException {
        run("few", "--max-events", 1);
        run("few1", "--max-events", 1, "--shard", "1/2");
        run("few2", "--max-events", 1, "--shard", "2/2", "-o", folder.resolve("few2.lhe"));

        Call.of("combine", json("few1"), json("few2"), "--summary", json("few12"));

        assertEquals(0, Written.json(json("few2")).get("crossSectionPb").getAsDouble());
        assertEquals(Files.readString(json("few")), Files.readString(json("few12")));
    }

    @Test
    void lesHouchesShardsShareOneScaleOfWeights() throws Exception {
        double sum = 0;
        double trials = 0;
        for (int i = 1; i <= 2; i++) {
            Path file = folder.resolve("part" + i + ".lhe");
            run("part", "--shard", i + "/2", "-o", file);
            Element root = Written.xml(file);
            trials += Double.parseDouble(Written.all(root, "xsecinfo").get(0).getAttribute("ntries"));
            sum += Written.all(root, "event").stream()
                    .mapToDouble(event -> Written.rows(event).get(0)[2])
                    .sum();
        }

        assertEquals(Written.json(json("whole")).get("crossSectionPb").getAsDouble(), sum / trials, 1e-12 * sum);
    }

    @Test
    void everyMissingDoubledOrForeignShardIsNamed() throws IOException {
        Files.copy(json("s1"), json("copy"));
        run("seed", "--shard", "2/3", "--seed", 5);
        run("scale", "--shard", "2/3", "--alpha-s", 0.12);

        String message = refused(json("seed"), json("s1"), json("copy"), json("s3"), json("scale"));

        assertTrue(message.contains("shard 2/3 is missing"), message);
        assertTrue(message.contains("shard 1/3 is doubled: " + json("s1") + " and " + json("copy")), message);
        assertTrue(message.contains(json("seed") + " (shard 2/3) is from another run: its seed is 5"), message);
        assertTrue(message.contains(json("scale") + " (shard 2/3) is from another run: its setting shower."), message);
    }

    @Test
    void otherEventsOfTheSameNumberAndCrossSectionAreAnotherRunButAnotherPathIsNot() {
        SampleText sample = SampleText.of("ee-jets", 0);
        Map.of("a", 0, "b", 20, "c", 0).forEach((name, first) -> {
            Path file = sample.slice(first, first + 20).writeTo(folder.resolve(name + ".lhe"));
            Call.of("shower", file, "--shard", name.equals("a") ? "1/2" : "2/2", "--summary", json(name));
        });

        assertTrue(refused(json("a"), json("b")).contains("its checksum of input file 1"));
        assertEquals(0, Call.of("combine", json("a"), json("c")).exitCode());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(?s)\"sums.* | '' | cut short",
                "\"shard\" | \"other\" | not the summary of a shard",
                "(\"shard\": \\{\\s+\"formatVersion\": )1 | $13 | format 3",
                "\"index\": 2 | \"index\": 7 | there is no shard 7/3",
                "\"index\": 2 | \"index\": {} | wrong kind",
                "\"weightNames\" | \"names\" | it has no 'weightNames'",
                "\"file 1 jets 1\" | \"file 9\" | damaged: it counts",
                "\"0x | \"zz | hexadecimal",
                "\"crossSectionPb\": | \"crossSectionPb\": - | damaged"
            })
    void aDamagedSummaryIsRefusedByName(String regex, String replacement, String cause) throws IOException {
        Path damaged =
                Files.writeString(json("damaged"), Files.readString(json("s2")).replaceFirst(regex, replacement));

        String message = refused(json("s1"), damaged, json("s3"));

        assertTrue(message.startsWith("sextant: " + damaged + ": ") && message.contains(cause), message);
    }

    @Test
    void combineNeverOverwritesAShard() {
        Call call = Call.of("combine", json("s1"), json("s2"), json("s3"), "--summary", json("s2"));

        assertTrue(call.exitCode() == 1 && call.err().contains("overwrite an input"), call.err());
    }

    @ParameterizedTest
    @ValueSource(strings = {"0/4", "5/4", "1", "1/0", "a/b", "1/99999999999"})
    void aShardThatDoesNotExistIsRefused(String shard) {
        Call call = Call.of("shower", INPUTS.get(0), "--shard", shard);

        assertTrue(call.exitCode() == 1 && call.err().contains("shard cannot be"), call.err());
    }

    private static Path json(String name) {
        return folder.resolve(name + ".json");
    }

    private static void run(String name, Object... options) {
        List<Object> args = new ArrayList<>(List.of("merge", "--passes", 2, "--summary", json(name)));
        args.addAll(INPUTS);
        args.addAll(List.of(options));
        Call call = Call.of(args.toArray());
        assertEquals(0, call.exitCode(), call.err());
    }

    private static String refused(Path... summaries) {
        List<Object> args = new ArrayList<>(List.of("combine", "--summary", json("refused")));
        args.addAll(List.of(summaries));
        Call call = Call.of(args.toArray());
        assertEquals(1, call.exitCode(), call.err());
        assertFalse(Files.exists(json("refused")) || call.err().contains("\tat "), call.err());
        return call.err();
    }
}
