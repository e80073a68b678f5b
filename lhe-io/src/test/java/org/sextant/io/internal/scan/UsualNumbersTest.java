package org.sextant.io.internal.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The short cut gives the JDK's value to the last bit, or declines. */
class UsualNumbersTest {
    private static final String PADDING = "\n" + "7".repeat(50);

    private final UsualNumbers usual = new UsualNumbers();
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @ValueSource(strings = {" %+.10e", " %.10e", "   %.4e", " %.8E", " %.14e", "%.7e", " %.9e"})
    void theFormsOfGeneratorsAreTaken(String format) {
        for (int n = 0; n < 3000; n++) {
            double value = n == 0 ? -0.0 : random.nextDouble(1, 10) * Math.pow(10, random.nextInt(-6, 20));
            assertTrue(agreesOnReal(String.format(Locale.ROOT, format, n % 2 == 0 ? value : -value)));
        }
    }

    @Test
    void damagedNumbersAreNeverMisread() {
        String[] sound = {" -1.2345678901e+02", " 9.", " 0.0000e+00", "   501", " -1", " 9.007199254740993e+15"};
        String letters = "0123456789+-.eEdD ,:/<\260\377";
        int taken = 0;
        for (int n = 0; n < 100_000; n++) {
            StringBuilder word = new StringBuilder(sound[n % sound.length]);
            for (int edits = random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(word.length());
                word.replace(at, at + random.nextInt(2), "" + letters.charAt(random.nextInt(letters.length())));
            }
            taken += agreesOnReal(word.toString()) ? 1 : 0;
            byte[] text = bytes(word.toString());
            int end = usual.readInteger(text, 0, text.length);
            if (end >= 0) {
                assertEquals(Integer.parseInt(firstWord(word.toString(), end)), usual.integer());
                taken++;
            }
        }
        assertTrue(taken > 20_000, "only " + taken);
    }

    @Test
    void aNumberBeyondTheRangeIsDeclined() {
        assertEquals(-1, usual.readReal(bytes(" 1.25"), 0, 4));
        assertEquals(-1, usual.readInteger(bytes(" 125"), 0, 3));
    }

    private boolean agreesOnReal(String line) {
        byte[] text = bytes(line);
        int end = usual.readReal(text, 0, text.length);
        if (end >= 0) {
            assertEquals(Double.parseDouble(firstWord(line, end)), usual.real(), line);
        }
        return end >= 0;
    }

    private static String firstWord(String line, int end) {
        String word = line.strip().split(" ", -1)[0];
        assertEquals(line.indexOf(word) + word.length(), end, line);
        return word;
    }

    private static byte[] bytes(String line) {
        return (line + PADDING).getBytes(StandardCharsets.ISO_8859_1);
    }
}
