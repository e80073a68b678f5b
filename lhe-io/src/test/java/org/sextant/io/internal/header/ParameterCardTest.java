package org.sextant.io.internal.header;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.TestFiles;
import org.sextant.io.internal.lhe.LheReader;

class ParameterCardTest {
    @Test
    void keepsItsBlocksApart() {
        String card = "BLOCK MASS # masses\n 5 4.7d0 # MB\n#4 1.3\nDECAY 6 1.5\n 6 2\nBlock yukawa\n 5 4.2\n"
                + "Block SMInputs\n 1 132.5\n";
        assertEquals(
                new ParameterCard(Map.of(5, 4.7), Map.of(6, 1.5), Map.of(1, 132.5), Map.of()),
                ParameterCard.parse(card));
    }

    @Test
    void findsTheCardInAHeader() {
        try (LheReader reader = LheReader.open(TestFiles.inRepository("examples/samples/pp-w/0j.lhe.gz"))) {
            assertEquals(173.0, reader.header().parameterCard().masses().get(6));
        }
    }
}
