package org.sextant.io.internal.lhe;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.EventWeights;
import org.sextant.io.internal.batch.EventWeights.Named;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.header.Provenance;
import org.sextant.io.internal.source.Excerpt;

class WeightsAndTrialsTest {
    @TempDir
    Path folder;

    @Test
    void namedAndListedWeightsMayStandSideBySide() throws IOException {
        String blocks = """
                <weights> 1 2D0
                 -.3e1 </weights>
                <rwgt><wgt id='a'>1.5</wgt>
                  <wgt
                    id = " b c " > +2.5D+00
                  </wgt>
                </rwgt>
                <!-- <wgt id='hidden'>9</wgt> -->
                <weight name=sqme>3.5</weight> <wgt>***</wgt>
                </event>""";

        EventBatch batch = batch(LheText.withSecondEvent(LheText.EVENT.replace("</event>", blocks)));

        assertEquals(LheText.PARSED, batch.parse(1));
        assertEquals(new EventWeights(List.of(), List.of()), batch.weights(0));
        assertEquals(
                new EventWeights(
                        List.of(
                                new Named("a", 1.5),
                                new Named("b c", 2.5),
                                new Named("sqme", 3.5),
                                new Named("", Double.NaN)),
                        List.of(1.0, 2.0, -3.0)),
                batch.weights(1));
    }

    /** The first two have the form that is read by a short cut, and the others differ from it in one way each. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rwgt> <wgt id='a'> +1.5e+00 </wgt> <wgt id='b'>2</wgt> </rwgt>       | 1.5 | 2   | true
            <wgt id="a">1.5D0</wgt><scales muf='3'/><wgt id="b">***</wgt>          | 1.5 | NaN | true
            <wgt id='b'>2</wgt><wgt id='a'>1.5</wgt>                               | 1.5 | 2   | true
            <wgt id='a'>1.5</wgt>                                                  | 1.5 | NaN | true
            <wgt id='a'></wgt><wgt id='b'>2</wgt>                                  | NaN | 2   | true
            <wgt id='a'>1.5</wgt><wgt id='b'>2</wgt><wgt id='c'>3</wgt>            | 1.5 | 2   | false
            <wgt id='a'>1.5</wgt><wgt id='b'>2</wgt><weight id='b'>3</weight>      | 1.5 | 3   | true
            <wgt id='a'>1.5</wgt><!-- <wgt id='b'>2</wgt> -->                      | 1.5 | NaN | true
            """)
    void weightsAreReadAlikeInAnyForm(String lines, double a, double b, boolean allKnown) throws IOException {
        String second = LheText.EVENT.replace("</event>", lines + "\n</event>");
        String header = "<header><initrwgt><weight id='a'/><weight id='b'/></initrwgt></header>\n<init>";
        Path file = Files.writeString(
                folder.resolve("w.lhe"), LheText.withSecondEvent(second).replace("<init>", header));
        double[] values = new double[2];

        try (LheReader reader = LheReader.open(file)) {
            assertEquals(allKnown, new NamedWeights(reader.header()).read(reader.nextBatch(3), 1, values));
        }
        assertArrayEquals(new double[] {a, b}, values);
    }

    @Test
    void weightsPastTheLimitAreNotRead() throws IOException {
        String many = "<weights>" + "1 ".repeat(100_009) + "</weights>" + "<wgt>2</wgt>".repeat(100_009);

        EventWeights weights = batch(LheText.withSecondEvent(LheText.EVENT.replace("</event>", many + "</event>")))
                .weights(1);

        assertEquals(
                List.of(100_000, 100_000),
                List.of(weights.named().size(), weights.listed().size()));
    }

    @Test
    void weightsAreDeclaredInGroupsOutsideThemAndInTheInitBlock() throws IOException {
        String text = LheText.withHeader("""
                        <header><initrwgt>
                        <weight id='alone'> a < b </weight>
                        <weightgroup name='scales'>
                        <weight MUR="2"
                           id="up"/> <weight id="down"></weight>
                        </weightgroup></initrwgt></header>""").replace("</init>", "<weightinfo name='late'/>\n</init>");

        assertEquals(List.of("alone", "up", "down", "late"), provenance(text).weightNames());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <rwgt><wgt id='b'>2</wgt><wgt id='a'>1</wgt></rwgt>      | 10  | 20
            <weights>1 2</weights>                                   | 10  | 20
            <rwgt><wgt id='b'>3</wgt></rwgt><weights>1 2</weights>   | 10  | 30
            <wgt id='c'>3</wgt><wgt id='b'>-2D0</wgt>                | NaN | -20
            <wgt id='a'>1e999</wgt><wgt id='b'>***</wgt>             | NaN | NaN
            <weights>1</weights>                                     | NaN | NaN
            """)
    void weightsLineUpUnderTheDeclaredNamesOnTheScaleOfTheEvent(String block, double a, double b) throws IOException {
        String text = LheText.withHeader("<weight id='a'/><weight id='b'/>").replace("</event>", block + "\n</event>");
        Path file = Files.writeString(folder.resolve("events.lhe"), text);

        try (LheReader reader = LheReader.open(Excerpt.of(file).withWeightFactors(Map.of(3, 10.0)))) {
            NamedWeights weights = new NamedWeights(reader.header());
            EventBatch batch = reader.nextBatch(9);

            assertEquals(List.of("a", "b"), weights.names());
            assertEquals(25, batch.parse(1).weight());
            assertArrayEquals(new double[] {a, b}, weights.of(batch, 1));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <event>                              | -1
            <event muf2='4' maxtrials='3'>       | -1
            <event trials='8' muf2='1.9e+03'>    | 8
            <event ntries = " 1.2e3 ">           | 1200
            """)
    void trialsAreReadUnderEitherName(String tag, double trials) throws IOException {
        assertEquals(trials, batch(LheText.FILE.replace("<event>", tag)).trials(0));
    }

    @ParameterizedTest
    @CsvSource({"-1", "many", "1e999"})
    void trialsThatAreNoCountAreAFault(String value) throws IOException {
        EventBatch batch = batch(LheText.FILE.replace("<event>", "<event trials='" + value + "'>"));

        String message =
                assertThrows(InputException.class, () -> batch.trials(1)).getMessage();

        assertTrue(message.contains(":11: event 2 has a value of trials that is not a count"), message);
    }

    @Test
    void crossSectionInfoIsThatOfTheNominalWeight() throws IOException {
        Provenance provenance = provenance(LheText.FILE.replace("</init>", """
                <xsecinfo neve='1' ntries='9' totxsec='9' weightname='up'/>
                <xsecinfo neve='10' ntries='40' totxsec='2.5'/>
                <generator version='1.2'>Own</generator>
                </init>"""));

        assertEquals(OptionalDouble.of(4), provenance.trialsPerEvent());
        assertEquals(OptionalDouble.of(2.5), provenance.totalCrossSection());
        assertEquals(Optional.of("Own 1.2"), provenance.generator());
    }

    private EventBatch batch(String text) throws IOException {
        try (LheReader reader = LheReader.open(Files.writeString(folder.resolve("events.lhe"), text))) {
            return reader.nextBatch(9);
        }
    }

    private Provenance provenance(String text) throws IOException {
        try (LheReader reader = LheReader.open(Files.writeString(folder.resolve("events.lhe"), text))) {
            return reader.header().provenance();
        }
    }
}
