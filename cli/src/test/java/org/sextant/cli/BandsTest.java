package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.core.testing.TiltedSet;
import org.sextant.core.testing.TiltedSet.Member;

/** The seven points, the PDF weights and their bands, as a user asks for them. */
class BandsTest {
    private static final List<String> SEVEN = List.of(
            "MUR=0.5__MUF=0.5", "MUR=0.5__MUF=1", "MUR=1__MUF=0.5", "MUR=1__MUF=2", "MUR=2__MUF=1", "MUR=2__MUF=2");

    /** Above every branching, so that a weight and its dedicated run have the same events. */
    private static final String HARD_ONLY = "--mur-floor 100000";

    private static final String NLO_WEIGHTS = "<initrwgt>\n<weight id='1'>renscfact=2d0 facscfact=1d0</weight>\n"
            + "<weight id='2'>renscfact=2d0 facscfact=2d0</weight>\n<weight id='3'>lhapdf=501</weight>\n</initrwgt>\n";

    private static final double[] NLO_FACTORS = {0.9, 1.05, 1.25};

    @TempDir
    static Path folder;

    private static Path own;
    private static Path other;

    @BeforeAll
    static void writeSets() {
        own = TiltedSet.write(folder, "Own", TiltedSet.OF_SAMPLES, "replicas", new Member(0, 0.13));
        other = TiltedSet.write(
                folder,
                "Other",
                500,
                "symmhessian",
                new Member(0.05, 0.118),
                new Member(0.08, 0.118),
                new Member(0.05, 0.12));
    }

    @ParameterizedTest
    @CsvSource({
        "tree, ''",
        "tree, --unitary",
        "tree, --unordered --mec auto",
        "tree, --events 40",
        "tree, --unweight",
        "nlo, ''",
        "nlo, --unitary",
        "mlm, ''"
    })
    void theNominalEventsStayAndEveryWeightMoves(String samples, String options) throws IOException {
        Path events = folder.resolve("events.lhe");
        merge(samples, options + " -o " + events);
        List<String> plain = eventLines(events);

        JsonObject summary = merge(samples, options + " --vary scales --vary pdf=" + other + " -o " + events);

        assertEquals(plain, eventLines(events));
        assertTrue(plain.size() > 100);
        List<String> names = new ArrayList<>(SEVEN);
        IntStream.range(500, 503).forEach(id -> names.add("MUR=1__MUF=1__PDF=" + id));
        assertEquals(names, List.copyOf(variations(summary).keySet()).subList(0, names.size()));
        for (String name : names) {
            double ratio = pb(summary, name) / pb(summary);
            // A unitarised total is the 0-jet NLO sample's, and this one has no weights for other scales.
            boolean stays = samples.equals("nlo") && options.equals("--unitary") && name.matches("MUR=1__MUF=[^_]*");
            assertTrue(ratio > 0.5 && ratio < 1.5 && (Math.abs(ratio - 1) < 1e-12) == stays, name + ": " + ratio);
        }
    }

    @ParameterizedTest
    @CsvSource({"top, ''", "top, --unitary", "weighted, ''", "weighted, --unitary", "nlo, ''", "mlm, ''"})
    void aPointsHardFactorsAreThoseOfItsDedicatedRun(String samples, String options) {
        JsonObject varied = merge(samples, options + " --vary scales " + HARD_ONLY);
        JsonObject dedicated = merge(samples, options + " --mur 2 --muf 2 " + HARD_ONLY);

        assertEquals(pb(dedicated), pb(varied, "MUR=2__MUF=2"), 1e-9 * pb(dedicated));
    }

    /** Unitarised merging has the Born's cross section, whichever Born that is. */
    @Test
    void anEventAndItsSubtractionCancelUnderEveryWeight() {
        String options = "--vary scales --vary pdf=" + other + " " + HARD_ONLY;
        JsonObject born = run("shower", files("top").subList(0, 1), options);

        JsonObject merged = merge("top", options + " --unitary");

        variations(born).forEach((name, pb) -> assertEquals(pb, pb(merged, name), 1e-9 * pb, name));
    }

    @Test
    void aMembersWeightIsTheBornReweightedByHandWithItsOwnCoupling() {
        Path file = files("top").get(0);
        JsonObject summary =
                run("shower", List.of(file), "--vary pdf=" + other + " --vary pdf=" + own + " " + HARD_ONLY);
        // The sample's own set stays in the denominator, whichever the shower uses.
        JsonObject standIn = run("shower", List.of(file), "--vary pdf=" + other + " --pdf MSTW2008lo " + HARD_ONLY);

        assertEquals(pb(summary), pb(summary, "MUR=1__MUF=1__PDF=247000"), 1e-12 * pb(summary));
        for (int member = 0; member < 3; member++) {
            double expected = pb(summary) * byHand(file, other + "/" + member);
            assertEquals(expected, pb(summary, "MUR=1__MUF=1__PDF=" + (500 + member)), 1e-5 * expected);
            assertEquals(expected, pb(standIn, "MUR=1__MUF=1__PDF=" + (500 + member)), 1e-5 * expected);
            assertEquals(
                    expected,
                    pb(run("shower", List.of(file), "--reweight-pdf --pdf " + other + "/" + member)),
                    1e-5 * expected);
        }
    }

    @Test
    void theBornsCouplingMovesFromTheRunCardsScaleWhereThatIsNotTheDensities() {
        Path file = SampleText.read(files("top").get(0))
                .inHeader("173\\S*(\\s*=\\s*scale\\b)", "40.0$1")
                .writeTo(folder.resolve("low.lhe"));
        PartonDensities set = new PdfSets(List.of()).load(own.toString());

        JsonObject summary = run("shower", List.of(file), "--vary mur=2 " + HARD_ONLY);
        Call history = Call.of("history", file, "--max-events", 1, "--pdf", own, "--mur", 2);

        double expected = Math.pow(set.alphaS(80 * 80) / set.alphaS(40 * 40), 2);
        assertEquals(expected, pb(summary, "MUR=2__MUF=1") / pb(summary), 1e-9);
        assertTrue(
                history.out()
                        .contains("\"bornScaleFactor\":"
                                + Double.toString(expected).substring(0, 8)),
                history.out());
    }

    /** The files of the second run are what POWHEG would have written with renscfact 2. */
    @Test
    void anNloSamplesOwnWeightGivesTheRunOfASampleMadeAtThatScale() {
        List<Path> remade = new ArrayList<>(files("tree"));
        for (int jets = 0; jets <= 1; jets++) {
            remade.add(nlo(jets)
                    .inHeader("renscfact 1d0", "renscfact 2d0")
                    .inEvents(event -> event.replaceFirst(
                            "(<event>\\s+\\S+\\s+\\S+\\s+)\\S+", "$1" + NLO_FACTORS[0] * weightOf(event)))
                    .writeTo(folder.resolve("remade" + jets + ".lhe")));
        }
        // The two runs count the branchings of w1 at different rates, so many trials are needed for them to agree.
        String options = "--merging-scale 20 --k-factor 1.1 --trials 150 " + HARD_ONLY;

        JsonObject varied = merge("weighted", options + " --vary mur=2");
        JsonObject unvaried = merge("nlo", options + " --vary mur=2");
        double expected = pb(run("merge", remade, options));

        assertEquals(expected, pb(varied, "MUR=2__MUF=1"), 2e-3 * expected);
        assertTrue(band(varied, "scales").get("complete").getAsBoolean());
        assertEquals(pb(unvaried), pb(unvaried, "MUR=2__MUF=1"), 1e-9 * expected);
        assertFalse(band(unvaried, "total").get("complete").getAsBoolean());
        assertTrue(unvaried.get("warnings").toString().contains("The scale band is incomplete"));
    }

    /** As with POWHEG's enhanced radiation, where all named weights hold a factor that the event's own lacks. */
    @ParameterizedTest
    @CsvSource({"default, true", "renscfact=1d0 facscfact=1d0, true", "hdamp=100, false", "my model, false"})
    void anNloSamplesWeightsAreRelativeToItsNamedCentralOne(String description, boolean isCentral) {
        Path file = weighted(0).inHeader("lhapdf=501", description).writeTo(folder.resolve("central.lhe"));

        JsonObject summary = run("shower", List.of(file), "--vary mur=2 " + HARD_ONLY);

        assertEquals(
                NLO_FACTORS[0] / (isCentral ? NLO_FACTORS[2] : 1), pb(summary, "MUR=2__MUF=1") / pb(summary), 1e-9);
    }

    @Test
    void theInputsWeightsDoNotPassForThoseOfMergedEvents() {
        Path stopped = folder.resolve("stopped.lhe");
        List<Path> files = IntStream.rangeClosed(0, 1)
                .mapToObj(jets -> withWeights(
                                SampleText.read(SampleText.path("pp-w", jets)).slice(0, 100))
                        .writeTo(folder.resolve("named" + jets + ".lhe")))
                .toList();
        String merging = "--merging-scale 25 --no-shower -o " + stopped + " " + HARD_ONLY;
        String showering = "--vary mur=2 " + HARD_ONLY;

        run("merge", files, merging);
        JsonObject unvaried = run("shower", List.of(stopped), showering);
        JsonObject merged = run("merge", files, merging + " --vary muf=2");
        JsonObject varied = run("shower", List.of(stopped), "--vary muf=2");

        assertEquals(pb(unvaried), pb(unvaried, "MUR=2__MUF=1"), 1e-9 * pb(unvaried));
        assertFalse(band(unvaried, "scales").get("complete").getAsBoolean());
        assertTrue(band(varied, "scales").get("complete").getAsBoolean());
        assertEquals(pb(merged, "MUR=1__MUF=2") / pb(merged), pb(varied, "MUR=1__MUF=2") / pb(varied), 0.01);
    }

    @Test
    void thePartsOfAMergingGiveTheWeightsAndBandsOfOneRun() throws IOException {
        String options = "--merging-scale 25 --max-jets 2 --vary scales --vary pdf=" + other;
        Path sum = folder.resolve("sum.json");
        List<Object> words = new ArrayList<>(List.of("combine", "--summary", sum));
        for (Path file : files("tree")) {
            run("merge", List.of(file), options + " --part --process", "p p > e+ ve");
            words.add(Files.move(folder.resolve("summary.json"), folder.resolve("part" + words.size() + ".json")));
        }

        Call call = Call.of(words.toArray());

        assertEquals(0, call.exitCode(), call.err());
        JsonObject whole = merge("tree", options);
        JsonObject combined = Written.json(sum);
        variations(whole).forEach((name, pb) -> assertEquals(pb, pb(combined, name), 1e-9 * pb, name));
        assertEquals(whole.get("bands"), combined.get("bands"));
    }

    @Test
    void aShoweredNloSampleHasItsOwnWeights() {
        JsonObject summary =
                run("shower", files("weighted").subList(3, 4), "--vary scales --vary pdf=" + other + " " + HARD_ONLY);

        assertEquals(NLO_FACTORS[0], pb(summary, "MUR=2__MUF=1") / pb(summary), 1e-9);
        assertEquals(NLO_FACTORS[1], pb(summary, "MUR=2__MUF=2") / pb(summary), 1e-9);
        assertEquals(NLO_FACTORS[2], pb(summary, "MUR=1__MUF=1__PDF=501") / pb(summary), 1e-5);
        assertEquals(1, pb(summary, "MUR=0.5__MUF=1") / pb(summary), 1e-9);
        assertFalse(band(summary, "scales").get("complete").getAsBoolean());
    }

    @Test
    void theBandsFollowFromTheWeightsAndShardsGiveTheSame() throws IOException {
        String options = "--vary scales --vary merging-scale=30 --vary pdf=" + other + " --histograms "
                + folder.resolve("h.yoda");
        JsonObject summary = merge("tree", options);
        double pb = pb(summary);
        double scales =
                SEVEN.stream().mapToDouble(name -> pb(summary, name)).max().orElseThrow() - pb;
        double central = pb(summary, "MUR=1__MUF=1__PDF=500");
        double pdf = pb
                / central
                * Math.hypot(
                        pb(summary, "MUR=1__MUF=1__PDF=501") - central, pb(summary, "MUR=1__MUF=1__PDF=502") - central);
        double merging = Math.max(0, pb(summary, "TMS=30") - pb);
        for (int shard = 1; shard <= 2; shard++) {
            Files.writeString(
                    folder.resolve(shard + ".json"),
                    merge("tree", options + " --shard " + shard + "/2").toString());
        }
        Path page = folder.resolve("report.html");

        Call combined = Call.of(
                "combine",
                folder.resolve("1.json"),
                folder.resolve("2.json"),
                "--summary",
                folder.resolve("all.json"),
                "--report",
                page);

        assertEquals(scales, band(summary, "scales").get("upPb").getAsDouble(), 1e-9 * pb);
        assertEquals(pdf, band(summary, "pdf").get("downPb").getAsDouble(), 1e-9 * pb);
        assertEquals(
                Math.hypot(merging, Math.hypot(scales, pdf)),
                band(summary, "total").get("upPb").getAsDouble(),
                1e-9 * pb);
        assertTrue(band(summary, "scales").get("noisePb").getAsDouble() > 0);
        assertEquals(0, combined.exitCode(), combined.err());
        assertEquals(
                summary.get("bands"), Written.json(folder.resolve("all.json")).get("bands"));
        assertTrue(Files.readString(page).contains("Other, symmhessian"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', 1 2 3",
        "--keep-weights [13], 1 3",
        "--keep-weights lhapdf.*, 3",
        "--keep-weights none, ''",
        "--keep-weights 2 --rename-weights, EXTRA__INPUT__2"
    })
    void theInputsWeightsAreLeftOutOrRenamedOnRequest(String options, String names) {
        JsonObject summary = run("shower", files("weighted").subList(3, 4), options + " --vary mur=2 " + HARD_ONLY);

        assertEquals(
                ("MUR=2__MUF=1 " + names).strip(),
                String.join(" ", variations(summary).keySet()));
        assertEquals(NLO_FACTORS[0], pb(summary, "MUR=2__MUF=1") / pb(summary), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "pp-w, --vary pdf, cannot vary",
        "pp-w, --vary pdf=NoSuchSet, found no PDF set",
        "pp-w, --vary pdf=MSTW2008lo, no error members",
        "pp-w, --vary muf=0, from 0.1 to 10",
        "pp-w, --keep-weights *, regular expression",
        "pp-w, --reweight-pdf, Name it with --pdf",
        "ee-jets, --vary pdf=NoSuchSet, no beam is a hadron"
    })
    void whatCannotBeDoneIsRefusedByName(String set, String options, String cause) {
        Call call = Call.of(Stream.concat(
                        Stream.of("shower", SampleText.path(set, 0), "--max-events", 2), Stream.of(options.split(" ")))
                .toArray());

        assertNotEquals(0, call.exitCode());
        assertTrue(call.err().contains(cause), call.err());
    }

    private static double byHand(Path file, String member) {
        PdfSets sets = new PdfSets(List.of());
        PartonDensities above = sets.load(member);
        PartonDensities below = sets.load(own.toString());
        double q2 = 173 * 173;
        return SampleText.read(file).events().stream()
                .limit(100)
                .mapToDouble(event -> {
                    double factor = Math.pow(above.alphaS(q2) / below.alphaS(q2), 2);
                    for (String line : event.lines().skip(2).limit(2).toList()) {
                        String[] fields = line.strip().split("\\s+", -1);
                        double x = Double.parseDouble(fields[9]) / 6500;
                        factor *= above.xf(Integer.parseInt(fields[0]), x, q2)
                                / below.xf(Integer.parseInt(fields[0]), x, q2);
                    }
                    return factor;
                })
                .average()
                .orElseThrow();
    }

    private static List<Path> files(String samples) {
        List<Path> tree = IntStream.rangeClosed(0, 2)
                .mapToObj(jets -> SampleText.path("pp-w", jets))
                .toList();
        return switch (samples) {
            case "tree" -> tree;
            case "top" ->
                List.of(TestFiles.quick("samples/pp-ttbar/0j.lhe.gz"), TestFiles.quick("samples/pp-ttbar/1j.lhe.gz"));
            case "mlm" -> List.of(TestFiles.quick("samples-users/mlm-w/012j.lhe.gz"));
            default ->
                Stream.concat(
                                tree.stream(),
                                Stream.of(0, 1)
                                        .map(jets -> (samples.equals("nlo") ? nlo(jets) : weighted(jets))
                                                .writeTo(folder.resolve(samples + jets + ".lhe"))))
                        .toList();
        };
    }

    private static SampleText nlo(int jets) {
        return SampleText.read(TestFiles.inRepository("examples/samples/pp-w-nlo/" + jets + "j-nlo.lhe.gz"))
                .slice(0, 100);
    }

    private static SampleText weighted(int jets) {
        return withWeights(nlo(jets).inHeader("<init>", "<header>\n</header>\n<init>"));
    }

    private static SampleText withWeights(SampleText sample) {
        return sample.inHeader("</header>", NLO_WEIGHTS + "</header>")
                .inEvents(event -> event.replace(
                        "</event>",
                        IntStream.range(0, NLO_FACTORS.length)
                                .mapToObj(n ->
                                        "<wgt id='" + (n + 1) + "'>" + NLO_FACTORS[n] * weightOf(event) + "</wgt>\n")
                                .collect(Collectors.joining("", "<rwgt>\n", "</rwgt>\n</event>"))));
    }

    private static double weightOf(String event) {
        return Double.parseDouble(event.split("\\s+", -1)[3]);
    }

    private static JsonObject merge(String samples, String options) {
        return run(
                "merge",
                files(samples),
                (samples.equals("mlm") || options.contains("--merging-scale") ? "" : "--merging-scale 25 ") + options);
    }

    private static JsonObject run(String command, List<Path> files, String options, String... further) {
        Path summary = folder.resolve("summary.json");
        List<Object> words = new ArrayList<>(
                List.of(command, "--seed", 1, "--threads", 1, "--max-events", 100, "--summary", summary));
        words.addAll(options.contains("--pdf ") ? List.of() : List.of("--pdf", own));
        words.addAll(files);
        words.addAll(List.of(options.strip().split(" +")));
        words.addAll(List.of(further));
        Call call = Call.of(words.toArray());
        assertEquals(0, call.exitCode(), call.err());
        try {
            return Written.json(summary);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first line and the particles of each event. */
    private static List<String> eventLines(Path file) throws IOException {
        return Files.readString(file)
                .lines()
                .dropWhile(line -> !line.startsWith("<event"))
                .filter(line -> !line.startsWith("<"))
                .toList();
    }

    private static Map<String, Double> variations(JsonObject summary) {
        Map<String, Double> byName = new LinkedHashMap<>();
        for (JsonElement element : summary.getAsJsonArray("variations")) {
            byName.put(element.getAsJsonObject().get("name").getAsString(), pb(element.getAsJsonObject()));
        }
        return byName;
    }

    private static JsonObject band(JsonObject summary, String source) {
        return summary.getAsJsonArray("bands").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(band -> band.get("source").getAsString().equals(source))
                .findFirst()
                .orElseThrow();
    }

    private static double pb(JsonObject result) {
        return result.get("crossSectionPb").getAsDouble();
    }

    private static double pb(JsonObject summary, String weight) {
        return Objects.requireNonNull(variations(summary).get(weight), weight);
    }
}
