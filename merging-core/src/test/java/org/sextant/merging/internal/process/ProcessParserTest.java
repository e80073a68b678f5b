package org.sextant.merging.internal.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;

class ProcessParserTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p p > e+ ve QED=2 QCD=0 | [p p > e+ ve QCD=0]",
                "{ p p > W+ } | [p p > w+]",
                "p p>z>l+ l- / h @1 | [p p > l+ l-]",
                "p p > h > a a | [p p > h, h > a a]",
                "p p > h j j $$ w+ w- z QCD<=0 | [p p > h j j QCD=0]",
                "p p > w+{0} w- QCD^2==4 | [p p > w+ w- QCD=2]",
                "p p > w+; p p~ > 9000005 | [p p > w+, p p~ > 9000005]",
                "p p > t t~ QED=0, (t > b w+, w+ > e+ ve), t~ > b~ w-"
                        + "| [p p > t t~, (t > b w+, w+ > e+ ve), t~ > b~ w-]"
            })
    void readsMadGraphsSyntax(String text, String expected) {
        assertEquals(expected, ProcessParser.parse(text).toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "p p e+ ve | needs one '>'",
                "pp > e+ ve | 'pp' is not a particle",
                "p > e+ ve | two particles",
                "p p > | is empty",
                "p p > t t~, (t > b w+ | brackets",
                "p p > z, w+ > j j | nothing makes the w+",
                "p p > z, z > z a | decays into itself",
                "p p > z h, z > h a, h > z a | decays into itself"
            })
    void namesWhatIsWrong(String text, String cause) {
        String message = assertThrows(InputException.class, () -> ProcessParser.parse(text))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
