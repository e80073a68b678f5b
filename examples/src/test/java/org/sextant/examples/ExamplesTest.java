package org.sextant.examples;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void theMergingExamplePrintsAShareForEachMultiplicity() {
        PrintStream original = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            Example01Merge.main(new String[] {"samples/pp-w/0j.lhe.gz", "samples/pp-w/1j.lhe.gz"});
        } finally {
            System.setOut(original);
        }

        String text = bytes.toString(StandardCharsets.UTF_8);
        assertTrue(text.matches("(?s).*0 jets: [67]\\d%\\R1 jets: [23]\\d%\\R"), text);
    }
}
