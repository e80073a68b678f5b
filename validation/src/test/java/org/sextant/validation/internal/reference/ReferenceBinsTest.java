package org.sextant.validation.internal.reference;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.internal.event.Event;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

class ReferenceBinsTest {
    @ParameterizedTest
    @ValueSource(strings = {"shower", "merging"})
    void namesAndBinsAreThoseOfEveryReferenceTable(String folder) throws IOException {
        try (Stream<Path> files = Files.list(TestFiles.shared("reference/" + folder))) {
            List<Path> tables =
                    files.filter(file -> name(file).matches("(ee|pp)-.*\\.tsv")).toList();

            assertFalse(tables.isEmpty());
            tables.forEach(ReferenceBinsTest::assertSameBins);
        }
    }

    private static void assertSameBins(Path table) {
        List<ReferenceBin> rows = ReferenceTable.read(table);
        List<String> names =
                rows.stream().map(ReferenceBin::observable).distinct().sorted().toList();
        List<String> kinds = names.stream()
                .filter(name -> name.matches("log10_pt_[FIR]{2}-.*"))
                .map(name -> name.substring("log10_pt_".length()))
                .toList();
        Histograms filled = new Histograms();
        Observables.fillEvent(
                filled,
                new Event(List.of(), 1, 91.2, 0.0078, 0.118),
                name(table).startsWith("pp"));
        for (String kind : kinds) {
            Observables.fillBranchings(filled, List.of(kind, kind, kind, kind), new double[4], 1);
        }

        assertEquals(names, filled.observables(), name(table));
        for (ReferenceBin row : rows) {
            double[] edges = filled.edges(row.observable());
            long bins = rows.stream()
                    .filter(other ->
                            other.jets() == row.jets() && other.observable().equals(row.observable()))
                    .count();
            assertEquals(bins + 1, edges.length, name(table) + ": " + row);
            assertArrayEquals(
                    new double[] {row.low(), row.high()},
                    Arrays.copyOfRange(edges, row.bin(), row.bin() + 2),
                    1e-12,
                    name(table) + ": " + row);
        }
    }

    private static String name(Path file) {
        return file.getFileName().toString();
    }
}
