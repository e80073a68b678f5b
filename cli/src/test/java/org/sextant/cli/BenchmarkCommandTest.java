package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;

class BenchmarkCommandTest {
    @TempDir
    Path folder;

    @Test
    void aCaseGetsItsRowAndTheFolderForPlotsIsMade() {
        Path material = TestFiles.shared("samples").getParent();
        Path plots = folder.resolve("new/plots");
        Call call = Call.of(
                "benchmark",
                "--material",
                material,
                "--only",
                "merge ee",
                "--seconds",
                0,
                "--size",
                0.003,
                "--inputs",
                folder.resolve("kept"),
                "--plots",
                plots);
        assertEquals(0, call.exitCode(), call.err());
        List<String> lines = call.out().lines().toList();
        assertEquals(3, lines.size(), call.out());
        assertTrue(lines.get(2).matches(". merge ee-jets . 3,000 . - . - . [0-9.]+ .*"), lines.get(2));
        assertEquals(3, Objects.requireNonNull(folder.resolve("kept").toFile().list()).length);
        assertTrue(Files.isDirectory(plots));
    }

    @Test
    void anUnusableFolderForPlotsIsRefusedBeforeAnythingIsTimed() throws IOException {
        for (String part : List.of("samples", "samples-deep", "pdfsets")) {
            Files.createDirectory(folder.resolve(part));
        }
        Call call = Call.of("benchmark", "--material", folder, "--plots", Files.createFile(folder.resolve("taken")));
        assertNotEquals(0, call.exitCode());
        assertTrue(call.err().contains("it is a file") && call.err().contains("--plots"), call.err());
        assertEquals("", call.out());
    }
}
