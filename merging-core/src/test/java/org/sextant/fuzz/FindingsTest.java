package org.sextant.fuzz;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.core.InputException;
import org.sextant.core.testing.TestFiles;
import org.sextant.merging.RunSettings;
import org.sextant.run.Run;

/** The inputs that fuzzing starts from, and those with which it has broken the program. */
class FindingsTest {
    private static final Path INPUTS = TestFiles.inRepository("merging-core/src/test/resources/fuzz");
    private static final RunSettings SETTINGS =
            RunSettings.defaults().withPdf("MSTW2008lo").withMergingScale(15);

    static List<Path> inputs() throws IOException {
        return Stream.concat(filesIn("seeds").stream(), filesIn("findings").stream())
                .toList();
    }

    private static List<Path> filesIn(String folder) throws IOException {
        try (Stream<Path> files = Files.list(INPUTS.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    @Test
    void theTargetsOfCardsAndSummariesHold() throws IOException {
        for (Path card : filesIn("cards")) {
            assertDoesNotThrow(() -> CardFuzzer.fuzzerTestOneInput(Files.readAllBytes(card)), card.toString());
        }
        for (Path summary : filesIn("summaries")) {
            assertDoesNotThrow(() -> SummaryFuzzer.fuzzerTestOneInput(Files.readAllBytes(summary)), summary.toString());
        }
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void bothTargetsHold(Path input) throws IOException {
        byte[] content = Files.readAllBytes(input);

        assertDoesNotThrow(() -> ReaderFuzzer.fuzzerTestOneInput(content));
        assertDoesNotThrow(() -> RunFuzzer.fuzzerTestOneInput(content));
    }

    /** Else their mutations would all stop at the reader. */
    @ParameterizedTest
    @CsvSource({"ee.lhe, 3", "w.lhe, 3", "tops.lhe, 1", "slices.lhe, 3"})
    void theSeedsMerge(String name, int multiplicities) {
        Run run = Run.merge(List.of(INPUTS.resolve("seeds").resolve(name)), SETTINGS);

        assertEquals(multiplicities, run.execute().multiplicities().size());
    }

    @ParameterizedTest
    @CsvSource({
        "huge-cross-section.lhe, no usable cross section",
        "huge-scale.lhe, SCALUP",
        "tiny-coupling.lhe, AQCDUP",
        "long-chain-of-resonances.lhe, more ancestors than the limit of 12"
    })
    void whatWouldOverflowOrNeverEndIsNamed(String name, String cause) {
        List<Path> files = List.of(INPUTS.resolve("findings").resolve(name));

        String message = assertThrows(InputException.class, () -> Run.merge(files, SETTINGS))
                .getMessage();

        assertTrue(message.contains(cause), message);
    }
}
