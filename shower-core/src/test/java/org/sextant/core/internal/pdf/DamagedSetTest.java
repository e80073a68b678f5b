package org.sextant.core.internal.pdf;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.InputException;

class DamagedSetTest {
    @TempDir
    Path directory;

    private String failure(String info, String member) throws IOException {
        TinySet.write(directory, "Tiny", info, new String[] {member});
        PdfSets sets = new PdfSets(List.of(directory));
        String message =
                assertThrows(InputException.class, () -> sets.find("Tiny")).getMessage();
        assertEquals(2, message.lines().count(), message);
        return message;
    }

    private static String withLine(String text, int line, String replacement) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        lines.set(line - 1, replacement);
        return String.join("\n", lines) + "\n";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
             2 | Format: lhagrid2      | Format 'lhagrid2' is not supported
             4 | 0.1 0.5 1             | expected at least 4 x knots but found 3
             4 | 1e-4 0.1 0.1 0.5 1    | the x knots are not positive and ascending at 0.1
             4 | 1e-4 0.01 0.1 0.5 2   | the x knots go beyond 1
             5 | 0 2 4                 | the Q knots are not positive and ascending at 0.0
             6 | 2 21 2                | flavour 2 is listed twice
             6 | 2 21 1.5              | expected PDG codes but found 1.5
             8 | 1 2                   | expected 3 numbers but found 2
             8 | 1 2 3 4               | expected 3 numbers but found more
             8 | 1 2,5 3               | '2,5' is not a finite number
             8 | 1 NaN 3               | 'NaN' is not a finite number
             9 | ---                   | the subgrid ends after 2 of its 15 rows
            22 | 1 2 3                 | expected '---' after the 15 rows
            23 | 1e-5 0.01 0.1 0.5 1   | the x knots differ
            24 | 5 10 100              | the subgrid starts at Q = 5.0 but the one before ends at 4.0
            25 | 21 2 -1               | the flavours differ
            """)
    void aBadLineOfAMemberIsNamed(int line, String replacement, String cause) throws IOException {
        String message = failure(TinySet.INFO, withLine(TinySet.member(0), line, replacement));
        assertTrue(message.contains("Tiny_0000.dat:" + line + ": " + cause), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | Interpolator: linear           | :1: Interpolator 'linear' is not supported
            1 | Extrapolator: nearest          | :1: Extrapolator 'nearest' is not supported
            1 | ForcePositive: 3               | :1: ForcePositive is '3'
            4 | MCharm: heavy                  | :4: MCharm holds 'heavy'
            4 | MCharm: 1: 2                   | :4: invalid YAML
            4 | MTop: 173                      | : MCharm is missing
            7 | AlphaS_Qs: [1, 5, 4, 4,        | :7: AlphaS_Qs is not in ascending order
            9 | AlphaS_Vals: [0.4]             | :9: AlphaS_Vals has 1 values for 6 scales
            9 | AlphaS_Vals: 0.4               | :9: AlphaS_Vals is not a list
            9 | AlphaS_Vals: [0.4, 0.3         | :10: invalid YAML
            """)
    void aBadLineOfTheInfoIsNamed(int line, String replacement, String cause) throws IOException {
        String message = failure(withLine(TinySet.INFO, line, replacement), TinySet.member(0));
        assertTrue(message.contains("Tiny.info" + cause), message);
    }

    /** A file cut just after a subgrid is a valid, smaller grid, so only the first subgrid is cut here. */
    @Test
    void aMemberCutAnywhereIsReportedAsTruncated() throws IOException {
        String member = TinySet.member(0);
        for (int length = 0; length < member.lastIndexOf("---\n1e-4") + 3; length += 3) {
            String message = failure(TinySet.INFO, member.substring(0, length));
            assertTrue(message.contains("Tiny_0000.dat:") && message.contains("truncated"), message);
        }
    }

    @Test
    void anInfoThatIsNotAMappingIsRefused() throws IOException {
        String message = failure("<html>Not found</html>\n", TinySet.member(0));
        assertTrue(message.contains("Tiny.info:1: expected lines of the form 'Key: value'"), message);
    }
}
