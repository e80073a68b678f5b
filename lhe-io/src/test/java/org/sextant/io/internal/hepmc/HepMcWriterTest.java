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
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.PdfInfo;

class HepMcWriterTest {
    private static final CrossSection TOTAL = new CrossSection(7.5, 0.5, 3, 1L << 40);
    private static final HepMcWriter.Further FURTHER = new HepMcWriter.Further(4, 2);

    @TempDir
    Path folder;

    @Test
    void writesTheLinesOfAsciiv3() throws IOException {
        String text = writeDecay(HepMcVersion.HEPMC3);

        assertEquals("""
                HepMC::Version 3.01.02
                HepMC::Asciiv3-START_EVENT_LISTING
                T Sextant\\|1.2\\|sector shower, CKKW-L   \s
                W Weight\\|a_b\\|a_b_2\\|c\\\\|_E_"1
                E 1200 3 7
                U GEV MM
                W -2.5 1 0 3
                A 0 GenCrossSection 7.5 5e-1 3 2147483647 4 2 4 2 4 2
                A 0 GenPdfInfo 11 21 1 5e-1 1e+1 1 2.5 0 247000
                A 0 alphaQCD 1.18e-1
                A 0 alphaQED 7.5e-3
                A 0 event_scale 1e+1
                A 0 extra_jets 3
                A 0 signal_process_id 202
                A 4 lifetime 2
                A 5 flow1 501
                A 5 helicity -1
                A 6 flow2 501
                A 6 polarisation 5e-1
                P 1 0 11 0 0 5 5 0 4
                P 2 0 2212 0 0 -1e+1 1e+1 0 4
                P 3 2 21 0 0 -5 5 0 21
                V -2 0 [1,3]
                P 4 -2 23 0 0 0 1e+1 1e+1 22
                V -3 0 [4] @ 0 0 0 2
                P 5 -3 1 0 5 0 5 0 1
                P 6 -3 -1 0 -5 0 5 0 1
                P 7 2 22 0 0 -5 5 0 1
                HepMC::Asciiv3-END_EVENT_LISTING
                """, text);
        assertEquals(100, text.indexOf("W Weight"), "Rivet loses what comes before this byte");
    }

    @Test
    void writesTheLinesOfIoGenEvent() throws IOException {
        assertEquals("""
                HepMC::Version 2.06.09
                HepMC::IO_GenEvent-START_EVENT_LISTING
                E 1200 -1 1e+1 1.18e-1 7.5e-3 202 -2 3 1 2 0 4 -2.5 1 0 3
                N 4 "Weight" "a_b" "a_b_2" "c\\|_E__1"
                U GEV MM
                C 7.5 5e-1
                F 11 21 1 5e-1 1e+1 1 2.5 0 247000
                V -1 0 0 0 0 0 1 2 0
                P 2 2212 0 0 -1e+1 1e+1 0 4 0 0 -1 0
                P 3 21 0 0 -5 5 0 21 0 0 -2 0
                P 7 22 0 0 -5 5 0 1 0 0 0 0
                V -2 0 0 0 0 0 1 1 0
                P 1 11 0 0 5 5 0 4 0 0 -2 0
                P 4 23 0 0 0 1e+1 1e+1 22 0 0 -3 0
                V -3 0 0 0 0 2 0 2 0
                P 5 1 0 5 0 5 0 1 1.570796326794896 4.71238898038469 0 1 1 501
                P 6 -1 0 -5 0 5 0 1 0 0 0 1 2 501
                HepMC::IO_GenEvent-END_EVENT_LISTING
                """, writeDecay(HepMcVersion.HEPMC2));
    }

    @Test
    void eventsThatShareANumberAreAddedBeforeTheyAreSquared() {
        try (HepMcWriter writer = create(folder.resolve("out.hepmc"), Runnable::run)) {
            HepMcBatch batch = writer.newBatch();
            EventRecord record = new EventRecord();
            double[] weights = {5, -2, 4};
            for (int i = 0; i < weights.length; i++) {
                record.number = i / 2;
                batch.add(record, decay(), new double[] {1, weights[i]});
            }

            assertEquals(7, batch.sum(1));
            assertEquals(3 * 3 + 4 * 4, batch.sumOfSquares(1));
        }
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
        try (HepMcWriter writer = create(folder.resolve("out.hepmc.gz"), Runnable::run)) {
            writer.write(GluonEvents.batch(writer, GluonEvents.PROTONS, 1, 200), TOTAL);
        }

        assertArrayEquals(new String[0], folder.toFile().list());
    }

    @Test
    void aVertexNeedsParticlesOnBothSides() {
        try (HepMcWriter writer = create(folder.resolve("out.hepmc"), Runnable::run)) {
            HepMcBatch batch = writer.newBatch();
            EventGraph graph = decay();
            graph.node(4).end = graph.addVertex(0, 0, 0, 0);

            assertThrows(IllegalArgumentException.class, () -> batch.add(new EventRecord(), graph, new double[2]));
            assertEquals(0, batch.size());
        }
    }

    private static HepMcWriter create(Path file, Executor compressors) {
        return HepMcWriter.create(file, HepMcVersion.HEPMC3, "1", GluonEvents.NAMES, compressors);
    }

    /** No physical event, but one with each kind of line. Its vertices are not made in the order of the file. */
    private static EventGraph decay() {
        EventGraph graph = new EventGraph();
        int decay = graph.addVertex(0, 0, 0, 2);
        int hard = graph.addVertex(0, 0, 0, 0);
        int proton = graph.addVertex(0, 0, 0, 0);
        graph.add(11, EventGraph.BEAM, EventGraph.NO_VERTEX).setMomentum(0, 0, 5, 5, 0).end = hard;
        graph.add(2212, EventGraph.BEAM, EventGraph.NO_VERTEX).setMomentum(0, 0, -10, 10, 0).end = proton;
        graph.add(21, 21, proton).setMomentum(0, 0, -5, 5, 0).end = hard;
        graph.add(23, 22, hard).setMomentum(0, 0, 0, 10, 10).end = decay;
        graph.node(3).lifetime = 2;
        graph.add(1, EventGraph.FINAL, decay).setMomentum(0, 5, 0, 5, 0).colour = 501;
        graph.node(4).spin = -1;
        graph.add(-1, EventGraph.FINAL, decay).setMomentum(0, -5, 0, 5, 0).anticolour = 501;
        graph.node(5).spin = 0.5;
        graph.add(22, EventGraph.FINAL, proton).setMomentum(0, 0, -5, 5, 0);
        return graph;
    }

    private String writeDecay(HepMcVersion version) throws IOException {
        EventRecord record = EventRecord.of(new Event(List.of(), 1, 10, 0.0075, 0.118, 202));
        record.number = 1200;
        record.extraJets = 3;
        PdfInfo pdf = record.pdf;
        pdf.isKnown = true;
        pdf.scale = 10;
        System.arraycopy(new int[] {11, 21}, 0, pdf.ids, 0, 2);
        System.arraycopy(new double[] {1, 0.5}, 0, pdf.x, 0, 2);
        System.arraycopy(new double[] {1, 2.5}, 0, pdf.xf, 0, 2);
        pdf.sets[1] = 247_000;
        Path file = folder.resolve("out");
        List<String> names = List.of("Weight", "a b", "a_b", "c\\|\nE \"1");
        try (HepMcWriter writer = HepMcWriter.create(file, version, "1.2", names, Runnable::run)) {
            HepMcBatch batch = writer.newBatch();
            batch.add(record, decay(), new double[] {-2.5, 1, 0, 3});
            writer.write(batch, new CrossSection(1, 1, 1, 1));
            writer.finish(TOTAL, List.of(FURTHER, FURTHER, FURTHER));
        }
        return Files.readString(file);
    }

    /** Batch i carries the cross section i. */
    private Path write(String name, Executor compressors, int... sizes) {
        Path file = folder.resolve(name);
        try (HepMcWriter writer = create(file, compressors)) {
            int number = 1;
            for (int i = 0; i < sizes.length; i++) {
                writer.write(
                        GluonEvents.batch(writer, GluonEvents.PROTONS, number, sizes[i]), new CrossSection(i, 1, 1, 1));
                number += sizes[i];
            }
            writer.finish(TOTAL, List.of(FURTHER));
        }
        return file;
    }
}
