package org.sextant.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExamplesTest {
    @Test
    void theMergingExamplePrintsAShareForEachMultiplicity() {
        String text = output(Example01Merge::main, "samples/pp-w/0j.lhe.gz", "samples/pp-w/1j.lhe.gz");

        assertTrue(text.matches("(?s).*0 jets: [67]\\d%\\R1 jets: [23]\\d%\\R"), text);
    }

    @Test
    void theHistoryExampleTurnsItsGluonBackIntoAnAntiquark() {
        String text = output(Example02History::main);

        assertTrue(text.matches("Born: 2 -1\\RII-quark-from-gluon at pT = .*\\Rcoupling factor .*\\R"), text);
    }

    /** CKKW-L keeps the Born's cross section up to terms of order alpha_s; the statistical error is 0.012. */
    @Test
    void theGeneratorsMergedCrossSectionIsItsBorns() {
        assertEquals(1, number("= (\\S+)", output(Example03Generator::main)), 0.06);
    }

    @Test
    void ownComponentsGiveTheCouplingFactorOfTheirFormula() {
        String text = output(Example04OwnComponents::main);

        double mu2 = 0.75 * 0.75 + 0.5 * Math.pow(number("pT = (\\S+)", text), 2);
        double coupling = number("coupling factor ([\\d.]+)", text);
        assertEquals(12 * Math.PI / (23 * Math.log(mu2 / 0.04)) / 0.1327867, coupling, 1e-4);
        assertEquals(
                coupling * number("PDF factor (\\S+)", text) * number("(\\d+) kept", text) / 1000,
                number("mean weight ([\\d.]+)", text),
                1e-3);
    }

    private static String output(Consumer<String[]> program, String... args) {
        PrintStream original = System.out;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        System.setOut(new PrintStream(bytes, true, StandardCharsets.UTF_8));
        try {
            program.accept(args);
        } finally {
            System.setOut(original);
        }
        return bytes.toString(StandardCharsets.UTF_8);
    }

    private static double number(String regex, String text) {
        Matcher found = Pattern.compile(regex).matcher(text);
        assertTrue(found.find(), text);
        return Double.parseDouble(found.group(1));
    }
}
