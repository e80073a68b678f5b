package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.testing.TestFiles;

/**
 * A release's shards must combine, in every later one, to all that the release itself made of them. The stored run
 * merges the ee-jets examples with corrections, two variations and histograms.
 */
class ReleasedShardsTest {
    private static final Pattern YODA_OBJECT = Pattern.compile("(?s)BEGIN YODA.*?\nEND ");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = "0.1.0")
    void everyNumberAndHistogramComesOutAsItDid(String release) throws IOException {
        Path summary = folder.resolve("now.json");
        Path yoda = folder.resolve("now.yoda");

        Call call = Call.of(
                "combine",
                unpacked(release, "shard-1.json"),
                unpacked(release, "shard-2.json"),
                "--summary",
                summary,
                "--histograms",
                yoda);

        assertEquals(0, call.exitCode(), call.err());
        assertContains(json(unpacked(release, "combined.json")), json(summary), "");
        String histograms = Files.readString(yoda);
        List<String> stored = YODA_OBJECT
                .matcher(Files.readString(unpacked(release, "combined.yoda")))
                .results()
                .map(MatchResult::group)
                .toList();
        assertTrue(stored.size() > 20);
        for (String object : stored) {
            assertTrue(histograms.contains(object), object);
        }
    }

    /** Keys may be added, but none may go or change its value. */
    private static void assertContains(JsonElement then, JsonElement now, String path) {
        assertNotNull(now, path);
        if (then instanceof JsonObject object) {
            object.asMap()
                    .forEach((key, value) ->
                            assertContains(value, now.getAsJsonObject().get(key), path + "." + key));
        } else if (then.isJsonArray()) {
            assertEquals(then.getAsJsonArray().size(), now.getAsJsonArray().size(), path);
            for (int i = 0; i < then.getAsJsonArray().size(); i++) {
                assertContains(
                        then.getAsJsonArray().get(i), now.getAsJsonArray().get(i), path + "[" + i + "]");
            }
        } else {
            assertEquals(then, now, path);
        }
    }

    private static JsonElement json(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file));
    }

    private Path unpacked(String release, String name) throws IOException {
        Path packed = TestFiles.inRepository("cli/src/test/resources/stored/" + release + "/" + name + ".gz");
        try (InputStream in = new GZIPInputStream(Files.newInputStream(packed))) {
            Files.copy(in, folder.resolve(name));
            return folder.resolve(name);
        }
    }
}
