package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

class SettingsOptionTest {
    private static final Path EXAMPLE = TestFiles.inRepository("examples/w-jets.cmnd");

    @TempDir
    Path folder;

    @Test
    void aSettingsFileGivesTheRunOfTheSameOptions() {
        Call options = Call.of(Stream.concat(
                        Arrays.stream("merge --merging-scale 20 --seed 42 --max-events 500".split(" ")),
                        Stream.of(0, 1, 2).map(jets -> SampleText.path("pp-w", jets)))
                .toArray());

        Call file = Call.of("merge", "--settings", EXAMPLE);

        assertEquals(0, file.exitCode(), file.err());
        assertEquals(table(options), table(file));
        assertTrue(file.err().contains("ignored:\n  PartonShowers:model Beams:frameType"), file.err());
    }

    @Test
    void optionsAndEventFilesOverruleIt() {
        Call call = Call.of("history", "--max-events", 3, "--settings", EXAMPLE, SampleText.path("pp-w", 1));

        assertEquals(
                3, call.out().lines().filter(line -> line.contains("1j.lhe")).count(), call.err());
        assertEquals(3, call.out().lines().count());
    }

    @Test
    void itMustNameEventFilesIfTheCallDoesNotAndIsNeverOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("run.cmnd"), "Merging:TMS = 20\n");

        Call noEvents = Call.of("merge", "--settings", file);
        Call overwriting = Call.of("merge", "--settings", file, "--summary", file, SampleText.path("pp-w", 0));

        assertEquals(2, noEvents.exitCode());
        assertTrue(noEvents.err().contains("no Beams:LHEF"), noEvents.err());
        assertEquals(1, overwriting.exitCode());
        assertEquals("Merging:TMS = 20\n", Files.readString(file));
    }

    private static String table(Call call) {
        return call.out().substring(call.out().indexOf(" below cut"));
    }
}
