package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.core.testing.SampleText;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;

class Lheh5Test {
    private static final Path TEXT = SampleText.path("pp-w", 1);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"columns.hdf5", "tables.hdf5"})
    void eitherLayoutGivesTheEventsOfTheTextAcrossItsChunks(String name) {
        try (LheReader text = LheReader.open(TEXT);
                LheReader reader = LheReader.open(fixture(name))) {
            assertEquals(text.header().beams(), reader.header().beams());
            assertEquals(text.header().processes(), reader.header().processes());
            assertEquals(text.header().pdfSetA(), reader.header().pdfSetA());
            assertEquals(text.header().weightStrategy(), reader.header().weightStrategy());
            assertEquals(
                    LheText.readDocument(text).stream()
                            .limit(20)
                            .map(event -> event.withScales(event.scale(), event.scale()))
                            .toList(),
                    LheText.readDocument(reader));
        }
    }

    @Test
    void theZoosTopPairsEqualTheirText() {
        List<Event> text = LheText.readAll(TestFiles.shared("lhe-zoo/ttbar.lhe"));

        assertEquals(
                text.stream().map(Event::particles).toList(),
                LheText.readAll(TestFiles.shared("lhe-zoo/ttbar.hdf5")).stream()
                        .map(Event::particles)
                        .toList());
    }

    @Test
    void furtherColumnsAreNamedWeights() {
        try (LheReader reader = LheReader.open(fixture("tables.hdf5"))) {
            EventBatch batch = reader.nextBatch(20);

            assertEquals(List.of("MUR=2"), reader.header().provenance().weightNames());
            assertEquals(
                    List.of(new EventWeights.Named("MUR=2", batch.parse(19).weight() / 2)),
                    batch.weights(19).named());
        }
    }

    @Test
    void aLongFileIsReadSliceBySlice() {
        List<Event> events = LheText.readAll(write(events(7000)));

        assertEquals(7000, events.size());
        for (int n = 0; n < events.size(); n++) {
            assertEquals(n + 1, events.get(n).weight());
            assertEquals(n, events.get(n).particles().get(0).px());
        }
    }

    @Test
    void emptyRowsCountAsTrialsOnly() {
        double[][] events = events(5);
        for (int row : new int[] {0, 2, 4}) {
            events[row][1] = 0;
            events[row][9] = 0;
        }

        try (LheReader reader = LheReader.open(write(events))) {
            assertEquals(6, reader.nextBatch(1).trials(0));
            assertEquals(4, reader.nextBatch(1).trials(0));
            assertNull(reader.nextBatch(1));
            assertTrue(reader.warnings().get(0).startsWith("has 3 rows with no particles"));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 1.5   | has 1.5 for nparticles
            1 | 10001 | declares 10001 particles, more than the limit
            2 | 3     | declares 1 particles from row 3, which the file does not have
            3 | -1    | has a negative number of trials
            9 | NaN   | has no finite number for weight
            """)
    void aDamagedRowIsNamedAndSpoilsNoOther(int column, double value, String cause) {
        double[][] events = events(3);
        events[1][column] = value;
        Path file = write(events);

        try (LheReader reader = LheReader.open(file)) {
            EventBatch batch = reader.nextBatch(3);
            String message =
                    assertThrows(InputException.class, () -> batch.parse(1)).getMessage();

            assertTrue(message.startsWith(file + ": event 2 " + cause), message);
            assertEquals(3, batch.parse(2).weight());
        }
    }

    @Test
    void filesThatCannotBeReadAreNamed() throws IOException {
        byte[] whole = Files.readAllBytes(fixture("tables.hdf5"));
        Path zipped = folder.resolve("events.hdf5.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(whole);
        }
        Path other = folder.resolve("other.hdf5");
        try (WritableHdfFile out = HdfFile.write(other)) {
            out.putDataset("image", new double[] {1});
        }

        assertTrue(fault(zipped).contains("HDF5 in a pipe or in gzip"));
        assertTrue(fault(other).contains("not LHEH5"));
        assertTrue(fault(Files.write(folder.resolve("cut.hdf5"), Arrays.copyOf(whole, whole.length - 500)))
                .contains("HDF5 file is damaged"));
    }

    private static String fault(Path file) {
        return assertThrows(InputException.class, () -> LheText.readAll(file)).getMessage();
    }

    private static Path fixture(String name) {
        return TestFiles.inRepository("lhe-io/src/test/resources/lheh5/" + name);
    }

    /** Event n has two trials, the weight n + 1, and one particle. */
    private static double[][] events(int count) {
        double[][] events = new double[count][];
        Arrays.setAll(events, n -> new double[] {1, 1, n, 2, 91, 91, 91, 0.01, 0.1, n + 1});
        return events;
    }

    private Path write(double[][] events) {
        double[][] particles = new double[events.length][];
        Arrays.setAll(particles, n -> new double[] {22, 1, 0, 0, 0, 0, n, 0, 0, n, 0, 0, 9});
        Path file = folder.resolve("events.hdf5");
        try (WritableHdfFile out = HdfFile.write(file)) {
            out.putDataset("init", new double[] {11, -11, 45, 45, 0, 0, 0, 0, 1, 1});
            out.putDataset("procInfo", new double[][] {{1, 0, -1, 5, 0.1, 1}});
            out.putDataset("events", events);
            out.putDataset("particles", particles);
        }
        return file;
    }
}
