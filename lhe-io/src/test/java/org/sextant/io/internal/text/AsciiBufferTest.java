package org.sextant.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsciiBufferTest {
    @ParameterizedTest
    @CsvSource({"0, 0", "-0.0, 0", "1, 1", "10, 1e+1", "0.118, 1.18e-1", "-6500, -6.5e+3", "1e-100, 1e-100"})
    void shortNumbersStayShort(double value, String expected) {
        assertEquals(" " + expected, text(new AsciiBuffer(0).real(value)));
    }

    @Property(seed = "1", tries = 5000)
    void realsKeepFifteenDigits(@ForAll long seed, @ForAll @IntRange(min = -1074, max = 1022) int exponent) {
        assertSurvives(Math.scalb(new Random(seed).nextDouble(-2, 2), exponent));
    }

    @Test
    void realsAtTheEdgesOfADecadeKeepFifteenDigits() {
        for (int exponent = -323; exponent <= 308; exponent++) {
            double power = Double.parseDouble("1e" + exponent);
            for (int ulps = -4; ulps <= 4; ulps++) {
                assertSurvives(power + ulps * Math.ulp(power));
            }
        }
    }

    @Property(seed = "1")
    void integersAreExact(@ForAll long value, @ForAll @IntRange(max = 63) int shift) {
        assertEquals(" " + (value >> shift), text(new AsciiBuffer(0).integer(value >> shift)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
    void numbersThatAreNotFiniteAreRefused(double value) {
        assertThrows(IllegalArgumentException.class, () -> new AsciiBuffer(0).real(value));
    }

    /** Half a unit of the 16th digit is at most 5e-16; the rest allows for the roundings of scaling and reading. */
    private static void assertSurvives(double value) {
        assertEquals(value, Double.parseDouble(text(new AsciiBuffer(0).real(value))), 1e-15 * Math.abs(value));
    }

    private static String text(AsciiBuffer buffer) {
        return new String(buffer.toArray(), StandardCharsets.US_ASCII);
    }
}
