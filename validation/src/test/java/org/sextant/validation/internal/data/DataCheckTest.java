package org.sextant.validation.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;
import org.sextant.core.testing.TestFiles;
import org.sextant.validation.internal.check.Context;
import org.sextant.validation.internal.check.Verdict;

class DataCheckTest {
    /** The tables' own integrals tell whether a normalisation is the experiment's. They are rounded to about 0.5%. */
    @Test
    void aPredictionHasTheAreaOfItsMeasurement() {
        Path material = TestFiles.shared("reference/data").resolve("../..");
        int checked = 0;
        for (Comparison comparison : Comparison.ALL) {
            for (Distribution observable : comparison.analysis().observables()) {
                if (comparison.table().isPresent()
                        && observable.normalisation().name().startsWith("UNIT_AREA")) {
                    List<MeasuredBin> bins = MeasurementTable.read(
                                    material.resolve(comparison.table().get()), List.of(observable.name()))
                            .values()
                            .iterator()
                            .next();
                    double area = bins.stream()
                            .mapToDouble(bin -> bin.value() * (bin.high() - bin.low()))
                            .sum();
                    BinMoments tally = new BinMoments(new double[] {0, 1});
                    tally.fill(0.5, 1, 7);
                    assertEquals(
                            1,
                            area
                                    / tally.estimates(observable.normalisation(), 1)
                                            .get(0)
                                            .value(),
                            0.01,
                            observable.name());
                    checked++;
                }
            }
        }
        assertEquals(14, checked);
    }

    @Test
    void onlyACurveWithAFileIsAtHadronLevel(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("hadrons"), HepMcReaderTest.TEXT);
        Context context = new Context(
                TestFiles.shared("samples-born").getParent(),
                1,
                2,
                0.1,
                "l3-b",
                Optional.empty(),
                Map.of("ee-bb.sector.hepmc", file, "ee-bb.corrected.hepmc", file));
        List<Verdict> verdicts = new ArrayList<>();

        new DataCheck().run(context, verdicts::add);

        String table = verdicts.get(0).figures();
        assertEquals(Verdict.Status.MEASURED, verdicts.get(0).status());
        assertTrue(table.contains("global, parton level") && table.contains("(10000 events)"), table);
        assertTrue(table.contains("\nsector  ") && table.contains("(2 events)"), table);
        assertFalse(table.contains("Vincia"), table);
    }

    @Test
    void aDamagedTableIsRefusedAtItsLine(@TempDir Path folder) throws IOException {
        String start = "observable\tlow\thigh\tvalue\terror_down\terror_up\na\t0\t1\t2\t0.1\t0.1\n";
        for (String row : List.of("a\t1\t2\tx\t0\t0", "a\t1\t2\t1", "a\t2\t3\t1\t0\t0", "a\t1\t2\tNaN\t0\t0")) {
            Path file = Files.writeString(folder.resolve("table.tsv"), start + row);
            String message =
                    String.valueOf(assertThrows(InputException.class, () -> MeasurementTable.read(file, List.of("a")))
                            .getMessage());
            assertTrue(message.startsWith(file + ":3: "), message);
        }
    }
}
