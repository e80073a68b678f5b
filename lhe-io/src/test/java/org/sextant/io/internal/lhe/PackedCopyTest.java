package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.KeptBytes;
import org.sextant.io.internal.source.PackedCopy;
import org.sextant.io.internal.source.ScratchStore;

/** Packed events answer every question as their text does, in the same batches. */
class PackedCopyTest {
    private static final String HEADER = "<header><initrwgt><weight id='a'/><weight id='b'/></initrwgt></header>\n";

    private static final String[] TAILS = {
        "",
        "<rwgt>\n<wgt id='a'> +1.5000000e+00 </wgt>\n<wgt id='b'>25</wgt>\n</rwgt>\n# after\n",
        "<rwgt>\n<wgt id=\"a\"> 1.5 </wgt>\n<wgt id=\"b\"> nan </wgt>\n</rwgt>\n",
        "<rwgt>\n<wgt id='b'> 1.5 </wgt>\n<wgt id='a'> 2.5 </wgt>\n</rwgt>\n",
        "<rwgt>\n<wgt id='a'> 1.5 </wgt>\n<wgt id='b'> 2.5 </wgt>\n<wgt id='c'> 3.5 </wgt>\n</rwgt>\n",
        "<rwgt>\n<wgt id='a'> 1.5 </wgt>\n# between\n<wgt id='b'> 2.5 </wgt>\n</rwgt>\n",
        "<rwgt>\n<wgt id='a'> 1.5 </wgt>\n</rwgt>\n",
        "<weights> 3 4 </weights>\n",
        "free text <wgt id='a'> 7.0 </wgt>\n",
        "<scales muf='20' mur='30' pt_clust_2='5'/>\n<clustering>\n<clus scale='9'> 1 2 1 -1</clus>\n</clustering>\n",
        "# " + "long ".repeat(3000) + "\n"
    };

    private static final String[] OPENINGS = {
        "<event>", "<event ntries='3' npNLO='1'>", "<event muf2='4' mur2='9' note='\u00e9'>\n# before"
    };

    private static final String[] SPINS = {"0.0 1.0\n", "0.25 -0.5 # remark\n", "-0.0 -0.0\n", "0.0 -2147483648\n"};

    private static final long[] SKIPPED = {1, 300};

    @TempDir
    Path folder;

    /** With room for nothing, for a part in memory, for a part on disk, and for all; and with no folder. */
    @ParameterizedTest
    @CsvSource({"0, 1000, ''", "1, 1000, ''", "33, 6000, ''", "-1, 6000, ''", "-1, 6000, absent"})
    void packedEventsAreTheirText(int pages, int events, String subfolder) throws IOException {
        Path file = write(events);
        Excerpt packed = pack(file, new ScratchStore(folder.resolve(subfolder), (long) pages << 18, true));

        for (int batchEvents : new int[] {7, 1000}) {
            assertEquals(answers(Excerpt.of(file).without(SKIPPED), batchEvents), answers(packed, batchEvents));
        }
    }

    @Test
    void theFileIsReadOnce() throws IOException {
        Path file = write(6000);
        Excerpt packed = pack(file, new ScratchStore(folder, -1, false));

        Files.delete(file);

        int events = 0;
        try (LheReader reader = LheReader.open(packed)) {
            for (EventBatch batch = reader.nextBatch(256); batch != null; batch = reader.nextBatch(256)) {
                events += batch.size();
            }
        }
        assertEquals(6000 - SKIPPED.length, events);
    }

    private Path write(int events) throws IOException {
        String text = IntStream.range(0, events)
                .mapToObj(n -> LheText.EVENT
                        .replace("91.0", "91." + n)
                        .replace("<event>", OPENINGS[n % OPENINGS.length])
                        .replace("0.0 1.0\n", SPINS[n % SPINS.length])
                        .replace("</event>", TAILS[n % TAILS.length] + "</event>"))
                .collect(Collectors.joining("", LheText.OPENING + HEADER + LheText.INIT, LheText.CLOSING));
        return Files.write(folder.resolve("events.lhe.gz"), LheText.gzip(text + LheText.FILE));
    }

    private static Excerpt pack(Path file, ScratchStore store) {
        try (LheReader reader = LheReader.open(Excerpt.toBePacked(file, store))) {
            NamedWeights declared = new NamedWeights(reader.header());
            KeptBytes bytes = new KeptBytes(store);
            for (EventBatch batch = reader.nextBatch(256); batch != null; batch = reader.nextBatch(256)) {
                EventPacker packer = new EventPacker(batch, declared);
                for (int i = 0; i < batch.size(); i++) {
                    assertEquals(batch.parse(i), packer.parse(i));
                    if (Arrays.binarySearch(SKIPPED, batch.place(i)) < 0) {
                        packer.pack();
                    }
                }
                packer.appendTo(bytes);
            }
            bytes.end();
            return reader.document().without(SKIPPED).withPacked(new PackedCopy(bytes, declared.names()));
        }
    }

    private static List<List<Object>> answers(Excerpt excerpt, int batchEvents) {
        List<List<Object>> answers = new ArrayList<>();
        try (LheReader reader = LheReader.open(excerpt)) {
            NamedWeights declared = new NamedWeights(reader.header());
            assertEquals(List.of("a", "b"), declared.names());
            for (EventBatch batch = reader.nextBatch(batchEvents);
                    batch != null;
                    batch = reader.nextBatch(batchEvents)) {
                answers.add(List.of(batch.size(), batch.bytes()));
                for (int i = 0; i < batch.size(); i++) {
                    double[] weights = new double[2];
                    answers.add(List.of(batch.parse(i), batch.number(i), batch.place(i), batch.line(i)));
                    answers.add(List.of(batch.processId(i), batch.trials(i), batch.isMarkedNlo(i), batch.comments(i)));
                    answers.add(List.of(declared.read(batch, i, weights), weights[0], weights[1]));
                    answers.add(List.of(batch.weights(i), batch.mlmBlocks(i)));
                }
            }
            assertTrue(reader.nextDocument());
            assertEquals(3, LheText.readDocument(reader).size());
            assertFalse(reader.nextDocument());
        }
        return answers;
    }
}
