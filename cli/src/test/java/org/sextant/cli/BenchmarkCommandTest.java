package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
        Call call =
                Call.of("benchmark", "--material", material, "--only", "merge ee", "--seconds", 0, "--plots", plots);
        assertEquals(0, call.exitCode(), call.err());
        List<String> lines = call.out().lines().toList();
        assertEquals(2, lines.size(), call.out());
        assertTrue(lines.get(1).matches("merge ee-jets +60000 +[0-9.]+ +\\d+( +-){4}"), lines.get(1));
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
