package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

class NloTest {
    @TempDir
    Path folder;

    private static Path powheg(int jets) {
        return TestFiles.inRepository("examples/samples/pp-w-nlo/" + jets + "j-nlo.lhe.gz");
    }

    /** Words such as "n0" and "t2" stand for the NLO and the tree-level example files. */
    private static Call merge(String words, Object... more) {
        List<Object> all = new ArrayList<>(
                List.of("merge", "--merging-scale", 20, "--max-events", 300, "--seed", 1, "--pdf", "MSTW2008lo"));
        for (String word : words.split(" ", -1)) {
            boolean isFile = word.matches("[nt]\\d");
            int jets = isFile ? word.charAt(1) - '0' : 0;
            all.add(!isFile ? word : word.startsWith("n") ? powheg(jets) : SampleText.path("pp-w", jets));
        }
        all.addAll(List.of(more));
        return Call.of(all.toArray());
    }

    private JsonObject summary(String words, Object... more) throws IOException {
        Path file = folder.resolve("summary.json");
        Call call = merge(
                words,
                Stream.concat(Stream.of(more), Stream.of("--summary", file)).toArray());
        assertEquals(0, call.exitCode(), call.err());
        return Written.json(file);
    }

    private static JsonObject nlo(JsonObject summary) {
        return summary.getAsJsonObject("settings").getAsJsonObject("nlo");
    }

    private static double term(JsonObject summary, String order, int jets) {
        return summary.getAsJsonObject("subtractions").getAsJsonArray("terms").asList().stream()
                .map(element -> element.getAsJsonObject())
                .filter(term -> term.get("order").getAsString().equals(order)
                        && term.get("jets").getAsInt() == jets)
                .mapToDouble(term -> term.get("crossSectionPb").getAsDouble())
                .sum();
    }

    private static double filePb(JsonObject summary, String name) {
        return summary.getAsJsonArray("files").asList().stream()
                .map(element -> element.getAsJsonObject())
                .filter(file -> file.get("path").getAsString().contains(name))
                .mapToDouble(file -> file.get("crossSectionPb").getAsDouble())
                .sum();
    }

    private Path oneJetWith(String regex, String replacement) {
        return SampleText.read(powheg(1))
                .slice(0, 300)
                .inHeader(regex, replacement)
                .writeTo(folder.resolve("1j-nlo.lhe"));
    }

    @Test
    void eachFileGetsItsRoleInAnyOrderAndTheScalesComeFromTheCard() throws IOException {
        Call call = merge("t2 n1 t0 n0 t1");
        JsonObject summary = summary("t2 n1 t0 n0 t1");

        for (String role : List.of(
                "0j-nlo.lhe.gz (NLO with 0 jets",
                "1j-nlo.lhe.gz (NLO with 1 jet",
                "gives K",
                "takes out",
                "times K",
                "of the weight is negative")) {
            assertTrue(call.out().contains(role), role + " in " + call.out());
        }
        assertEquals(
                0,
                summary.getAsJsonArray("warnings").size(),
                summary.get("warnings").toString());
        assertEquals(80.419, nlo(summary).get("muF").getAsDouble());
        // The stand-in set has 0.142 there; the tree-level sample tells what the samples' own set has.
        assertEquals(0.1328, nlo(summary).get("alphaS").getAsDouble(), 5e-5);
        assertEquals(
                filePb(summary, "0j-nlo") / filePb(summary, "0j.lhe"),
                nlo(summary).get("kFactor").getAsDouble(),
                1e-12);
        double terms =
                term(summary, "nlo", 0) + term(summary, "nlo", 1) + term(summary, "tree", 1) + term(summary, "tree", 2);
        assertEquals(summary.get("crossSectionPb").getAsDouble(), terms, 1e-6);
        assertTrue(term(summary, "tree", 1) < 0);
    }

    @Test
    void theCouplingOfTheHardProcessIsPowhegsOwn() throws IOException {
        JsonObject summary = summary("n0 n1 t1", "--pdf", TestFiles.shared("pdfsets/NNPDF23_lo_as_0130_qed"));

        assertEquals(0.13280, nlo(summary).get("alphaS").getAsDouble(), 2e-5);
    }

    @Test
    void kMultipliesTheTreeLevelSamplesAboveTheNloOnesAlone() throws IOException {
        JsonObject one = summary("n0 t1 t2");
        JsonObject two = summary("n0 t1 t2 --k-factor 2");

        assertEquals(1, nlo(one).get("kFactor").getAsDouble());
        assertFalse(nlo(one).has("muF"));
        assertEquals(term(one, "nlo", 0), term(two, "nlo", 0));
        assertEquals(2 * term(one, "tree", 1), term(two, "tree", 1), 1e-9);
        assertEquals(2 * term(one, "tree", 2), term(two, "tree", 2), 1e-9);
    }

    @Test
    void twoRunsOfOneNloSampleAverage() throws IOException {
        SampleText all = SampleText.read(powheg(0));
        Path first = all.slice(0, 300).writeTo(folder.resolve("a.lhe"));
        Path second = all.slice(300, 600).writeTo(folder.resolve("b.lhe"));

        JsonObject summary = summary("t1 --unitary", first, second);

        double mean = (filePb(summary, "a.lhe") + filePb(summary, "b.lhe")) / 2;
        assertEquals(mean, summary.get("crossSectionPb").getAsDouble(), 1e-8);
    }

    @Test
    void theReportShowsTheTerms() throws IOException {
        Call call = merge("n0 n1 t1", "--report", folder.resolve("report.html"));

        assertEquals(0, call.exitCode(), call.err());
        String page = Files.readString(folder.resolve("report.html"));
        assertTrue(page.contains("NLO, 1 jet") && page.contains("of the weight is negative"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--unitary",
                "--unweight",
                "--events 200",
                "--vary scales",
                "--unordered --mec auto",
                "--scale-definition pt"
            })
    void otherOptionsWorkWithTheHighestSampleAtNlo(String options) throws IOException {
        Path events = folder.resolve("events.lhe");

        JsonObject summary =
                summary("n0 n1 t0 t1 " + options, "-o", events, "--histograms", folder.resolve("rates.yoda"));

        assertEquals(1, summary.get("crossSectionPb").getAsDouble() / filePb(summary, "0j-nlo"), 0.25);
        assertTrue(Files.readString(events).endsWith("</LesHouchesEvents>\n"));
    }

    @Test
    void shardsAddUpToTheRun() throws IOException {
        String run = "n0 n1 t0 t1 t2 --unitary --vary merging-scale=30";
        for (int shard = 1; shard <= 2; shard++) {
            merge(run, "--shard", shard + "/2", "--summary", folder.resolve(shard + ".json"));
        }

        Call.of(
                "combine",
                folder.resolve("1.json"),
                folder.resolve("2.json"),
                "--summary",
                folder.resolve("both.json"));

        assertEquals(summary(run), Written.json(folder.resolve("both.json")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "n0 n1 t0 t2 | the tree-level 1-jet sample",
                "n1 t0 t1 t2 | the NLO 0-jet sample",
                "n0 t0 | the tree-level 1-jet sample",
                "n0 | no tree-level sample",
                "n0 t2 | no 1-jet events",
                "t0 t1 --k-factor 1.2 | --k-factor is for merging with NLO samples",
                "t0 t1 --nlo-scale 80 | --nlo-scale is for merging with NLO samples",
                "t0 t1 --unitary --unweight | --unweight cannot be used with --unitary"
            })
    void whatTheSchemeLacksIsNamed(String words, String cause) {
        Call call = merge(words);

        assertTrue(call.exitCode() != 0 && call.err().contains(cause), call.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minlo 0 | minlo 1 | true | a MiNLO sample",
                "runningscales 0 | runningscales 1 | true | --nlo-scale",
                "Wmass | ! Wmass | true | --nlo-scale",
                "bornktmin 5d0 | bornktmin 25d0 | true | below the sample's own cut, bornktmin",
                "6.50000E\\+03 | 7.00000E+03 | true | beams",
                "bornktmin 5d0 | bornktmin 15d0 | false | near the merging scale",
                "facscfact 1d0 | facscfact 2d0 | false | was not made at the scales of",
                "247000 | 303400 | false | different PDF sets"
            })
    void samplesThatDoNotBelongTogetherAreRefusedOrWarnedOf(
            String regex, String replacement, boolean refused, String cause) {
        Call call = merge("n0 t1", oneJetWith(regex, replacement));

        assertEquals(refused, call.exitCode() != 0, call.err());
        assertTrue((call.out() + call.err()).contains(cause), call.err());
    }

    @Test
    void aGivenScaleStandsForTheCards() throws IOException {
        double fromCard = summary("n0 t1 n1").get("crossSectionPb").getAsDouble();

        JsonObject given = summary("n0 t1 --nlo-scale 80.419", oneJetWith("Wmass", "! Wmass"));

        assertEquals(fromCard, given.get("crossSectionPb").getAsDouble(), 1e-9);
    }

    @Test
    void aPlainShowerOfTwoBornsWarnsThatTheyOverlap() {
        Call one = Call.of("shower", powheg(0), "--max-events", 50);
        Call both = Call.of("shower", powheg(0), powheg(1), "--max-events", 50);

        assertFalse(one.err().contains("overlap"), one.err());
        assertTrue(both.err().contains("overlap"), both.err());
    }

    @Test
    void aProcessWithNoNloSampleIsRefusedAndNotLeftOut() {
        Call call =
                merge("n0 t0 t1", TestFiles.quick("samples/pp-z/0j.lhe.gz"), TestFiles.quick("samples/pp-z/1j.lhe.gz"));

        assertTrue(call.exitCode() != 0 && call.err().contains("the NLO 0-jet sample of 'p p > e+ e-'"), call.err());
    }
}
