package org.sextant.io.internal.hepmc;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;

class HepMcWriterTest {
    private static final CrossSection TOTAL = new CrossSection(7.5, 0.5, 3, 1L << 40);
    private static final HepMcWriter.Further FURTHER = new HepMcWriter.Further(4, 2);

    @TempDir
    Path folder;

    @Test
    void writesTheLinesOfAsciiv3() throws IOException {
        HepMcBatch batch = new HepMcBatch(GluonEvents.LEPTONS);
        List<Particle> particles = List.of(
                new Particle(-11, Particle.INCOMING, 0, 0, 0, 0, 0, 5, 5, 0),
                new Particle(11, Particle.INCOMING, 0, 0, 0, 0, 0, -5, 5, 0),
                new Particle(23, Particle.RESONANCE, 1, 0, 0, 0, 0, 0, 10, 10),
                new Particle(1, Particle.FINAL, 3, 501, 0, 3, 4, 0, 5, 0, -1),
                new Particle(-1, Particle.FINAL, 3, 0, 501, -3, -4, 0, 5, 0));
        EventRecord record = EventRecord.of(new Event(particles, 1, 10, 0.0075, 0.118));
        record.number = 1200;
        record.extraJets = 3;
        batch.add(record, new double[] {-2.5, 1, 0, 3});
        Path file = folder.resolve("out.hepmc");
        try (HepMcWriter writer =
                HepMcWriter.create(file, "1.2", List.of("Weight", "a b", "a_b", "c\\|\nE 1"), Runnable::run)) {
            writer.write(batch, new CrossSection(1, 1, 1, 1));
            writer.finish(TOTAL, List.of(FURTHER, FURTHER, FURTHER));
        }

        assertEquals("""
                HepMC::Version 3.01.02
                HepMC::Asciiv3-START_EVENT_LISTING
                T Sextant\\|1.2\\|sector shower, CKKW-L   \s
                W Weight\\|a_b\\|a_b_2\\|c\\\\|_E_1
                E 1200 2 5
                U GEV MM
                W -2.5 1 0 3
                A 0 GenCrossSection 7.5 5e-1 3 2147483647 4 2 4 2 4 2
                A 0 alphaQCD 1.18e-1
                A 0 alphaQED 7.5e-3
                A 0 event_scale 1e+1
                A 0 signal_process_id 3
                A 4 flow1 501
                A 4 helicity -1
                A 5 flow2 501
                P 1 0 -11 0 0 5 5 0 4
                P 2 0 11 0 0 -5 5 0 4
                V -1 0 [1,2]
                P 3 -1 23 0 0 0 1e+1 1e+1 22
                P 4 3 1 3 4 0 5 0 1
                P 5 3 -1 -3 -4 0 5 0 1
                HepMC::Asciiv3-END_EVENT_LISTING
                """, Files.readString(file));
        assertEquals(100, Files.readString(file).indexOf("W Weight"), "Rivet loses what comes before this byte");
    }

    @Test
    void onlyTheLastEventCarriesTheTotalEvenIfEmptyBatchesFollow() throws IOException {
        Path file = write("out.hepmc", Runnable::run, 0, 2, 0, 2, 0);

        List<String> values = Files.readAllLines(file).stream()
                .filter(line -> line.startsWith("A 0 GenCrossSection"))
                .map(line -> line.split(" ")[3] + " " + line.split(" ")[7])
                .toList();

        assertEquals(List.of("1 -2", "1 -2", "3 -4", "7.5 4"), values);
    }

    @Test
    void gzipHoldsThePlainTextAndDoesNotDependOnTheExecutor() throws IOException {
        int[] sizes = {2500, 1, 1500}; // more blocks than may be in flight
        byte[] plain = Files.readAllBytes(write("plain.hepmc", Runnable::run, sizes));
        Path serial = write("serial.hepmc.gz", Runnable::run, sizes);
        ExecutorService pool = Executors.newFixedThreadPool(3);
        try (InputStream inflated = new GZIPInputStream(Files.newInputStream(serial))) {
            assertArrayEquals(plain, inflated.readAllBytes());
            assertEquals(-1, Files.mismatch(serial, write("pool.hepmc.gz", pool, sizes)));
            assertEquals(-1, Files.mismatch(serial, write("stalled.hepmc.gz", task -> {}, sizes)));
        } finally {
            pool.shutdown();
        }
    }

    @Test
    void anUnfinishedFileIsRemoved() {
        try (HepMcWriter writer =
                HepMcWriter.create(folder.resolve("out.hepmc.gz"), "1", GluonEvents.NAMES, Runnable::run)) {
            writer.write(GluonEvents.batch(GluonEvents.PROTONS, 1, 200), TOTAL);
        }

        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void anEventNeedsTwoIncomingParticles() {
        HepMcBatch batch = new HepMcBatch(GluonEvents.PROTONS);

        assertThrows(IllegalArgumentException.class, () -> batch.add(new EventRecord(), new double[] {1}));
        assertEquals(0, batch.size());
    }

    /** Batch i carries the cross section i. */
    private Path write(String name, Executor compressors, int... sizes) {
        Path file = folder.resolve(name);
        try (HepMcWriter writer = HepMcWriter.create(file, "1", GluonEvents.NAMES, compressors)) {
            int number = 1;
            for (int i = 0; i < sizes.length; i++) {
                writer.write(GluonEvents.batch(GluonEvents.PROTONS, number, sizes[i]), new CrossSection(i, 1, 1, 1));
                number += sizes[i];
            }
            writer.finish(TOTAL, List.of(FURTHER));
        }
        return file;
    }
}
