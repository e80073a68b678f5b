package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.ScratchStore;

/** A second reading finds what the first one did: in joined files, in streams, and around damaged events. */
class ExcerptTest {
    private static final String SECOND =
            LheText.FILE.replace("2 3 2.5", "2 3 7.5").replace("4.2e+04 12", "5.0 12");

    @TempDir
    Path folder;

    static Stream<byte[]> joinedFiles() throws IOException {
        String first = LheText.FILE;
        return Stream.of(
                LheText.bytes(first + SECOND),
                LheText.bytes(first.strip() + "\uFEFF<?xml version='1.0'?>" + SECOND),
                LheText.bytes(first + "# no line feed" + SECOND),
                LheText.bytes(first.replace(LheText.CLOSING, "") + SECOND),
                (first + "# \u00b5 \u20ac\r\n" + SECOND).getBytes(StandardCharsets.UTF_16),
                ("\uFEFF" + first + "\uFEFF" + SECOND).getBytes(StandardCharsets.UTF_16LE),
                LheText.gzip(first, SECOND),
                LheText.gzip(first + SECOND),
                LheText.gzip(first.substring(0, 99), first.substring(99) + SECOND.substring(0, 5), SECOND.substring(5)),
                LheText.gzip((first + SECOND).split("")));
    }

    @ParameterizedTest(name = "joined {index}")
    @MethodSource("joinedFiles")
    void eachOfSomeJoinedFilesCanBeOpenedAgain(byte[] content) throws IOException {
        Path file = Files.write(folder.resolve("joined.lhe"), content);
        assertSecondDocumentRepeats(Excerpt.repeatable(file, ScratchStore.ofEnvironment(true)));

        InputStream standard = System.in;
        try {
            System.setIn(new ByteArrayInputStream(content));
            assertSecondDocumentRepeats(Excerpt.repeatable(Path.of("-"), ScratchStore.ofEnvironment(true)));
        } finally {
            System.setIn(standard);
        }
    }

    private static void assertSecondDocumentRepeats(Excerpt whole) {
        Excerpt second;
        long line;
        try (LheReader reader = LheReader.open(whole)) {
            assertEquals(Collections.nCopies(3, LheText.PARSED), LheText.readDocument(reader));
            assertTrue(reader.nextDocument());
            second = reader.document();
            line = reader.nextBatch(9).line(2);
            assertNull(reader.nextBatch(9));
            assertFalse(reader.nextDocument());
        }
        try (LheReader reader = LheReader.open(second)) {
            EventBatch batch = reader.nextBatch(9);

            assertEquals(5, reader.header().processes().get(0).crossSection());
            assertEquals(7.5, batch.parse(2).weight());
            assertEquals(List.of(3L, 6L, line), List.of(batch.number(2), batch.place(2), batch.line(2)));
        }
    }

    static Stream<String> damage() {
        return Stream.of(
                LheText.EVENT.replace("-5000.0", "NaN"),
                LheText.EVENT.replace("<event>", "<evnt>"),
                LheText.EVENT.substring(0, 50) + "\n",
                "\0".repeat(300) + "\n" + LheText.PARTICLE + "</event>\n",
                "</event>\n");
    }

    @ParameterizedTest(name = "damage {index}")
    @MethodSource("damage")
    void aDamagedEventTakesOnePlaceAndCanBeLeftOut(String damaged) throws IOException {
        Path file = Files.writeString(folder.resolve("damaged.lhe"), LheText.withSecondEvent(damaged));

        try (LheReader reader = LheReader.open(file)) {
            EventBatch batch = reader.nextBatch(9);

            assertEquals(3, batch.size());
            assertTrue(assertThrows(InputException.class, () -> batch.parse(1))
                    .getMessage()
                    .contains("--skip-bad-events"));
            assertEquals(LheText.PARSED, batch.parse(2));
        }
        try (LheReader reader = LheReader.open(Excerpt.of(file).without(new long[] {2}))) {
            EventBatch batch = reader.nextBatch(2);

            assertEquals(List.of(2L, 3L), List.of(batch.number(1), batch.place(1)));
            assertEquals(LheText.PARSED, batch.parse(1));
        }
    }

    @Test
    void weightsAreScaledByProcess() throws IOException {
        Path file = Files.writeString(
                folder.resolve("two.lhe"), LheText.withSecondEvent(LheText.EVENT.replace("2 3 2.5", "2 4 2.5")));

        try (LheReader reader = LheReader.open(Excerpt.of(file).withWeightFactors(Map.of(4, 2.0)))) {
            assertEquals(
                    List.of(2.5, 5.0, 2.5),
                    LheText.readDocument(reader).stream()
                            .map(event -> event.weight())
                            .toList());
        }
    }

    @Test
    void batchesOfLargeEventsAreShort() throws IOException {
        String large = LheText.EVENT.replace("</event>", "#" + "x".repeat(Limits.BATCH_BYTES / 4) + "\n</event>");
        Path file = Files.writeString(
                folder.resolve("large.lhe"), LheText.OPENING + LheText.INIT + large.repeat(9) + LheText.CLOSING);
        List<Integer> sizes = new ArrayList<>();

        try (LheReader reader = LheReader.open(file)) {
            for (EventBatch batch = reader.nextBatch(256); batch != null; batch = reader.nextBatch(256)) {
                sizes.add(batch.size());
            }
        }

        assertEquals(List.of(4, 4, 1), sizes);
    }
}
