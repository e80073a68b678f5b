package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.github.luben.zstd.ZstdCompressCtx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.ScratchStore;

/** zstd input, and the text that a first reading keeps for the later ones. */
class CompressedInputTest {
    private static final int EVENTS = 4000;

    /** Over two pages of the store, and no two events alike. */
    private static final String DOCUMENT = LheText.OPENING
            + LheText.INIT
            + IntStream.range(0, EVENTS)
                    .mapToObj(n -> LheText.EVENT.replace("91.0", "91." + n))
                    .collect(Collectors.joining())
            + LheText.CLOSING;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"gzip", "members", "zstd"})
    void aFileIsInflatedOnce(String format) throws IOException {
        Path file = write(format);
        List<Event> expected = LheText.readAll(Files.writeString(folder.resolve("plain"), DOCUMENT));
        Excerpt second = secondDocument(Excerpt.repeatable(file, new ScratchStore(folder, -1, false)));

        Files.delete(file);

        assertEquals(expected, read(second));
    }

    /** With room for none of the text, for part of the first document, and for part of the second. */
    @ParameterizedTest
    @CsvSource({"gzip, 0", "gzip, 1", "gzip, 3", "members, 3", "zstd, 3"})
    void textThatFindsNoRoomIsInflatedAgain(String format, int pages) throws IOException {
        ScratchStore store = new ScratchStore(folder, (long) pages << 18, false);
        Excerpt whole = Excerpt.repeatable(write(format), store);
        Excerpt second = secondDocument(whole);

        assertEquals((long) pages << 18, store.size());
        assertEquals(EVENTS, read(second).size());
        assertEquals(read(whole), read(second));
    }

    @ParameterizedTest
    @CsvSource({"gzip", "members", "zstd"})
    void aFileThatIsReadAheadCanBeReturnedTo(String format) throws IOException {
        Excerpt whole = Excerpt.toBePacked(write(format), new ScratchStore(folder, -1, true));

        assertEquals(EVENTS, read(secondDocument(whole)).size());
    }

    @ParameterizedTest
    @CsvSource({"gzip", "zstd"})
    void damageIsNamedAtEveryReading(String format) throws IOException {
        byte[] sound = Files.readAllBytes(write(format));
        byte[] corrupt = sound.clone();
        corrupt[sound.length - (format.equals("gzip") ? 5 : 1)] ^= 1;

        assertNamed(Arrays.copyOf(sound, sound.length * 3 / 4), "the " + format + " stream is truncated");
        assertNamed(corrupt, "the " + format + " stream is corrupt");
    }

    private void assertNamed(byte[] content, String cause) throws IOException {
        Path file = Files.write(folder.resolve("damaged"), content);
        ScratchStore store = new ScratchStore(folder, -1, true);
        List<Excerpt> excerpts = List.of(Excerpt.repeatable(file, store), Excerpt.toBePacked(file, store));
        for (int reading = 0; reading < 4; reading++) {
            Excerpt whole = excerpts.get(reading / 2);
            String message = assertThrows(InputException.class, () -> secondDocument(whole))
                    .getMessage();
            assertTrue(message.contains(cause), message);
        }
    }

    /** Two documents. */
    private Path write(String format) throws IOException {
        Path file = folder.resolve(format);
        if (!format.equals("zstd")) {
            return Files.write(
                    file, format.equals("gzip") ? LheText.gzip(DOCUMENT + DOCUMENT) : LheText.gzip(DOCUMENT, DOCUMENT));
        }
        try (ZstdCompressCtx zstd = new ZstdCompressCtx()) {
            byte[] frame = zstd.setChecksum(true).compress(LheText.bytes(DOCUMENT));
            return Files.write(Files.write(file, frame), frame, StandardOpenOption.APPEND);
        }
    }

    private static Excerpt secondDocument(Excerpt whole) {
        try (LheReader reader = LheReader.open(whole)) {
            LheText.readDocument(reader);
            assertTrue(reader.nextDocument());
            LheText.readDocument(reader);
            return reader.document();
        }
    }

    private static List<Event> read(Excerpt document) {
        try (LheReader reader = LheReader.open(document)) {
            return LheText.readDocument(reader);
        }
    }
}
