package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;

/** Hands our output to a real Rivet 4 and YODA 2. SEXTANT_RIVET names the folder with their programs. */
class RivetTest {
    private static final String PROGRAMS = System.getenv().getOrDefault("SEXTANT_RIVET", "");

    /** YODA writes seven digits. */
    private static final double PRECISION = 2e-6;

    @TempDir
    Path folder;

    @BeforeEach
    void needsRivet() {
        assumeFalse(PROGRAMS.isEmpty(), "needs SEXTANT_RIVET, the folder with the programs of Rivet 4");
    }

    @Test
    void rivetReadsEveryWeightFromAPipe() throws Exception {
        JsonObject summary = merge("-o", folder.resolve("w.hepmc"));

        String log = shell("cat w.hepmc | rivet -a MC_XS -o rivet.yoda -");

        assertFalse(log.contains("WARN"), log);
        assertCrossSections(summary, "rivet.yoda");
    }

    @Test
    void rivetFindsTheSameInBothVersionsOfHepMc() throws Exception {
        for (String name : List.of("w.hepmc", "w.hepmc2")) {
            JsonObject summary = merge("-o", folder.resolve(name));

            String log = shell("rivet -a MC_JETS -o " + name + ".yoda " + name);

            assertFalse(log.contains("WARN"), log);
            assertCrossSection(summary, name + ".yoda", "/_XSEC");
        }
        String histogram = "/RAW/MC_JETS/jet_pT_1";
        assertEquals(
                number("w.hepmc.yoda", histogram, "# Integral: "), number("w.hepmc2.yoda", histogram, "# Integral: "));
    }

    /** Rivet announces the first group of events that share a number, whatever they hold. */
    @Test
    void rivetTakesASubtractionAsPartOfItsEvent() throws Exception {
        JsonObject summary = merge("--unitary", "-o", folder.resolve("w.hepmc"));

        String log = shell("rivet -a MC_XS -o rivet.yoda w.hepmc");

        List<String> warnings =
                log.lines().filter(line -> line.contains("WARN")).toList();
        assertEquals(1, warnings.size(), log);
        assertTrue(warnings.get(0).contains("Correlated subevents detected"), log);
        assertCrossSections(summary, "rivet.yoda");
    }

    @Test
    void rivetAddsShardsUpToTheWholeRun() throws Exception {
        for (int i = 1; i <= 2; i++) {
            merge("--shard", i + "/2", "-o", folder.resolve(i + ".hepmc.gz"));
            shell("rivet -a MC_XS -o " + i + ".yoda " + i + ".hepmc.gz");
        }

        shell("rivet-merge -o sum.yoda 1.yoda 2.yoda");

        assertCrossSections(merge(), "sum.yoda");
    }

    /** The analysis dresses the prompt lepton and finds jets, so it needs the record's ancestry. */
    @Test
    void rivetFindsTheSameInTheFullAndTheShortRecord() throws Exception {
        InstalledPythia.assume();
        for (String record : List.of("full", "short")) {
            merge("--hadronise", "--threads", 1, "--record", record, "-o", folder.resolve(record + ".hepmc"));

            String log = shell("cat " + record + ".hepmc | rivet -a MC_WJETS -o " + record + ".yoda -");

            assertFalse(log.contains("WARN"), log);
        }
        assertTrue(number("full.yoda", "/MC_WJETS/jet_pT_1", "# Integral: ") > 0);
        assertEquals(Files.readString(folder.resolve("full.yoda")), Files.readString(folder.resolve("short.yoda")));
    }

    @Test
    void rivetTakesWholeEventsWithOneWeightFromAPipe() throws Exception {
        InstalledPythia.assume();
        shell("mkfifo pipe");
        FutureTask<String> rivet = new FutureTask<>(() -> shell("cat pipe | rivet -a MC_XS -o rivet.yoda -"));
        new Thread(rivet).start();
        Path summary = folder.resolve("summary.json");
        List<Object> args = new ArrayList<>(List.of("shower", SampleText.path("pp-w", 0), "--max-events", 20));
        args.addAll(List.of("--hadronise", "--threads", 1, "--summary", summary, "-o", folder.resolve("pipe")));

        Call call = Call.of(args.toArray());

        assertEquals(0, call.exitCode(), call.err());
        assertFalse(rivet.get().contains("WARN"), rivet.get());
        assertCrossSection(Written.json(summary), "rivet.yoda", "/_XSEC");
        assertCrossSection(Written.json(summary), "rivet.yoda", "/_XSEC[EXTRA__NOMINAL]");
    }

    @Test
    void rivetDrawsTheScaleBandFromOurNames() throws Exception {
        merge("-o", folder.resolve("w.hepmc"));
        shell("rivet -a MC_XS -o w.yoda w.hepmc");

        String log = shell("rivet-mkhtml --dry-run -o plots -m MC_XS/N 'w.yoda:BandComponentEnv=^MUR.*MUF.[0-9.]+$'");

        assertFalse(log.contains("did not match"), log);
        assertTrue(Files.readString(folder.resolve("plots/MC_XS/N__data.py")).contains("band_up"), log);
    }

    @Test
    void yodaReadsTheHistograms() throws Exception {
        JsonObject summary = merge("--histograms", folder.resolve("w.yoda"));

        shell("yodacnv w.yoda copy.yoda");

        assertCrossSections(summary, "copy.yoda");
        double sigma = summary.get("crossSectionPb").getAsDouble();
        assertEquals(sigma, number("copy.yoda", "/SEXTANT/kt_01", "# Integral: "), PRECISION * sigma);
    }

    private void assertCrossSections(JsonObject summary, String file) throws Exception {
        assertCrossSection(summary, file, "/_XSEC");
        assertEquals(3, summary.getAsJsonArray("variations").size());
        for (JsonElement element : summary.getAsJsonArray("variations")) {
            JsonObject variation = element.getAsJsonObject();
            assertCrossSection(
                    variation, file, "/_XSEC[" + variation.get("name").getAsString() + "]");
        }
    }

    private void assertCrossSection(JsonObject expected, String file, String path) throws Exception {
        double sigma = expected.get("crossSectionPb").getAsDouble();
        assertEquals(sigma, number(file, path, "# value[^\n]*\n"), PRECISION * sigma, path);
    }

    /** The first number after a pattern, in the object with this path. */
    private double number(String file, String path, String after) throws Exception {
        Matcher found = Pattern.compile("(?s)Path: " + Pattern.quote(path) + "\n.*?" + after + "(\\S+)")
                .matcher(Files.readString(folder.resolve(file)));
        assertTrue(found.find(), file + " lacks " + path);
        return Double.parseDouble(found.group(1));
    }

    private JsonObject merge(Object... options) throws Exception {
        Path summary = folder.resolve("summary.json");
        List<Object> args = new ArrayList<>(List.of("merge", SampleText.path("pp-w", 0), SampleText.path("pp-w", 1)));
        args.addAll(List.of("--max-events", 100, "--merging-scale", 20, "--summary", summary));
        args.addAll(List.of("--vary", "mur=0.5,2", "--vary", "merging-scale=15"));
        args.addAll(List.of(options));
        Call call = Call.of(args.toArray());
        assertEquals(0, call.exitCode(), call.err());
        return Written.json(summary);
    }

    private String shell(String command) throws Exception {
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command);
        builder.environment().put("PATH", PROGRAMS + File.pathSeparator + System.getenv("PATH"));
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), log);
        return log;
    }
}
