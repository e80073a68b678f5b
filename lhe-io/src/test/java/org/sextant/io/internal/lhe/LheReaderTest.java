package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.ParameterCard;
import org.sextant.io.internal.header.ProcessCard;
import org.sextant.io.internal.header.ProcessLine;
import org.sextant.io.internal.header.RunCard;
import org.sextant.io.internal.scan.Reals;

class LheReaderTest {
    private static final List<Event> THREE = List.of(LheText.PARSED, LheText.PARSED, LheText.PARSED);

    @TempDir
    Path folder;

    static Stream<String> spellings() {
        String file = LheText.FILE;
        return Stream.of(
                file,
                file.strip(),
                "\uFEFF<?xml version=\"1.0\"?>\n" + file,
                file.replace("\n", "\r\n"),
                file.replace("\n", "  \n\n\t"),
                file.replace(" ", "\t"),
                file.replace("\n", "\n # a <event> or </event> in a remark\n"),
                file.replace(">\n", ">").replace("\n<", "<"),
                file.replace("<event>", "<event npLO=\" -1 \" cut='a>b'\n  trials='2'>"),
                file.replace("<event>", "<event>\n<!-- 1 2\n</event> -->\n<scales mups='1'/>"),
                file.replace("</event>", "<rwgt>\n" + LheText.PARTICLE + "</rwgt>\n<open>\nfree text\n1 2\n</event>"),
                file.replace("</event>", "</event>\n<!--\n" + LheText.EVENT + "-->\n<eventinfo/>"),
                file.replace("</init>", "<initrwgt>\n1 2 3 4\n</initrwgt>\nfree text\n</init>"),
                file.replace("-5000.0", "-.5E+04").replace(" 1.5 ", " +15D-1 ").replace("91.0", "9.1d1"),
                file + " #Random number generator exit values: 1 2\nthe last <event> is above",
                file.replace(LheText.CLOSING, ""),
                file.replace(LheText.CLOSING, "</LesHouchesEvent>\n"),
                file.replace("</event>\n", ""),
                file.replace("</event>", "</evnt>"),
                file.replace("</event>", "</event"),
                file.replace("</init>\n", ""),
                file.replace("</init>", "</Init>"),
                LheText.withHeader("<!--\n<init>\n<event>\n-->"),
                LheText.withHeader("<header><![CDATA[\n" + LheText.INIT + "<event>\n]]></header>"),
                LheText.withHeader("<header>\na < b & c <d\nsee <init>\n<init>\n<event>\n<initrwgt>\n</header>"),
                LheText.withHeader("<header>\n<never closed>"),
                LheText.withHeader("<header>" + "x".repeat(300_000) + "</header>"));
    }

    @ParameterizedTest(name = "spelling {index}")
    @MethodSource("spellings")
    void everySpellingGivesTheSameEvents(String text) throws IOException {
        Path file = write(LheText.bytes(text));
        LheHeader header = header(file);

        assertEquals(THREE, LheText.readAll(file));
        assertEquals(
                new LheHeader(
                        new Beams(-11, 11, 45, 45.5),
                        7,
                        8,
                        -4,
                        List.of(new ProcessLine(42_000, 12, 3)),
                        RunCard.parse(""),
                        List.of(),
                        ParameterCard.parse(""),
                        header.cards(),
                        header.provenance()),
                header);
        assertEquals("LHEF 3.0", header.provenance().format());
    }

    @Test
    void gzipMembersMayEndAnywhere() throws IOException {
        for (int cut = 0; cut <= LheText.FILE.length(); cut += 7) {
            byte[] members = LheText.gzip(LheText.FILE.substring(0, cut), "", LheText.FILE.substring(cut));

            assertEquals(THREE, LheText.readAll(write(members)));
        }
    }

    @Test
    void batchesAreFullUntilTheFileEndsAndOutliveTheReader() throws IOException {
        EventBatch first;
        EventBatch second;
        try (LheReader reader = LheReader.open(write(LheText.bytes(LheText.FILE)))) {
            first = reader.nextBatch(2);
            second = reader.nextBatch(Integer.MAX_VALUE);
            assertNull(reader.nextBatch(2));
            assertNull(reader.nextBatch(2));
        }

        assertEquals(List.of(2, 1), List.of(first.size(), second.size()));
        assertEquals(List.of(1L, 2L, 3L), List.of(first.number(0), first.number(1), second.number(0)));
        assertEquals(List.of(6L, 11L, 16L), List.of(first.line(0), first.line(1), second.line(0)));
        assertEquals(LheText.PARSED, first.parse(1));
    }

    @Test
    void aWholeFileMayHoldNoEvents() throws IOException {
        assertEquals(List.of(), LheText.readAll(write(LheText.bytes(LheText.FILE.replace(LheText.EVENT, "")))));
    }

    @Test
    void commentsBelongToTheirEvent() throws IOException {
        String event = "# between\n" + LheText.EVENT.replace("</event>", "#pdf 1 2\r\n  # more \n</event>");
        try (LheReader reader = LheReader.open(write(LheText.bytes(LheText.withSecondEvent(event))))) {
            EventBatch batch = reader.nextBatch(3);

            assertEquals(List.of(), batch.comments(0));
            assertEquals(List.of("pdf 1 2", "more"), batch.comments(1));
        }
    }

    @Test
    void readsMadGraphsCards() {
        LheHeader header = header(TestFiles.inRepository("examples/samples/pp-w/1j.lhe.gz"));

        assertEquals(List.of("p p > e+ ve j QED=2 QCD=1"), header.processCard());
        assertEquals(OptionalDouble.of(10), header.runCard().number("ktdurham"));
        assertEquals(Optional.of("21, 1, 2, 3, 4, 5"), header.runCard().text("pdgs_for_merging_cut"));
        assertEquals(Optional.of(true), header.runCard().flag("fixed_ren_scale"));
    }

    @Test
    void processLinesAreJoinedAndLoseTheirComments() {
        String card = "#generate a\ngenerate p p > t t~, t > d\\  \r\n u~ b\n add  process p p > w\\\n+ @2 # W\n";

        assertEquals(List.of("p p > t t~, t > d u~ b", "p p > w+ @2"), ProcessCard.parse(card));
    }

    @Test
    void runCardsAreReadInEitherDialect() {
        RunCard card = RunCard.parse("""
                # 1 = hidden
                 10d0 = ktDurham ! 1 = on
                 .TRUE. = a
                 F = b # hidden_parameter
                 'cteq6l1' = pdlabel
                 ['--mur=0.5'] = arguments
                """);

        assertFalse(card.isEmpty());
        assertEquals(OptionalDouble.of(10), card.number("KTDURHAM"));
        assertEquals(Optional.of(true), card.flag("a"));
        assertEquals(Optional.of(false), card.flag("b"));
        assertEquals(Optional.of("cteq6l1"), card.text("pdlabel"));
        assertEquals(Optional.of("['--mur=0.5']"), card.text("arguments"));
        assertEquals(Optional.empty(), card.text("hidden"));
        assertEquals(Optional.empty(), card.flag("pdlabel"));
        assertEquals(OptionalDouble.empty(), card.number("pdlabel"));
    }

    @Property(seed = "1", tries = 500)
    void numbersAreReadExactlyAsCAndFortranWriteThem(@ForAll long bits) {
        double value = Double.longBitsToDouble(new Random(bits).nextLong() & ~(1L << 52)); // never infinite
        String c = String.format(Locale.ROOT, "%+.17e", value);
        for (String text : List.of(c, c.replace('e', 'D'), c.replaceAll("e([+-]\\d{3})", "$1"))) {
            assertEquals(value, Reals.parse(LheText.bytes(text), 0, text.length()), text);
        }
    }

    @Property(seed = "1", tries = 3000)
    void theUsualFormIsReadAsTheJdkReadsIt(@ForAll long seed) {
        Random random = new Random(seed);
        double value = random.nextGaussian() * Math.pow(10, random.nextInt(-30, 40));
        String format = (random.nextBoolean() ? "%+." : "%.") + random.nextInt(18) + "e";
        String text = String.format(Locale.ROOT, format, value);

        assertEquals(Double.parseDouble(text), Reals.parse(LheText.bytes(text), 0, text.length()), text);
    }

    @Test
    void aStrayByteAnywhereSpoilsANumber() {
        String number = "-1.2345678901e+02";
        for (int at = 0; at < number.length(); at++) {
            for (int stray : new int[] {'/', ':', ',', '*', 'x', 0x80, 0xb5, 0xff}) {
                byte[] text = LheText.bytes(number);
                text[at] = (byte) stray;

                assertEquals(Double.NaN, Reals.parse(text, 0, text.length), stray + " at " + at);
            }
        }
    }

    private Path write(byte[] content) throws IOException {
        return Files.write(folder.resolve("events.lhe"), content);
    }

    private static LheHeader header(Path file) {
        try (LheReader reader = LheReader.open(file)) {
            return reader.header();
        }
    }

    @Test
    void theScalesOfDensitiesAndCouplingAreReadWhereAnEventGivesThem() throws IOException {
        String file = LheText.FILE
                .replaceFirst("</event>", "<scales muf='40' mur=50></scales>\n</event>\n<!-- next -->")
                .replaceFirst("(?s)(<!-- next -->.*?)<event>", "$1<event muf2='900' mur2='400'>");
        List<Event> events = LheText.readAll(write(LheText.bytes(file)));

        assertEquals(
                List.of(40.0, 30.0, 91.0),
                events.stream().map(Event::densityScale).toList());
        assertEquals(List.of(50.0, 20.0, 0.0), events.stream().map(Event::muR).toList());
    }
}
