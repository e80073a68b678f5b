package org.sextant.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.SampleText;

/** {@code scan}, and the runs that use its result. */
class StoredScanTest {
    @TempDir
    Path folder;

    private final List<Path> files = new ArrayList<>();
    private Path scan;

    /** Four files, of which the last is two that were joined and gzipped, and has a bad event. */
    @BeforeEach
    void scanSomeFiles() throws IOException {
        SampleText born = SampleText.of("ee-jets", 0).inEvents("</event>", "<wgt id='a'>2</wgt>\n</event>");
        SampleText jet = SampleText.of("ee-jets", 1);
        for (int n = 0; n < 3; n++) {
            files.add(born.slice(10 * n, 10 * n + 10).writeTo(folder.resolve(n + ".lhe")));
        }
        SampleText bad = jet.slice(0, 1).inEvents("<event>", "<event>\nx");
        Path first = bad.plus(jet.slice(1, 20)).writeTo(folder.resolve("a"));
        Path second = jet.slice(20, 40).writeTo(folder.resolve("b"));
        files.add(gzip(folder.resolve("3.lhe.gz"), Files.readString(first) + Files.readString(second)));
        scan = folder.resolve("ee.scan");
        assertEquals(
                "Scanned 69 events in 4 files, and skipped 1 bad ones.",
                call("scan", "-o", scan).out().strip());
    }

    /** With fewer shards than the five samples, and with more. */
    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void theShardsMakeUpTheRunThatHasNoScan(int shards) throws IOException {
        Path events = folder.resolve("x.hepmc");
        Call single = call("merge", "--passes", 2, "-o", events, "--summary", folder.resolve("single.json"));
        assertEquals(0, single.exitCode(), single.err());
        Map<Long, String> expected = Written.hepMcEvents(events);

        Map<Long, String> found = new TreeMap<>();
        List<Object> combine = new ArrayList<>(List.of("combine", "--summary", folder.resolve("all.json")));
        for (int i = 1; i <= shards; i++) {
            Path summary = folder.resolve(i + ".json");
            Call shard = call(
                    "merge",
                    "--passes",
                    2,
                    "--scan",
                    scan,
                    "--shard",
                    i + "/" + shards,
                    "-o",
                    events,
                    "--summary",
                    summary);
            assertEquals(0, shard.exitCode(), shard.err());
            found.putAll(Written.hepMcEvents(events));
            combine.add(summary);
        }
        Call combined = Call.of(combine.toArray());

        assertEquals(0, combined.exitCode(), combined.err());
        assertEquals(expected, found);
        assertEquals(Files.readString(folder.resolve("single.json")), Files.readString(folder.resolve("all.json")));
    }

    @Test
    void aShardNeedsOnlyItsOwnFiles() throws IOException {
        for (int n : new int[] {0, 2, 3}) {
            Files.delete(files.get(n));
        }

        Call second = call("merge", "--scan", scan, "--shard", "2/5");

        assertEquals(0, second.exitCode(), second.err());
        assertTrue(call("merge", "--scan", scan, "--shard", "1/5").err().contains(files.get(0) + ": cannot be read"));
    }

    @Test
    void aChangedFileIsNoticed() throws IOException {
        String text = Files.readString(files.get(1));
        String changed = files.get(1) + ": the file has changed";

        Files.writeString(files.get(1), text + "\n");
        assertTrue(call("merge", "--scan", scan, "--shard", "1/5").err().contains(changed));
        Files.writeString(files.get(1), text.replaceFirst("'a'>2", "'a'>3"));
        assertTrue(call("merge", "--scan", scan, "--shard", "2/5").err().contains(changed));
        Files.writeString(files.get(1), text);
        assertEquals(0, call("merge", "--scan", scan, "--shard", "2/5").exitCode());
    }

    @Test
    void aScanThatDoesNotFitIsRefused() throws IOException {
        assertTrue(
                call("merge", "--scan", scan, "--max-events", 5).err().contains("this run has no --process and --max"));
        assertTrue(call("merge", "--scan", files.get(3)).err().contains("this is not a scan"));
        assertTrue(call("merge", "--scan", scan, "--summary", scan).err().contains("overwrite an input"));
        byte[] whole = Files.readAllBytes(scan);
        gzip(scan, text().replace("\"formatVersion\":2", "\"formatVersion\":3"));
        assertTrue(call("merge", "--scan", scan).err().contains("the scan has format 3"));
        whole[whole.length - 6] ^= 1;
        Files.write(scan, whole);
        assertTrue(call("merge", "--scan", scan).err().contains("it is damaged"));
    }

    /** It differs only in that each document holds its head. */
    @Test
    void aScanOfVersion1Opens() throws IOException {
        Call expected = call("merge", "--scan", scan, "--shard", "2/5");
        JsonObject stored = JsonParser.parseString(text()).getAsJsonObject();
        Iterator<JsonElement> heads = stored.remove("heads").getAsJsonArray().iterator();
        stored.addProperty("formatVersion", 1);
        for (JsonElement file : stored.getAsJsonObject("scan").getAsJsonArray("files")) {
            for (JsonElement document : file.getAsJsonObject().getAsJsonArray("documents")) {
                document.getAsJsonObject().add("head", heads.next());
            }
        }
        gzip(scan, stored.toString());
        Files.delete(files.get(0));

        Call found = call("merge", "--scan", scan, "--shard", "2/5");

        assertEquals(0, found.exitCode(), found.err());
        assertEquals(expected.out(), found.out());
    }

    /** A scan stores the survey's fields under their own names, so a change in them is a change of the format. */
    @Test
    void theFormatIsThatOfItsVersion() throws IOException {
        String keys = Pattern.compile("(?<=[{,]\")[a-z]\\w*(?=\":)")
                .matcher(text())
                .results()
                .map(MatchResult::group)
                .distinct()
                .sorted()
                .collect(Collectors.joining(" "));

        assertEquals("""
                badEvents bottomMasses byKind byParticles byProcess bytes bytesToSkip census channels charmMasses \
                checksum contents count couplings densityScales documents endChecksum events eventsBefore files \
                first formatVersion gev gluonsOnly groups hasHelicities hasNloEvents hashes head heads heavyQuarks ids \
                incoming isMixed isSorted isWhole keys leastPartons leastQuarkLines limit linesBefore \
                loneQuarkLine momenta mostBottom mostCharm mostPieces options others partons path perTrial place \
                products qedCouplings ranges resonance resonanceColours roomForBottom roomForCharm scales scan \
                sequence shareOfEnergy sketch skipped skippedPlaces squaredTrials squaredWeights stamp start \
                statesTrials storedOffset streaks survey textOffset toOneGluon traits trials value warnings \
                weights worstRepair\
                """, keys, "raise StoredScan.VERSION if a release has written this format");
    }

    private String text() throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(scan))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    private static Path gzip(Path file, String text) throws IOException {
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(text.getBytes(UTF_8));
        }
        return file;
    }

    private Call call(Object... words) {
        List<Object> all = new ArrayList<>(List.of(words));
        all.add("--skip-bad-events");
        all.addAll(files);
        return Call.of(all.toArray());
    }
}
