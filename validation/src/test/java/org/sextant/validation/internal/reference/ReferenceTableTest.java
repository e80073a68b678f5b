package org.sextant.validation.internal.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;

class ReferenceTableTest {
    private static final String HEADER = "observable low high aligned aligned_error stock stock_error";

    @TempDir
    Path folder;

    @Test
    void showerTable() throws IOException {
        Path file = table(HEADER, "quarks -0.5 0.5 3 0.1 4 0.2", "quarks 0.5 1.5 5 0.3 nan nan", "total 0 1 8 0.4 9 1");

        assertEquals(
                List.of(
                        new ReferenceBin(-1, "quarks", 0, -0.5, 0.5, 3, 0.1),
                        new ReferenceBin(-1, "quarks", 1, 0.5, 1.5, 5, 0.3),
                        new ReferenceBin(-1, "total", 0, 0, 1, 8, 0.4)),
                ReferenceTable.read(file));
    }

    @Test
    void mergingTableCountsBinsPerMultiplicity() throws IOException {
        Path file = table("jets " + HEADER, "0 total 0 1 8 0.4 9 1", "1 total 0 1 2 0.1 3 1", "");

        assertEquals(
                List.of(new ReferenceBin(0, "total", 0, 0, 1, 8, 0.4), new ReferenceBin(1, "total", 0, 0, 1, 2, 0.1)),
                ReferenceTable.read(file));
    }

    @Test
    void faultsNameTheFileAndTheLine() throws IOException {
        assertFault(table("mu msbar cmw", "1 0.5 1.6"), ":1: there is no column 'observable'");
        assertFault(table(), ":1: there is no column 'observable'");
        assertFault(table(HEADER), ": the table has no rows");
        assertFault(table(HEADER, "total 0 1 8"), ":2: the row has 4 fields, not 7");
        assertFault(table(HEADER, "", "total 0 1 nan 1 9 1"), ":3: a field is not a number");
        assertFault(folder.resolve("absent.tsv"), ": the table cannot be read");
    }

    private static void assertFault(Path file, String expected) {
        String message = assertThrows(InputException.class, () -> ReferenceTable.read(file))
                .getMessage();
        assertTrue(message.startsWith(file + expected), message);
    }

    private Path table(String... lines) throws IOException {
        return Files.writeString(
                folder.resolve("table.tsv"), String.join("\n", lines).replace(' ', '\t'));
    }
}
