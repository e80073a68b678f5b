package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** MadGraph's MLM samples, and Borns with jets of their own. The embedded PDF set stands in unless one is named. */
class MlmSamplesTest {
    private static final SampleText ALL = SampleText.read(TestFiles.quick("samples-users/mlm-w/012j.lhe.gz"));
    private static final SampleText FEW = ALL.slice(0, 40);
    private static final String MGRWT = "(?s)<mgrwt>.*</mgrwt>\n";
    private static final String CLUSTERING = "(?s)<clustering>.*</clustering>\n";

    @TempDir
    Path folder;

    @Test
    void theDefaultScaleIsTheLowestInsideXqcut() {
        Call plain = merge(FEW);
        Call narrow = merge(FEW, "--d-parameter", 0.4);

        assertSays(plain, 0, "D:                1 (", "Merging scale:    10.5 GeV", "from <mgrwt>");
        assertSays(plain, 0, "stands in for the PDF set of the MLM sample", "which can move the cross section");
        assertSays(narrow, 0, "Merging scale:    25.2 GeV");
        assertFalse(plain.err().contains("not wholly inside") || narrow.err().contains("not wholly inside"));
    }

    @Test
    void aLowerScaleIsRefusedOrWarnedOf() {
        assertSays(merge(FEW, "--merging-scale", 9.9), 1, "xqcut = 10 GeV", "at least 10.5");
        assertSays(merge(FEW, "--vary", "merging-scale=8"), 1, "the merging scale, 8 GeV");
        assertSays(merge(FEW, "--merging-scale", 15, "--d-parameter", 0.4), 0, "not wholly inside", "takes 25.2 GeV");
        assertSays(merge(FEW.inHeader("10.0\\s+= xqcut", "10 = xqcut\n 2 = ktscheme")), 1, "no default merging scale");
    }

    @Test
    void theClusteringServesWithoutTheReweightingBlock() throws IOException {
        double listed = crossSection(FEW);

        assertSays(merge(FEW.inEvents(MGRWT, "")), 0, "from <clustering>");
        assertEquals(1, crossSection(FEW.inEvents(MGRWT, "")) / listed, 1e-3);
    }

    @Test
    void aFileWithTooLittleInformationIsRefusedWithTheSettingThatMendsIt() {
        SampleText bare = FEW.inEvents(MGRWT, "").inEvents(CLUSTERING, "");
        SampleText scaled = FEW.inEvents(CLUSTERING, "").inHeader("1.0\\s+= scalefact", "2 = scalefact");

        assertSays(merge(bare), 1, "mlm.lhe:", "event 1 has neither", "True = use_syst");
        assertSays(merge(scaled), 1, "scalefact", "True = clusinfo");
        assertSays(Call.of("inspect", write(bare)), 0, "True = use_syst");
        assertSays(Call.of("history", write(bare)), 0, "no factor for MLM's weights");
        assertSays(Call.of("shower", write(bare)), 0, "'sextant merge' takes the file");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <asrwt>  1       | <asrwt>  2       | damaged <asrwt>
            <totfact> 0      | <totfact> x      | damaged <totfact>
            '0.26188052E-02' | ''               | damaged <pdfrwt>
            <rscale>.*       | ''               | lacks one of its lines
            '  2  6  1 -1'   | '  2  6'         | damaged <clus>
            """)
    void aDamagedBlockIsNamedOrSkipped(String regex, String replacement, String cause) {
        SampleText damaged = FEW.slice(0, 1)
                .plus(FEW.slice(1, 2).inEvents(regex, replacement))
                .plus(FEW.slice(2, 40));

        assertSays(merge(damaged), 1, "event 2 ", cause, "--skip-bad-events");
        assertSays(merge(damaged, "--skip-bad-events"), 0, "1 bad event of");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.5.7  | 1500 | crossed in mirrored events (MadGraph 3.5.7; the two beams | ''
            2.9.18 | 40   | not crossed (MadGraph 2.9.18                              | ''
            2.9.18 | 1500 | crossed in mirrored events (from the events               | the events show the opposite
            3.7.1  | 40   | not crossed (MadGraph 3.7.1                               | whose weights were not checked
            """)
    void theReleaseDecidesOnCrossedScalesUnlessTheEventsOverruleIt(
            String release, int events, String choice, String warning) {
        Call call = Call.of("history", write(ALL.slice(0, events).inHeader("3\\.5\\.7", release + " ")), "--event", 2);
        Call run = merge(ALL.slice(0, events).inHeader("3\\.5\\.7", release + " "), "--max-jets", 0);

        assertSays(run, 0, choice, warning);
        assertEquals(warning.isEmpty(), !call.err().contains("The MLM samples are from"), call.err());
    }

    @Test
    void aSetThatLacksTheSamplesFlavoursIsRefused() {
        Path threeFlavours = TestFiles.shared("pdfsets/CT14llo_NF3");

        assertSays(merge(ALL.slice(0, 200), "--pdf", threeFlavours), 1, "no density for an incoming parton");
    }

    @Test
    void aSetFarFromTheSamplesIsRefused() {
        Pattern product = Pattern.compile("<totfact>(.*)</totfact>");
        SampleText other = FEW.inEvents(event -> product.matcher(event)
                .replaceAll(found -> "<totfact>" + 2 * Double.parseDouble(found.group(1)) + "</totfact>"));

        assertSays(merge(other), 1, "it misses the events' own product", "LHAPDF_DATA_PATH");
    }

    /** The run's weights are those of a plain sample whose weights were multiplied by what 'history' shows. */
    @Test
    void theRunTheNamedWeightsAndTheHistoryHaveOneFactor() throws IOException {
        List<Double> factors = Call.of("history", write(FEW))
                .out()
                .lines()
                .map(line -> JsonParser.parseString(line)
                        .getAsJsonObject()
                        .get("mlmFactor")
                        .getAsDouble())
                .toList();
        SampleText plain = FEW.slice(0, 0).inHeader("1\\s+= ickkw", "0 = ickkw");
        for (int n = 0; n < factors.size(); n++) {
            plain = plain.plus(FEW.slice(n, n + 1).withEventField(2, 21911.459 * factors.get(n)));
        }

        JsonObject named = summary(FEW.inEvents("</event>", "<wgt id='twice'>43822.918</wgt>\n</event>"));

        double total = named.get("crossSectionPb").getAsDouble();
        assertEquals(1, crossSection(plain) / total, 1e-9);
        JsonObject twice = named.getAsJsonArray("variations").get(0).getAsJsonObject();
        assertEquals(2, twice.get("crossSectionPb").getAsDouble() / total, 1e-9);
        assertSays(Call.of("history", write(FEW), "--event", 2, "--draw"), 0, "MLM's factors taken out");
    }

    @Test
    void shardsAddUpToTheRun() throws IOException {
        Path first = folder.resolve("1.json");
        Path second = folder.resolve("2.json");
        merge(FEW, "--shard", "1/2", "--summary", first);
        merge(FEW, "--shard", "2/2", "--summary", second);

        Call combine = Call.of("combine", first, second, "--summary", folder.resolve("all.json"));

        assertEquals(0, combine.exitCode(), combine.err());
        assertEquals(
                crossSection(FEW),
                Written.json(folder.resolve("all.json")).get("crossSectionPb").getAsDouble());
    }

    /** MadGraph gives 102.3 pb with the cut and 112.5 pb without: a loss of 9.1%. */
    @Test
    void theCutTakesATenthOfSingleTop() {
        Call call = Call.of("merge", TestFiles.quick("samples-users/single-top/01j.lhe.gz"), "--max-jets", 0);

        Matcher loss =
                Pattern.compile("takes (\\S+) \\+- (\\S+)% of the Born away").matcher(call.err());
        assertTrue(loss.find(), call.err());
        assertEquals(9.1, Double.parseDouble(loss.group(1)), 2 * Double.parseDouble(loss.group(2)));
    }

    @Test
    void theCutOnJetsTakesNothingOfABornWithAHardPhoton() {
        Call call = Call.of("merge", TestFiles.quick("samples-users/photon-jets/12j.lhe.gz"), "--max-jets", 0);

        assertSays(call, 0, "the cut on jets takes none of it (its jets start at 50.");
    }

    private Call merge(SampleText text, Object... options) {
        Stream<Object> start = Stream.of("merge", write(text), "--seed", 1, "--threads", 1);
        Stream<Object> pdf = List.of(options).contains("--pdf") ? Stream.of() : Stream.of("--pdf", "default");
        return Call.of(
                Stream.concat(Stream.concat(start, pdf), Stream.of(options)).toArray());
    }

    private JsonObject summary(SampleText text) throws IOException {
        Path file = folder.resolve("summary.json");
        assertSays(merge(text, "--summary", file), 0);
        return Written.json(file);
    }

    private double crossSection(SampleText text) throws IOException {
        return summary(text).get("crossSectionPb").getAsDouble();
    }

    private Path write(SampleText text) {
        return text.writeTo(folder.resolve("mlm.lhe"));
    }

    private static void assertSays(Call call, int exitCode, String... phrases) {
        String text = call.out() + call.err();
        assertEquals(exitCode, call.exitCode(), text);
        for (String phrase : phrases) {
            assertTrue(text.contains(phrase), phrase + " is not in\n" + text);
        }
    }
}
