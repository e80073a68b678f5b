package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.testing.TestFiles;

/** Files of many generators, against a table made with another reader. */
class LheZooTest {
    @Test
    void everyFileGivesItsRowOfTheTable() throws IOException {
        List<String> lines = Files.readAllLines(TestFiles.shared("lhe-zoo/expected.tsv"));
        String[] columns = lines.get(0).split("\t");
        assertTrue(lines.size() > 1);
        for (String line : lines.subList(1, lines.size())) {
            String[] cells = line.split("\t");
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < columns.length; i++) {
                row.put(columns[i], cells[i]);
            }
            Path file = TestFiles.shared("lhe-zoo/" + row.get("file"));
            if (row.get("lhef_version").startsWith("LHEH5")) {
                String message = assertThrows(InputException.class, () -> LheReader.open(file))
                        .getMessage();
                assertTrue(message.contains("HDF5"), message);
            } else {
                checkHeader(file, row);
                checkEvents(file, row);
            }
        }
    }

    private static void checkHeader(Path file, Map<String, String> row) {
        try (LheReader reader = LheReader.open(file)) {
            LheHeader header = reader.header();
            double sum = header.processes().stream()
                    .mapToDouble(ProcessLine::crossSection)
                    .sum();

            assertCell(row, "beam2", header.beams().idB());
            assertCell(row, "energy1", header.beams().energyA());
            assertCell(row, "idwtup", header.weightStrategy());
            assertCell(row, "sum_xsecup", sum);
            assertEquals(
                    row.get("generator").startsWith("MadGraph"),
                    !header.runCard().isEmpty(),
                    row.get("file"));
        }
    }

    private static void checkEvents(Path file, Map<String, String> row) {
        List<Event> events = LheText.readAll(file);

        assertCell(row, "n_events", events.size());
        assertCell(
                row,
                "total_particles",
                events.stream().mapToInt(event -> event.particles().size()).sum());
        assertCell(
                row, "sum_weights", events.stream().mapToDouble(Event::weight).sum());
    }

    /** The tolerance allows for another order of summation. */
    private static void assertCell(Map<String, String> row, String column, double found) {
        double expected = Double.parseDouble(row.get(column).replace("NA", "0"));

        assertEquals(expected, found, 1e-12 * Math.abs(expected), row.get("file") + " " + column);
    }
}
