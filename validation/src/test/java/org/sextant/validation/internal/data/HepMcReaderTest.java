package org.sextant.validation.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.InputException;

class HepMcReaderTest {
    static final String TEXT = """
            HepMC::Version 3.01.02
            HepMC::Asciiv3-START_EVENT_LISTING
            W Weight Other
            E 1 2 6
            U GEV MM
            W 3 7
            A 0 GenCrossSection 9 1 -1 -1
            P 1 0 11 0 0 45.6 45.6 0 4
            P 2 0 -11 0 0 -45.6 45.6 0 4
            V -1 0 [1,2]
            P 3 -1 21 1 0 0 1 0 71
            P 4 -1 511 2 0 0 6 5.3 2
            P 5 4 211 45 0 0 45.6 0.14 1
            P 6 4 -211 -45 0 0 45.6 0.14 1
            E 2 1 3
            U MEV MM
            W 1 7
            A 0 GenCrossSection 10 1 -1 -1
            P 1 0 11 0 0 45600 45600 0 4
            P 2 0 -11 0 0 -45600 45600 0 4
            P 3 1 22 4.0e+03 0 0 4.0e+03 0 1
            HepMC::Asciiv3-END_EVENT_LISTING
            """;

    @Test
    void readsFinalParticlesBHadronsAndTheLastCrossSection(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.hepmc.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(TEXT.getBytes(StandardCharsets.UTF_8));
        }
        List<String> seen = new ArrayList<>();

        double pbPerWeight = HepMcReader.read(
                file,
                91.2,
                true,
                (particles, weight) -> particles.forEach(p -> seen.add(weight + " " + p.id() + " " + p.px())));

        assertEquals(List.of("3.0 511 2.0", "3.0 211 45.0", "3.0 -211 -45.0", "1.0 22 4.0"), seen);
        assertEquals(2.5, pbPerWeight);
    }

    @Test
    void aFaultNamesItsLineAndCause(@TempDir Path folder) throws IOException {
        assertFault(folder, "<LesHouchesEvents>\n", ":1: this is not HepMC3");
        assertFault(folder, "", ": it has no events");
        assertFault(folder, TEXT.substring(0, TEXT.indexOf("E 2")), ":14: the file ends before");
        assertFault(folder, TEXT + TEXT, ":24: there is more after the end");
        assertFault(folder, TEXT.replace(" 0 71", " 0 1"), ":11: a quark or gluon is final");
        assertFault(folder, TEXT.replace("511 2", "511 nan"), ":12: the field at column 12");
        assertFault(folder, TEXT.replace(" 5.3 2", ""), ":12: the line has too few fields");
        assertFault(folder, TEXT.replace("E 1 2 6", "E 1 2 7"), ":15: the event before this line lacks 1");
        assertFault(folder, TEXT.replace("E 1 2 6", "E 1 2 5"), ":14: this particle is more");
        assertFault(
                folder,
                TEXT.replace("45600 0 4", "98000 0 4"),
                ":22: the beams of the event before this line have 196.0");
    }

    @Test
    void aMisspeltFileIsNotPassedOver(@TempDir Path folder) throws IOException {
        Path good = Files.createFile(folder.resolve("pp-z.vincia-merged.hepmc.gz"));
        Files.createFile(folder.resolve("notes.txt"));
        assertEquals(good, HadronFolder.files(folder).get("pp-z.vincia-merged.hepmc"));

        Files.createFile(folder.resolve("ee-uds.sector.hepmc"));
        String message = String.valueOf(assertThrows(InputException.class, () -> HadronFolder.files(folder))
                .getMessage());
        assertTrue(
                message.contains("ee-uds.sector.hepmc: no curve") && message.contains("ee-udsc.sector.hepmc"), message);
    }

    private static void assertFault(Path folder, String text, String expected) throws IOException {
        Path file = Files.writeString(folder.resolve("bad.hepmc"), text);
        String message = String.valueOf(
                assertThrows(InputException.class, () -> HepMcReader.read(file, 91.2, true, (particles, weight) -> {}))
                        .getMessage());
        assertTrue(message.startsWith(file + expected), message);
    }
}
