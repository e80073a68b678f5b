package org.sextant.io.internal.scan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** The searches that take eight bytes at a time, against plain ones. */
class BytesTest {
    @Test
    void noOtherTagIsPassedAndEveryLineIsCounted() {
        SplittableRandom random = new SplittableRandom(1);
        String[] pieces = {"<wgt>", "</wgt>", "\n", "\n", "1.5", " ", "w", "\212\274", "<wgt>", "<e>"};
        for (int n = 0; n < 5000; n++) {
            StringBuilder text = new StringBuilder();
            for (int count = random.nextInt(40); count > 0; count--) {
                text.append(pieces[random.nextInt(pieces.length)]);
            }
            byte[] bytes = text.toString().getBytes(StandardCharsets.ISO_8859_1);
            int other = (text + "<e>").indexOf("<e>");

            long found = Bytes.feedsAndTagWithout(bytes, 0, bytes.length, 'w');

            int at = (int) found;
            assertTrue(at == other || (at < other && bytes[at] == '<' && at > bytes.length - 16), text::toString);
            long feeds = text.chars().limit(at).filter(c -> c == '\n').count();
            assertEquals(feeds, found >>> Integer.SIZE);
            assertEquals(feeds, Bytes.count(bytes, 0, at, '\n'));
        }
    }
}
