package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;

class PdfSetsTest {
    @TempDir
    Path first;

    @TempDir
    Path second;

    private PdfSets sets() {
        return new PdfSets(List.of(first, first.resolve("absent"), second));
    }

    private void assertFindFails(String spec, String cause) {
        String message =
                assertThrows(InputException.class, () -> sets().find(spec)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void namesAndMembersAreFound() throws IOException {
        TinySet.write(second, "Tiny", "");
        assertEquals("Tiny", sets().load("Tiny").name());
        assertEquals("Tiny", sets().load("Tiny/").name());
        assertEquals("Tiny", sets().load("Tiny/0").name());
        assertEquals("Tiny/1", sets().load("Tiny/1").name());
        assertEquals(2, sets().load("Tiny/1").xf(21, 1, 1), 1e-14);
    }

    @Test
    void theEarlierDirectoryWins() throws IOException {
        TinySet.write(first, "Tiny", "ThresholdCharm: 2");
        TinySet.write(second, "Tiny", "ThresholdCharm: 3");
        assertEquals(2, sets().load("Tiny").threshold(4));
    }

    @Test
    void aFolderNeedsNoSearchPath() throws IOException {
        Path folder = TinySet.write(first, "Tiny", "");
        PdfSets none = new PdfSets(List.of());
        assertEquals("Tiny", none.load(folder.toString()).name());
        assertEquals("Tiny", none.load(folder + "/").name());
        assertEquals("Tiny/1", none.load(folder + "/1").name());
        assertEquals(
                "Tiny",
                none.load(Path.of("").toAbsolutePath().relativize(folder).toString())
                        .name());
    }

    @ParameterizedTest
    @ValueSource(strings = {"MSTW2008lo", "MSTW2008lo/0", "default"})
    void theEmbeddedSetNeedsNoFiles(String spec) {
        assertSame(PdfSets.embedded(), new PdfSets(List.of()).load(spec));
    }

    @Test
    void idsResolveByTheIndex() throws IOException {
        TinySet.write(second, "Tiny", "");
        Files.writeString(first.resolve("pdfsets.index"), "\uFEFF# id name version\r\n100 Tiny 1\r\n200 Other 1\r\n");
        Files.writeString(second.resolve("pdfsets.index"), "100 Shadowed 1\n");
        assertEquals("Tiny", sets().load("100").name());
        assertEquals("Tiny/1", sets().load("101").name());
        for (String id : List.of("99", "102", "200", "201", "99999999999")) {
            assertEquals(Optional.empty(), sets().find(id), id);
        }
    }

    @Test
    void unlistedSetsAnswerToTheirOwnIndex() throws IOException {
        TinySet.write(first, "Listed", "SetIndex: 100");
        TinySet.write(first, "Broken", "SetIndex: 120\nFlavors: [");
        TinySet.write(second, "Tiny", "SetIndex: 150");
        Files.writeString(first.resolve("pdfsets.index"), "100 Listed 1\n");
        assertEquals("Tiny/1", sets().load("151").name());
        assertEquals(Optional.empty(), sets().find("152"));
        assertFindFails("120", "invalid YAML");
    }

    @Test
    void aSetCannotTakeAnIdThatTheIndexGivesToAnother() throws IOException {
        TinySet.write(first, "Tiny", "SetIndex: 100");
        Files.writeString(first.resolve("pdfsets.index"), "100 Other 1\n");
        assertEquals(Optional.empty(), sets().find("100"));
        assertEquals(Optional.empty(), sets().find("101"));
    }

    @Test
    void anIdClaimedTwiceIsRefused() throws IOException {
        TinySet.write(first, "Tiny", "SetIndex: 100");
        TinySet.write(first, "Copy", "SetIndex: 100");
        assertFindFails("100", "claim the LHAPDF id 100");
    }

    @Test
    void aMissingMemberIsAnError() throws IOException {
        Files.delete(TinySet.write(first, "Tiny", "SetIndex: 100").resolve("Tiny_0001.dat"));
        assertFindFails("Tiny/1", "Tiny_0001.dat: the file of member 1 is missing");
        assertFindFails("101", "Tiny_0001.dat: the file of member 1 is missing");
        assertFindFails("Tiny/2", "Choose a member from 0 to 1.");
        assertFindFails("MSTW2008lo/1", "has no member 1");
    }

    @Test
    void otherFaultsAreErrorsToo() throws IOException {
        Files.createDirectory(first.resolve("Empty"));
        Files.writeString(first.resolve("pdfsets.index"), "100 Tiny 1\nTiny\n");
        assertFindFails("Empty", "the folder has no Empty.info");
        assertFindFails("100", "pdfsets.index:2: expected an id");
        assertFindFails(" ", "is empty");
    }

    @Test
    void loadSaysWhereItLookedAndWhatIsThere() throws IOException {
        TinySet.write(second, "Tiny", "");
        Files.writeString(first.resolve("pdfsets.index"), "200 Other 1\n");
        assertEquals(Optional.empty(), sets().find("Other/3"));
        assertEquals(Optional.empty(), sets().find(first.resolve("Other").toString()));
        String message =
                assertThrows(InputException.class, () -> sets().load("200")).getMessage();
        for (String part : List.of("id 200 (Other)", "absent (no such folder)", second + "; sets there: Tiny")) {
            assertTrue(message.contains(part), message);
        }
    }

    @Test
    void theOldVariableCountsOnlyWithoutTheNewOne() {
        String two = "a" + File.pathSeparator + "b" + File.pathSeparator.repeat(2);
        assertEquals(
                List.of(Path.of("a"), Path.of("b")),
                SearchPath.of(Map.of("LHAPDF_DATA_PATH", two, "LHAPATH", "c")).directories());
        assertEquals(
                List.of(Path.of("c")), SearchPath.of(Map.of("LHAPATH", "c")).directories());
        assertEquals(List.of(), SearchPath.of(Map.of()).directories());
    }
}
