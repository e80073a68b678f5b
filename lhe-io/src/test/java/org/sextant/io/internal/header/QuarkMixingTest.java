package org.sextant.io.internal.header;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuarkMixingTest {
    /** Each card has a Cabibbo angle whose sine is 0.28, and whose cosine is 0.96 or, to second order, 0.9608. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Block wolfenstein\n 1 2.8e-01 # lamWS\n 2 0.8\n 3 0.1\n 4 0.3\nBlock yukawa\n 5 4.7",
                "BLOCK VCKMIN\n 1 0.28",
                "Block CKMBLOCK\n 1 0.283794 # cabi",
                "Block MGCKM # CKM elements\n 1 1 9.6E-01 # Vud",
                "BLOCK VCKM Q= 91\n 1 1 0.96\n 2 1 -0.168\n 1 2 0.28\n 2 2 0.96\nBLOCK IMVCKM\n 2 1 0.224"
            })
    void everyFormOfAParameterCardIsRead(String card) {
        Map<String, Double> sizes = QuarkMixing.of(Cards.of(card, "", "", ""));

        assertEquals(0.28, sizes.getOrDefault("us", 0.0), 1e-6);
        assertEquals(0.28, sizes.getOrDefault("cd", 0.0), 1e-6);
        assertEquals(0.96, sizes.getOrDefault("cs", 0.0), 1e-3);
    }

    @Test
    void powhegsInputIsRead() {
        Cards cards = Cards.of("", "", "", "CKM_Vud 0.974d0 ! comment\nCKM_Vcb 4d-2\n#CKM_Vus 0.2\nCKM_Vtb\n");

        assertEquals(Map.of("ud", 0.974, "cb", 0.04), QuarkMixing.of(cards));
    }

    @Test
    void aHeaderWithNoMatrixGivesNone() {
        assertEquals(Map.of(), QuarkMixing.of(Cards.of("Block mass\n 1 0.28\nDECAY 24 2.0", "", "", "")));
    }
}
