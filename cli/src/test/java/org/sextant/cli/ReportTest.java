package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

class ReportTest {
    private static final String WEIGHT = "<wgt id='&lt;script&gt;a b]&lt;/script&gt;'>2.5</wgt></event>";

    @TempDir
    static Path folder;

    private static final List<Path> INPUTS = new ArrayList<>();

    @BeforeAll
    static void runWholeAndInTwoShards() {
        for (int jets = 0; jets <= 2; jets++) {
            SampleText sample =
                    SampleText.of("ee-jets", jets).slice(0, 300).inEvents(event -> event.replace("</event>", WEIGHT));
            INPUTS.add(sample.writeTo(folder.resolve("<script>" + jets + "j.lhe")));
        }
        merge("whole", "--threads", 2, "--report", file("whole.html"), "--histograms", file("whole.yoda"));
        merge("s1", "--shard", "1/2", "--threads", 1, "--histograms", file("s1.yoda"));
        merge("s2", "--shard", "2/2", "--threads", 3, "--histograms", file("s2.yoda"));
        merge("bare1", "--shard", "1/2");
        merge("bare2", "--shard", "2/2");
    }

    @Test
    void combinedShardsGiveThePageAndHistogramsOfTheWholeRunByteForByte() throws IOException {
        Call call = combine("s2", "s1", "--report", file("all.html"), "--histograms", file("all.yoda"));

        assertEquals(0, call.exitCode(), call.err());
        assertEquals(read("whole.yoda"), read("all.yoda"));
        assertEquals(read("whole.html"), read("all.html"));
    }

    @Test
    void histogramsChangeNoResult() throws IOException {
        assertEquals(
                0, combine("bare1", "bare2", "--summary", file("bare.json")).exitCode());

        assertEquals(read("bare.json"), read("whole.json"));
    }

    @Test
    void everyHistogramAddsUpToTheCrossSectionOfItsWeight() throws IOException {
        JsonObject summary = JsonParser.parseString(read("whole.json")).getAsJsonObject();
        List<String> suffixes = List.of("[MUR=2__MUF=1]", "[TMS=9]", "[_script_a_b___script_]");

        for (String name : List.of("kt_23", "kt_34", "kt_45", "kt_56", "one_minus_thrust", "c_parameter")) {
            assertEquals(1, integral(name) / pb(summary), 1e-8);
            for (int k = 0; k < 3; k++) {
                JsonObject variation =
                        summary.getAsJsonArray("variations").get(k).getAsJsonObject();
                JsonObject part =
                        summary.getAsJsonArray("multiplicities").get(k).getAsJsonObject();
                assertEquals(1, integral(name + suffixes.get(k)) / pb(variation), 1e-8);
                assertEquals(1, integral(name + "_from_" + k + "j") / pb(part), 1e-8);
            }
        }
    }

    @Test
    void namesStayTextAndThePageFetchesNothing() throws IOException {
        String page = read("whole.html");

        assertTrue(page.contains("&lt;script&gt;1j.lhe"));
        assertTrue(page.contains("&lt;script&gt;a b]&lt;/script&gt;"));
        assertFalse(page.contains("<script"));
        assertFalse(page.replace("src=\"data:image/png;base64,", "").matches("(?s).*(src=\"|href=|url\\(|@import).*"));
        assertEquals(7, page.split("<img ", -1).length - 1);
    }

    @Test
    void aNameInPngGivesThePictureOfTheJetRates() throws IOException {
        assertEquals(0, combine("s1", "s2", "--report", file("rates.png")).exitCode());

        assertEquals(2520, ImageIO.read(file("rates.png").toFile()).getWidth());
    }

    @ParameterizedTest
    @CsvSource({
        "bare1, bare2, --report, a.html, the shards filled no histograms",
        "s1, bare2, --histograms, a.yoda, choice of histograms",
        "s1, s2, --report, a.pdf, End the name in .html or .png",
        "s1, s2, --histograms, a.root, End the name in .yoda"
    })
    void whatCannotBeWrittenIsRefusedAndLeavesNoFile(String a, String b, String option, String name, String words) {
        Call call = combine(a, b, option, file(name));

        assertEquals(1, call.exitCode());
        assertTrue(call.err().contains(words), call.err());
        assertFalse(Files.exists(file(name)));
    }

    @Test
    void aShardThatLostAHistogramIsDamaged() throws IOException {
        Files.writeString(file("lost.json"), read("s1.json").replace("histogram kt_23 weight 0", "other"));

        assertTrue(combine("lost", "s2").err().contains("the summary is damaged"));
    }

    @ParameterizedTest
    @CsvSource({"pp-w, kt, 20, ''", "ee-jets, kt, 6, ''", "pp-w, pt, 60, ''", "pp-w, pt, 10, A generation cut bites"})
    void onlyARunWhoseCutBitesIsFlagged(String set, String definition, double scale, String problem)
            throws IOException {
        List<Object> words = new ArrayList<>(List.of("merge", "--max-events", 1200, "--report", file("real.html")));
        words.addAll(List.of("--scale-definition", definition, "--merging-scale", scale));
        for (int jets = 0; jets <= 2; jets++) {
            words.add(TestFiles.shared("samples/" + set + "/" + jets + "j.lhe.gz"));
        }

        Call call = Call.of(words.toArray());

        assertEquals(0, call.exitCode(), call.err());
        assertEquals(!problem.isEmpty(), read("real.html").contains("finding problem"), call.out());
        assertEquals(!problem.isEmpty(), call.out().contains("Problem: " + problem));
    }

    @ParameterizedTest
    @CsvSource({"4, jumps up", "0.25, drops"})
    void aSampleWithTheWrongCrossSectionMakesAStep(double factor, String words) throws IOException {
        double pb = factor * 32622.9;
        Path born = SampleText.read(TestFiles.shared("samples/ee-jets/0j.lhe.gz"))
                .slice(0, 3000)
                .writeTo(file("born.lhe"));
        Path wrong = SampleText.read(TestFiles.shared("samples/ee-jets/1j.lhe.gz"))
                .slice(0, 3000)
                .inHeader("3\\.262290e\\+04", Double.toString(pb))
                .withEventField(2, pb)
                .writeTo(file("wrong.lhe"));

        Call call = Call.of("merge", born, wrong, "--merging-scale", 6, "--report", file("step.html"));

        assertTrue(call.out().contains("Problem: A step at the merging scale"), call.out() + call.err());
        assertTrue(read("step.html").contains("The rate of the first extra jet " + words));
    }

    @Test
    void aPlainShowerHasAReportWithNoMergingScale() throws IOException {
        Call call = Call.of("shower", INPUTS.get(0), "--report", file("plain.html"));

        assertEquals(0, call.exitCode(), call.err());
        assertTrue(read("plain.html").contains("Showered with no merging"));
        assertFalse(read("plain.html").contains("merging scale"));
    }

    private static double pb(JsonObject json) {
        return json.get("crossSectionPb").getAsDouble();
    }

    /** The sum of a block's first column, which must have two rows more than its edges have bins. */
    private static double integral(String name) throws IOException {
        String yoda = read("whole.yoda");
        int begin = yoda.indexOf("BEGIN YODA_HISTO1D_V3 /SEXTANT/" + name + "\n");
        List<String> lines = yoda.substring(yoda.indexOf("Edges(A1)", begin), yoda.indexOf("END", begin))
                .lines()
                .toList();
        List<String> rows = lines.subList(2, lines.size());
        assertTrue(begin > 0, name);
        assertEquals(lines.get(0).split(",", -1).length + 1, rows.size());
        return rows.stream()
                .mapToDouble(row -> Double.parseDouble(row.substring(0, row.indexOf('\t'))))
                .sum();
    }

    private static void merge(String name, Object... options) {
        List<Object> words = new ArrayList<>(List.of("merge", "--merging-scale", 6, "--summary", file(name + ".json")));
        words.addAll(List.of("--vary", "mur=2", "--vary", "merging-scale=9"));
        words.addAll(INPUTS);
        words.addAll(Arrays.asList(options));
        Call call = Call.of(words.toArray());
        assertEquals(0, call.exitCode(), call.err());
    }

    private static Call combine(String a, String b, Object... options) {
        List<Object> words = new ArrayList<>(List.of("combine", file(a + ".json"), file(b + ".json")));
        words.addAll(Arrays.asList(options));
        return Call.of(words.toArray());
    }

    private static Path file(String name) {
        return folder.resolve(name);
    }

    private static String read(String name) throws IOException {
        return Files.readString(file(name));
    }
}
