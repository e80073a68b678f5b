package org.sextant.io.internal.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.sextant.core.testing.SampleText;

/** The JDK's zlib, which checks the codes, the length and the checksum, must give back what went in. */
class LineDeflaterTest {
    private final LineDeflater deflater = new LineDeflater();

    /** Few symbols give long repeats at all distances, and steeply falling frequencies give the longest words. */
    @Test
    void anyBytesComeBack() throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        for (int n = 0; n < 400; n++) {
            byte[] text = new byte[n < 40 ? n : (int) Math.exp(random.nextDouble(12.5))];
            int symbols = 1 << random.nextInt(9);
            int period = 1 + (int) Math.exp(random.nextDouble(11));
            double changed = Math.exp(-random.nextDouble(8));
            for (int i = 0; i < text.length; i++) {
                int fresh = n % 3 == 0 ? Long.numberOfTrailingZeros(random.nextLong()) : random.nextInt(symbols);
                text[i] = i >= period && random.nextDouble() > changed ? text[i - period] : (byte) ('\n' + fresh);
            }
            assertComesBack(text);
        }
    }

    @Test
    void eventsShrinkToUnderAHalf() throws IOException {
        byte[] text = String.join("", SampleText.of("pp-w", 1).events()).getBytes(StandardCharsets.UTF_8);

        assertTrue(assertComesBack(text).length < text.length / 2);
    }

    /** A member must not depend on what the deflater did before, or on what lies beyond the text. */
    private byte[] assertComesBack(byte[] text) throws IOException {
        byte[] member = deflater.compress(text, text.length);
        byte[] padded = Arrays.copyOf(text, text.length + 20);
        Arrays.fill(padded, text.length, padded.length, (byte) '\n');

        assertArrayEquals(text, new GZIPInputStream(new ByteArrayInputStream(member)).readAllBytes());
        assertArrayEquals(member, new LineDeflater().compress(padded, text.length));
        return member;
    }
}
