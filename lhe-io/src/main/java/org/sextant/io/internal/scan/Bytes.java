package org.sextant.io.internal.scan;

import java.nio.charset.StandardCharsets;

/** Searches in ASCII text. Ranges run from {@code from} up to {@code to}, which is returned if nothing is found. */
public final class Bytes {
    private static final long ONES = 0x0101010101010101L;
    private static final long HIGH_BITS = 0x8080808080808080L;

    private Bytes() {}

    public static int indexOf(byte[] text, int from, int to, char wanted) {
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long found = below(Words.longAt(text, i) ^ (ONES * wanted), 1);
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (i < to && text[i] != wanted) {
            i++;
        }
        return i;
    }

    public static int indexOf(byte[] text, int from, int to, String wanted) {
        int i = indexOf(text, from, to, wanted.charAt(0));
        while (i < to && !startsWith(text, i, to, wanted)) {
            i = indexOf(text, i + 1, to, wanted.charAt(0));
        }
        return i;
    }

    /**
     * The position of the next {@code <} that does not have this letter among the two bytes after it, or of one near
     * the end of the range. Passing a thousand tags of one kind in this way takes no branch for each.
     */
    static int indexOfTagWithout(byte[] text, int from, int to, char letter) {
        return (int) feedsAndTagWithout(text, from, to, letter);
    }

    /** The same position in the lower half, and the number of line feeds before it in the upper. */
    static long feedsAndTagWithout(byte[] text, int from, int to, char letter) {
        long feeds = 0;
        int i = from;
        // Most events have no tag at all, so the text up to the first is passed in a cheaper way.
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long word = Words.longAt(text, i);
            if (below(word ^ (ONES * '<'), 1) != 0) {
                break;
            }
            feeds += marksIn(zeros(word ^ (ONES * '\n')));
        }
        return (feeds << Integer.SIZE) + feedsAndTagAmongTags(text, i, to, ONES * letter);
    }

    private static long feedsAndTagAmongTags(byte[] text, int from, int to, long letters) {
        long feeds = 0;
        int i = from;
        if (i <= to - 2 * Long.BYTES) {
            long word = Words.longAt(text, i);
            long marks = zeros(word ^ letters);
            for (; i <= to - 2 * Long.BYTES; i += Long.BYTES) {
                long next = Words.longAt(text, i + Long.BYTES);
                long nextMarks = zeros(next ^ letters);
                long marked = marks >>> 8 | nextMarks << 56 | marks >>> 16 | nextMarks << 48;
                long found = zeros(word ^ (ONES * '<')) & ~marked;
                if (found != 0) {
                    feeds += marksIn(zeros(word ^ (ONES * '\n')) & (Long.lowestOneBit(found) - 1));
                    return feeds << Integer.SIZE | (i + Long.numberOfTrailingZeros(found) / Byte.SIZE);
                }
                feeds += marksIn(zeros(word ^ (ONES * '\n')));
                word = next;
                marks = nextMarks;
            }
        }
        int end = indexOf(text, i, to, '<');
        return (feeds + count(text, i, end, '\n')) << Integer.SIZE | end;
    }

    static int count(byte[] text, int from, int to, char wanted) {
        int count = 0;
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            count += (int) marksIn(zeros(Words.longAt(text, i) ^ (ONES * wanted)));
        }
        for (; i < to; i++) {
            count += text[i] == wanted ? 1 : 0;
        }
        return count;
    }

    /** The position of the next space or control character. */
    public static int endOfWord(byte[] text, int from, int to) {
        int i = from;
        for (; i <= to - Long.BYTES; i += Long.BYTES) {
            long found = below(Words.longAt(text, i), ' ' + 1);
            if (found != 0) {
                return i + Long.numberOfTrailingZeros(found) / Byte.SIZE;
            }
        }
        while (i < to && Byte.toUnsignedInt(text[i]) > ' ') {
            i++;
        }
        return i;
    }

    /** The position of the next byte that is not blank. A line feed is not blank. */
    public static int skipBlanks(byte[] text, int from, int to) {
        int i = from;
        while (i < to && isBlank(text[i])) {
            i++;
        }
        return i;
    }

    /** Each character of the prefix stands for one byte. */
    public static boolean startsWith(byte[] text, int from, int to, String prefix) {
        if (to - from < prefix.length()) {
            return false;
        }
        for (int i = 0; i < prefix.length(); i++) {
            if (text[from + i] != (byte) prefix.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** How many of a word's first bytes are spaces. */
    static int leadingSpaces(long word) {
        return Long.numberOfTrailingZeros(word ^ (ONES * ' ')) >>> 3;
    }

    /** How many of a word's first bytes are digits. */
    static int leadingDigits(long word) {
        long values = word ^ (ONES * '0');
        return Long.numberOfTrailingZeros((values | (values + ONES * (0x7f - 9))) & HIGH_BITS) >>> 3;
    }

    /** The number that a word's first bytes spell, which are up to seven digits. */
    static long firstDigits(long word, int count) {
        return eightDigits(word << (Long.SIZE - Byte.SIZE - Byte.SIZE * count) << Byte.SIZE);
    }

    /** The number that eight digits spell. Each product joins neighbours: to two digits, to four and to eight. */
    static long eightDigits(long word) {
        long pairs = ((word & ONES * 0x0f) * (1 + (10 << 8))) >>> 8;
        long fours = ((pairs & 0x00ff00ff00ff00ffL) * (1 + (100 << 16))) >>> 16;
        return ((fours & 0x0000ffff0000ffffL) * (1 + (10_000L << 32))) >>> 32;
    }

    static boolean isBlank(byte b) {
        return b <= ' ' && (b == ' ' || b == '\t' || b == '\r'); // one comparison settles most bytes
    }

    static boolean isDigit(byte b) {
        return b >= '0' && b <= '9';
    }

    static boolean isSign(byte b) {
        return ((b - '+') & ~2) == 0; // plus or minus, without a branch between them
    }

    public static String decode(byte[] text, int from, int to) {
        return new String(text, from, to - from, StandardCharsets.UTF_8);
    }

    /** Tests eight bytes at once: the result has the highest bit of each byte that is zero. */
    private static long zeros(long word) {
        return ~(((word & ~HIGH_BITS) + ~HIGH_BITS) | word) & HIGH_BITS;
    }

    /** How many bytes {@link #zeros} has marked. The JVM's first compiler makes slow code of {@link Long#bitCount}. */
    private static long marksIn(long marks) {
        return ((marks >>> 7) * ONES) >>> 56;
    }

    /** Tests eight bytes at once: the lowest bit set in the result lies in the first byte that is below the bound. */
    private static long below(long word, int bound) {
        return (word - ONES * bound) & ~word & HIGH_BITS;
    }
}
