package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sextant.core.InputException;

class LheFaultsTest {
    @TempDir
    Path folder;

    static Stream<Arguments> faultyEvents() {
        String event = LheText.EVENT;
        return Stream.of(
                arguments(event.replace("2 3 2.5", "3 3 2.5"), ":15: event 2 declares 3 particles but lists only 2"),
                arguments(event.replace("2 3 2.5", "1 3 2.5"), ":14: event 2 declares 1 particles but lists more"),
                arguments(event.replace("2 3 2.5", "10001 3 2.5"), "more than the limit of 10000"),
                arguments(event.replace("2 3 2.5", "-2 3 2.5"), ":12: event 2 declares -2 particles"),
                arguments(event.replace("2 3 2.5", "2 3 NaN"), ":12: event 2 has 'NaN' for the weight"),
                arguments(event.replace("-5000.0", "-Infinity"), ":14: event 2 has '-Infinity' for px"),
                arguments(event.replace("-5000.0", "1e999"), "'1e999' for px"),
                arguments(event.replace("-5000.0", "1,5"), "'1,5' for px"),
                arguments(event.replace("-5000.0", "1.5d"), "'1.5d' for px"),
                arguments(event.replace("-5000.0", "*******"), "'*******' for px"),
                arguments(event.replace("-5000.0", "-50\0\0.0"), "for py"),
                arguments(event.replace("501", "5.1"), "'5.1' for the colour tag"),
                arguments(event.replace("501", "4294967797"), "'4294967797' for the colour tag"),
                arguments(event.replace("-5000.0", ""), ":14: event 2 has a line that ends before the spin"),
                arguments(event.replace("1.0\n", "1.0 "), ":13: event 2 has '21' after the spin"),
                arguments(event.replace("21 1", "<!--\n-->\nx 1"), ":16: event 2 has 'x'"),
                arguments("<event>\n</event>\n", "event 2 is empty"),
                arguments("<event>\n2 3 2.5 91 1 1\n", "event 2 declares 2 particles but lists only 0"),
                arguments(event.replace("</event>", "\0\0\0"), "event 2 is followed by binary data"),
                arguments(event.replace("<event>", "<Event>"), ":13: a particle line after event 1 lies outside"),
                arguments("</event>\n", ":11: </event> after event 1 closes no event"),
                arguments("\0".repeat(500), ":11: binary data after event 1"),
                arguments("<!--\n", "the comment or CDATA at line 11 is never closed"),
                arguments("<event>\n2 3" + LheText.FILE, "event 2 breaks off where another file starts"),
                arguments(LheText.INIT, ":11: a second <init> block"),
                arguments(LheText.CLOSING, ":12: an event follows the closing"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faultyEvents")
    void aFaultyEventIsNamedWithTheWayAroundIt(String event, String expected) throws IOException {
        assertFault(LheText.bytes(LheText.withSecondEvent(event)), expected, "--max-events 1 ");
    }

    static Stream<Arguments> faultyFiles() {
        String file = LheText.FILE;
        return Stream.of(
                arguments("", "the file is empty"),
                arguments("a,b\n1,2\n", "not a Les Houches event file"),
                arguments("\nHepMC::Version 3.02.05\n", "a HepMC file"),
                arguments("\211HDF\r\n\032\n", "HDF5 file is damaged"),
                arguments("BZh91AY", "bzip2"),
                arguments("\3757zXZ\0", "xz"),
                arguments("(\265/\375", "zstd"),
                arguments("PK\3\4", "zip"),
                arguments(file.replace(LheText.INIT, ""), ":2: there is no <init> block"),
                arguments(file.replace("</init>\n<event>\n", ""), ":6: the init block holds a particle line"),
                arguments(file.replace("45.0", "inf"), ":3: the init block has 'inf' for the first beam's energy"),
                arguments(file.replace("12.0", "NaN"), ":4: the init block has 'NaN'"),
                arguments(file.replace("-4 1", "-4 2"), "declares 2 processes but lists 1"),
                arguments(file.replace("</init>", "1 1 1 1\n</init>"), "declares 1 processes but lists 2"),
                arguments(LheText.withSecondEvent("<eventgroup nreal='1'>\n"), ":11: event groups"),
                arguments(file + "\037\213\b", "a plain and a gzip file were joined"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faultyFiles")
    void aFaultyFileIsNamed(String content, String expected) throws IOException {
        assertFault(content.getBytes(StandardCharsets.ISO_8859_1), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE", "X-UTF-32LE-BOM"})
    void wideTextIsNamed(String charset) throws IOException {
        assertFault(LheText.FILE.getBytes(charset), "ASCII or UTF-8");
    }

    @Test
    void aMissingFileAndAFolderAreNamed() {
        assertTrue(fault(folder.resolve("absent.lhe")).contains("absent.lhe: no such file"));
        assertTrue(fault(folder).contains("this is a folder"));
    }

    @Test
    void sizesPastTheLimitsAreRefused() throws IOException {
        String mebibyte = "x".repeat(1 << 20);
        String large = "<event>\n" + (mebibyte + "\n").repeat(16) + "</event>\n";

        assertFault(LheText.bytes(LheText.withSecondEvent(mebibyte.repeat(8))), ":11: the line is longer", "8 MiB");
        assertFault(LheText.bytes(LheText.withSecondEvent(large)), "event 2 is larger", "8 MiB");
        assertFault(LheText.bytes(LheText.withHeader((mebibyte + "\n").repeat(64))), "header limit of 64 MiB");
        assertFault(LheText.bytes(LheText.withHeader("<slha>\n" + (mebibyte + "\n").repeat(2))), "a card", "2 MiB");
        assertFault(LheText.bytes(LheText.FILE.repeat(1001)), "joined here than the limit of 1000");
        String card = IntStream.range(0, 100_000).mapToObj(n -> "1=" + n + "\n").collect(Collectors.joining());
        assertFault(LheText.bytes(LheText.withHeader("<MGRunCard>\n" + card).repeat(8)), "joined files take more");
    }

    @Test
    void textCutAnywhereIsRefusedOrFlaggedAndItsCompleteEventsCanBeRead() throws IOException {
        for (int cut = 0; cut < LheText.FILE.strip().length(); cut++) {
            String text = LheText.FILE.substring(0, cut);
            Path file = write(LheText.bytes(text));
            int complete = text.split("</event>", -1).length - 1;

            if (text.contains("</init>") && text.split("<event>", -1).length - 1 == complete) {
                try (LheReader reader = LheReader.open(file)) {
                    assertEquals(complete, LheText.readDocument(reader).size(), text);
                    assertTrue(reader.warnings().get(0).contains("may be truncated"), text);
                }
            } else {
                assertEquals(complete, readAsAdvised(file), text);
            }
        }
    }

    @Test
    void gzipCutAnywhereIsRefusedAndItsCompleteEventsCanBeRead() throws IOException {
        String first = LheText.OPENING + LheText.INIT + LheText.EVENT;
        byte[] whole = LheText.gzip(first, LheText.EVENT + LheText.CLOSING);
        int complete = 0;
        for (int cut = 0; cut < whole.length; cut++) {
            if (cut == LheText.gzip(first).length) {
                continue; // a sound gzip file, whose text lacks only the closing tag
            }
            int advised = readAsAdvised(write(Arrays.copyOf(whole, cut)));

            assertTrue(advised >= complete);
            complete = advised;
        }
        assertEquals(2, complete);
    }

    @Test
    void aCorruptGzipStreamIsRefused() throws IOException {
        byte[] wrongChecksum = LheText.gzip(LheText.FILE);
        wrongChecksum[wrongChecksum.length - 6] ^= 1;
        String good = LheText.OPENING + LheText.INIT + LheText.EVENT;
        byte[] wrongBlock = LheText.gzip(good, LheText.EVENT + LheText.CLOSING);
        wrongBlock[LheText.gzip(good).length + 10] |= 6; // the reserved block type

        assertFault(wrongChecksum, "corrupt (wrong checksum) after event 3", "--max-events 3 ");
        assertFault(wrongBlock, "corrupt (invalid compressed data) after event 1");
        assertEquals(1, readAsAdvised(write(wrongBlock)));
    }

    /** Requires a fault, reads as many events as its remedy names and returns their number. */
    private static int readAsAdvised(Path file) {
        String[] parts = fault(file).split("--max-events ");
        if (parts.length == 1) {
            return 0;
        }
        int advised = Integer.parseInt(parts[1].split(" ")[0]);
        try (LheReader reader = LheReader.open(file)) {
            assertEquals(LheText.PARSED, reader.nextBatch(advised).parse(advised - 1));
        }
        return advised;
    }

    private void assertFault(byte[] content, String... expected) throws IOException {
        Path file = write(content);
        String message = fault(file);

        assertTrue(message.startsWith(file + ":"), message);
        for (String part : expected) {
            assertTrue(message.contains(part), message);
        }
    }

    private static String fault(Path file) {
        return assertThrows(InputException.class, () -> LheText.readAll(file)).getMessage();
    }

    private Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("events.lhe"), content);
    }
}
