package org.sextant.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;

/** Each fault gets its cause and a remedy, a non-zero exit, no stack trace, and leaves no output behind. */
class BadInputTest {
    private static final Path W0 = SampleText.path("pp-w", 0);
    private static final Path W1 = SampleText.path("pp-w", 1);
    private static final Path W2 = SampleText.path("pp-w", 2);

    @TempDir
    Path folder;

    @Test
    void files() throws IOException {
        byte[] whole = Files.readAllBytes(W1);
        Path truncated = Files.write(folder.resolve("cut.lhe.gz"), Arrays.copyOf(whole, whole.length / 2));

        refused("no-such.lhe", "merge", W0, folder.resolve("no-such.lhe"));
        refused("--max-events", "merge", W0, truncated);
        refused("given twice", "merge", W0, W1, W1);
        refused("has no events", "merge", SampleText.of("pp-w", 0).slice(0, 0).writeTo(folder.resolve("none.lhe")));
    }

    @Test
    void samplesThatDoNotFitTogether() {
        refused("different beams", "merge", W0, SampleText.path("ee-jets", 1));
        refused("different beams", "merge", W0, changed(SampleText.of("pp-w", 1).inHeader("6.500000e\\+03", "7000")));
        refused("no 1-jet events", "merge", W0, W2);
        refused("the 2-jet sample is missing", "merge", W0, W1, "--max-jets", 2);
        refused("no 0-jet events", "merge", W1, W2, "--process", "p p > e+ ve");
        refused("not the process 'p p > z'", "merge", W0, W1, "--process", "p p > z");
        refused("not the process", "merge", W0, W1, "--process", "e+ e- > j j");
    }

    @Test
    void settings() {
        refused("below the sample's own cut, ktdurham = 10", "merge", W0, W1, "--merging-scale", 9);
        refused("no default merging scale", "merge", W0, W1, "--scale-definition", "pt");
        refused(
                "no default merging scale",
                "merge",
                W0,
                changed(SampleText.of("pp-w", 1).inHeader("10.0\t= ktdurham", "")));
        refused("merging-scale cannot be NaN", "merge", W0, W1, "--merging-scale", "NaN");
        refused("threads cannot be 0", "merge", W0, "--threads", 0);
        refused("flavours cannot be 4.5", "shower", W0, "--flavours", 4.5);
        refused("NoSuchSet", "shower", W0, "--pdf", "NoSuchSet");
        refused("global shower cannot be merged", "merge", W0, W1, "--global");
        refused("--merging-scale", "merge", W0, "--merging-scal", 20);
        refused(
                "no coloured particle has a helicity",
                "shower",
                "--helicities",
                changed(SampleText.of("pp-w", 0).inEvents("(?m)-?1.0000e\\+00$", "9")));
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path copy = Files.copy(W0, folder.resolve("copy.gz"));

        assertTrue(Call.of("shower", copy, "-o", copy).err().contains("overwrite an input"));
        assertTrue(Call.of("shower", copy, "--summary", copy).err().contains("overwrite an input"));
        assertEquals(-1, Files.mismatch(W0, copy));
    }

    /** The fault is put into the first event of the 2-jet sample, u g to e+ ve g d, behind 300 sound ones. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "503  501 | 503  777 | broken colour flow: colour tag",
                "503  501 | 503    0 | broken colour flow: particle 6",
                "503  501 | 503  503 | broken colour flow",
                "503  501 | 503 -501 | colour sextet",
                "21  1    1 | 1000021  1    1 | massless coloured particle with PDG code 1000021",
                "21  1    1 | 1000006  1    1 | a particle with 3 colour states",
                "\\+8.0631355147e\\+00 | 18 | does not conserve momentum",
                "21 -1 | 21  1 | one incoming particle from each beam",
                "21 -1 | 22 -1 | incoming particle with PDG code 22",
                "24  2    1 | 24  2    3 | its own ancestor",
                "12  1    3 | 12  1    9 | names a mother",
                "12  1    3 | 12  3    3 | status 3"
            })
    void aDamagedEventIsNamedWithItsLine(String regex, String replacement, String cause) {
        SampleText sample = SampleText.of("pp-w", 2);
        SampleText before = sample.slice(1, 301);
        Path file = changed(before.plus(sample.slice(0, 1).inEvents(regex, replacement)));
        long line = (before.header() + String.join("", before.events())).lines().count() + 1;

        String message = refused(cause, "merge", W0, W1, file);

        assertTrue(message.contains(file + ":" + line + ": event 301 "), message);
    }

    @Test
    void partonsOfLeptonsAndEventsWithNoCouplingAreRefusedByName() {
        refused(
                "from a beam with PDG code 11",
                "shower",
                changed(SampleText.of("pp-w", 0).inHeader("2212 2212", "11 2212")));
        refused("AQCDUP", "merge", W0, changed(SampleText.of("pp-w", 1).withEventField(5, 0.0078)));
    }

    @Test
    void exoticColourIsRefusedByName() {
        String message =
                Call.of("shower", TestFiles.shared("lhe-zoo/main502.lhe")).err();

        assertTrue(message.contains("colour junction"), message);
    }

    private Path changed(SampleText sample) {
        return sample.writeTo(folder.resolve("changed.lhe"));
    }

    private String refused(String cause, Object... args) {
        List<Object> all = new ArrayList<>(List.of(args));
        all.addAll(List.of("-o", folder.resolve("out.hepmc"), "--summary", folder.resolve("out.json")));

        Call call = Call.of(all.toArray());

        assertNotEquals(0, call.exitCode(), cause);
        assertTrue(call.err().startsWith("sextant: ") && call.err().contains(cause), call.err());
        assertTrue(call.err().lines().count() >= 2, "a remedy follows the cause");
        assertFalse(call.err().contains("\tat "), call.err());
        assertTrue(Arrays.stream(folder.toFile().list()).noneMatch(name -> name.contains("out.")));
        return call.err();
    }
}
