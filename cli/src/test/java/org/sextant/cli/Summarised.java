package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.sextant.core.testing.TestFiles;

/**
 * A successful run of the command line with seed 1, and its summary. It uses the embedded densities unless it names
 * others.
 */
record Summarised(Call call, JsonObject summary) {
    static Summarised run(Path folder, Object... args) {
        Path summary = folder.resolve("summary.json");
        List<Object> words = new ArrayList<>(List.of(args));
        if (!words.contains("--pdf")) {
            words.addAll(List.of("--pdf", "MSTW2008lo"));
        }
        words.addAll(List.of("--seed", 1, "--threads", 1, "--summary", summary));
        Call call = Call.of(words.toArray());
        assertEquals(0, call.exitCode(), call.err());
        try {
            return new Summarised(
                    call, JsonParser.parseString(Files.readString(summary)).getAsJsonObject());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The error message of a run that must be refused. */
    static String refusal(Object... args) {
        Call call = Call.of(args);
        assertEquals(1, call.exitCode(), call.out());
        return call.err();
    }

    /** One of the small inputs that take the forms of users' productions. */
    static Path userFile(String name) {
        return TestFiles.inRepository("cli/src/test/resources/user-files/" + name);
    }

    double pb() {
        return summary.get("crossSectionPb").getAsDouble();
    }

    double errorPb() {
        return summary.get("crossSectionErrorPb").getAsDouble();
    }

    /** An entry of the result table's row for so many extra jets. */
    double of(int jets, String key) {
        return summary.getAsJsonArray("multiplicities")
                .get(jets)
                .getAsJsonObject()
                .get(key)
                .getAsDouble();
    }

    /** All the run's warnings in one text, which is empty if it has none. */
    String warnings() {
        return summary.getAsJsonArray("warnings").asList().stream()
                .map(warning -> warning.getAsString())
                .collect(Collectors.joining("\n"));
    }

    void assertPrinted(String text) {
        assertTrue(call.out().contains(text), call.out());
    }

    void assertWarned(String text) {
        assertTrue(warnings().contains(text), warnings());
    }
}
