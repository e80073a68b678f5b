package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that a release wrote must open in every later one. Add a folder for each new format; never remake one. */
class StoredFormatsTest {
    @TempDir
    Path folder;

    @Test
    void shardsOfFormatOneCombine() throws IOException {
        Path summary = folder.resolve("all.json");
        Path yoda = folder.resolve("all.yoda");

        Call call = Call.of(
                "combine",
                unpacked("shard-1.json"),
                unpacked("shard-2.json"),
                "--summary",
                summary,
                "--histograms",
                yoda);

        assertEquals(0, call.exitCode(), call.err());
        JsonObject json = JsonParser.parseString(Files.readString(summary)).getAsJsonObject();
        JsonObject variation = json.getAsJsonArray("variations").get(0).getAsJsonObject();
        assertEquals(27044.469378254933, json.get("crossSectionPb").getAsDouble());
        assertEquals(6991.866, json.get("crossSectionErrorPb").getAsDouble(), 1e-3);
        assertEquals(33547.39643551691, variation.get("crossSectionPb").getAsDouble());
        assertTrue(Files.readString(yoda).contains("[MUR=2__MUF=1]"));
    }

    private Path unpacked(String name) throws IOException {
        try (InputStream in = new GZIPInputStream(getClass().getResourceAsStream("/stored/1/" + name + ".gz"))) {
            Files.copy(in, folder.resolve(name));
            return folder.resolve(name);
        }
    }
}
