package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;

/** What is ruled out before libLHAPDF is asked for a set. None of this needs the library. */
class LhapdfMemberTest {
    @TempDir
    Path first;

    @TempDir
    Path second;

    private Path set;

    @BeforeEach
    void install() throws IOException {
        set = TinySet.write(second, "Tiny", "SetIndex: 500\n");
        Files.writeString(second.resolve("lhapdf.conf"), "MCharm: 1.29\nThresholdBottom: 4.19\n");
    }

    @Test
    void namesAndIdsResolveAndTheConfigurationFillsGaps() {
        LhapdfMember member = check("501");

        assertEquals(check("Tiny/1"), member);
        assertEquals("Tiny/1", member.name());
        assertEquals(new GridDensities.Thresholds(1.5, 4.19), member.thresholds());
    }

    @ParameterizedTest
    @CsvSource({
        "Other, sets there: Tiny",
        "Tiny/2, has no member 2",
        "502, no PDF set with id 502",
        "../Tiny, cannot name a set",
        "Tiny/-1, cannot name a set",
        "'', cannot name a set"
    })
    void aWrongNameIsRefused(String spec, String complaint) {
        assertRefused(spec, complaint);
    }

    @ParameterizedTest
    @CsvSource({"lhapdf.conf, needs its lhapdf.conf", "Tiny/Tiny_0000.dat, member 0 is missing"})
    void aFileThatTheLibraryAlwaysReadsMustBeThere(String file, String complaint) throws IOException {
        Files.delete(second.resolve(file));

        assertRefused("Tiny/1", complaint);
    }

    @Test
    void aTruncatedFileEarlierOnThePathIsTheOneThatCounts() throws IOException {
        Path stray = Files.createDirectory(first.resolve("Tiny")).resolve("Tiny_0000.dat");
        Files.writeString(stray, TinySet.member(0).replaceFirst("---\n$", ""));

        assertRefused("Tiny/1", stray + ":");
    }

    @Test
    void anExtrapolatorThatWouldSilentlyGiveZeroIsRefused() throws IOException {
        TinySet.write(second, "Tiny", "Extrapolator: error\n");

        assertRefused("Tiny", "gives 0");
    }

    @Test
    void aFileThatGoesAfterTheCheckIsNoticed() throws IOException {
        LhapdfMember member = check("Tiny");
        member.requireUnchanged();
        Files.delete(set.resolve("Tiny_0000.dat"));

        assertThrows(InputException.class, member::requireUnchanged);
    }

    private LhapdfMember check(String spec) {
        return LhapdfMember.of(spec, new SearchPath(List.of(first, second)));
    }

    private void assertRefused(String spec, String complaint) {
        String message = assertThrows(InputException.class, () -> check(spec)).getMessage();
        assertTrue(message.contains(complaint), message);
    }
}
