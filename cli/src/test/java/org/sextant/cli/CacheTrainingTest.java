package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.TestFiles;

/** A training run that fails would go unnoticed, and only leave its classes out of the cache. */
class CacheTrainingTest {
    @Test
    void theRunWithASetSucceeds(@TempDir Path folder) throws IOException {
        String samples = TestFiles.inRepository("examples/samples/pp-w") + "/";

        assertEquals(
                0,
                CacheTraining.runWithSet(
                        folder, List.of("merge", samples + "0j.lhe.gz", samples + "1j.lhe.gz", "--threads", "1")));
    }
}
