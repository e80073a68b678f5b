package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;

/** {@code merge --part}, and {@code combine} of the parts. */
class PartsTest {
    private static final String PB = "crossSectionPb";
    private static final String ERROR = "crossSectionErrorPb";

    @TempDir
    Path folder;

    /** With one seed the parts draw the numbers of a single run, so any difference is a fault and not chance. */
    @ParameterizedTest
    @ValueSource(strings = {"--vary mur=2 --vary merging-scale=30 --passes 2", "--unitary"})
    void thePartsAddUpToTheSingleRun(String options) throws IOException {
        List<Object> common = new ArrayList<>(List.of("--seed", 7, "--max-events", 60, "--merging-scale", 20));
        common.addAll(List.of(options.split(" ", -1)));
        List<Object> single =
                new ArrayList<>(List.of("merge", "--summary", json("single"), "--histograms", yoda("single")));
        single.addAll(common);
        for (int jets = 0; jets <= 2; jets++) {
            single.add(SampleText.path("pp-w", jets));
            List<Object> part =
                    new ArrayList<>(List.of("merge", "--part", "--process", "p p > e+ ve", "--max-jets", 2));
            part.addAll(
                    List.of(SampleText.path("pp-w", jets), "--summary", json("w" + jets), "--histograms", yoda("w")));
            part.addAll(common);
            succeed(part.toArray());
        }
        succeed(single.toArray());

        succeed("combine", json("w2"), json("w0"), json("w1"), "--summary", json("all"), "--histograms", yoda("all"));

        JsonObject expected = Written.json(json("single"));
        JsonObject combined = Written.json(json("all"));
        for (String key : List.of(PB, ERROR, "multiplicities", "variations", "files")) {
            assertEquals(expected.get(key), combined.get(key), key);
        }
        assertEquals(withoutWeightSizes(yoda("single")), withoutWeightSizes(yoda("all")));
    }

    @Test
    void jobsOfOneMultiplicityAreAveragedByTheirEvents() throws IOException {
        JsonObject born = part("a", 0, 0, 40, "--histograms", yoda("a"));
        JsonObject small = part("b", 1, 0, 20, "--passes", 3, "--histograms", yoda("b"));
        JsonObject large = part("c", 1, 20, 80, "--histograms", yoda("c"));

        Call call = combine("a", "b", "c", "--histograms=" + yoda("all"), "--report=" + folder.resolve("r.html"));

        JsonObject all = Written.json(json("all"));
        assertEquals(of(born, PB) + 0.25 * of(small, PB) + 0.75 * of(large, PB), of(all, PB), 1e-9);
        assertEquals(
                Math.hypot(of(born, ERROR), Math.hypot(0.25 * of(small, ERROR), 0.75 * of(large, ERROR))),
                of(all, ERROR),
                1e-9);
        assertTrue(call.out().contains(json("b") + ": the 1-jet part, with a factor of 0.25"), call.out());
        assertNotEquals(small.get("seed"), large.get("seed"));
        combine("a", "b", "c", "--add");
        assertEquals(of(born, PB) + of(small, PB) + of(large, PB), of(Written.json(json("all")), PB), 1e-9);
    }

    @Test
    void aPartMayBeShardedOrStopAtANumberOfUnweightedEvents() throws IOException {
        double born = of(part("a", 0, 0, 40, "--unweight", "--events", 10), PB);
        double jet = of(part("b", 1, 0, 40), PB);
        part("b1", 1, 0, 40, "--shard", "1/2");
        part("b2", 1, 0, 40, "--shard", "2/2");

        assertTrue(combine("a", "b1").err().contains("the 1-jet part's shard 2/2 is missing"));
        combine("a", "b1", "b2");
        assertEquals(born + jet, of(Written.json(json("all")), PB), 1e-9);
    }

    @Test
    void whatStandsInTheWayIsNamed() throws IOException {
        part("a", 0, 0, 20);
        part("b", 1, 0, 20);
        part("again", 1, 0, 20, "--seed", 3);
        part("scale", 1, 20, 40, "--merging-scale", 12);
        Path slice = SampleText.of("ee-jets", 1)
                .slice(20, 40)
                .inHeader("\\S+\\s+= ktdurham", "4 = ktdurham")
                .writeTo(folder.resolve("s.lhe"));
        succeed(
                "merge",
                slice,
                "--part",
                "--process",
                "e+ e- > j j",
                "--max-jets",
                1,
                "--merging-scale",
                6,
                "--summary",
                json("slice"));

        assertTrue(combine("a").err().contains("the 1-jet part is missing"));
        assertTrue(combine("b").err().contains("the 0-jet part is missing"));
        assertTrue(combine("a", "b", "b").err().contains("the 1-jet part is doubled"));
        assertTrue(combine("a", "b", "again").err().contains("have the same events"));
        assertTrue(combine("a", "b", "scale").err().contains("its setting mergingScale is 12"));
        assertTrue(combine("a", "b", "slice").err().contains("cards differ"));
        assertTrue(Files.notExists(json("all")));
    }

    @Test
    void aPartNeedsItsProcessAndOneMultiplicity() {
        Path born = SampleText.path("ee-jets", 0);
        Path jet = SampleText.path("ee-jets", 1);

        assertTrue(Call.of("merge", jet, "--part", "--max-jets", 1).err().contains("--part needs --process"));
        assertTrue(Call.of("merge", born, jet, "--part", "--process", "e+ e- > j j", "--max-jets", 1, "--max-events", 5)
                .err()
                .contains("--part takes one multiplicity"));
    }

    private JsonObject part(String name, int jets, int from, int to, Object... options) throws IOException {
        Path file = SampleText.of("ee-jets", jets).slice(from, to).writeTo(folder.resolve(name + ".lhe"));
        List<Object> words = new ArrayList<>(List.of("merge", file, "--part", "--process", "e+ e- > j j"));
        words.addAll(List.of("--max-jets", 1, "--merging-scale", 6, "--summary", json(name)));
        words.addAll(List.of(options));
        succeed(words.toArray());
        return Written.json(json(name));
    }

    private Call combine(String... namesAndOptions) {
        List<Object> words = new ArrayList<>(List.of("combine", "--summary", json("all")));
        List.of(namesAndOptions).forEach(word -> words.add(word.startsWith("--") ? word : json(word)));
        return Call.of(words.toArray());
    }

    private static void succeed(Object... words) {
        Call call = Call.of(words);
        assertEquals(0, call.exitCode(), call.err());
    }

    /** The range of that histogram follows the first part's weights. */
    private static String withoutWeightSizes(Path yoda) throws IOException {
        return Files.readString(yoda).replaceAll("(?s)BEGIN [^\n]*weight_size.*?\nEND ", "");
    }

    private static double of(JsonObject summary, String key) {
        return summary.get(key).getAsDouble();
    }

    private Path json(String name) {
        return folder.resolve(name + ".json");
    }

    private Path yoda(String name) {
        return folder.resolve(name + ".yoda");
    }
}
