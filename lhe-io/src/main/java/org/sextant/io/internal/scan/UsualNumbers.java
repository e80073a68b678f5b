package org.sextant.io.internal.scan;

/**
 * A short cut for numbers in the forms that generators write, such as {@code 501} and {@code -1.2345678901e+02}. It
 * takes eight characters at a time and has few branches, since signs and digits defeat branch prediction.
 *
 * <p>Each method skips some spaces, reads a number that ends before a space or a control character, and returns the
 * position after it. For anything else it returns -1, which says nothing about whether that is a number.
 */
public final class UsualNumbers {
    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS_OF_TEN = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };

    private static final long[] SMALL_POWERS = {1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000};
    private static final long TEN_TO_8 = 100_000_000;

    /** A double holds every whole number up to this. */
    private static final long EXACT_LIMIT = 1L << 53;

    /** No byte this far from the start is looked at. */
    private static final int REACH = 40;

    private int integer;
    private double real;

    /** The number that {@link #readInteger} found last. */
    int integer() {
        return integer;
    }

    /** The number that {@link #readReal} found last. */
    public double real() {
        return real;
    }

    int readInteger(byte[] text, int from, int to) {
        if (from > text.length - REACH) {
            return -1;
        }
        int start = from + Bytes.leadingSpaces(Words.longAt(text, from));
        int minus = isZero(text[start] ^ '-');
        long word = Words.longAt(text, start + minus);
        int count = Bytes.leadingDigits(word);
        int end = start + minus + count;
        integer = ((int) Bytes.firstDigits(word, count) ^ -minus) + minus;
        return count > 0 && count < Long.BYTES && endsWord(text, end, to) ? end : -1;
    }

    /**
     * Reads a real number with one digit before its point. The digits and the power of ten are both exact as doubles,
     * so their product or quotient is the nearest double.
     */
    public int readReal(byte[] text, int from, int to) {
        if (from > text.length - REACH) {
            return -1;
        }
        int start = from + Bytes.leadingSpaces(Words.longAt(text, from));
        int sign = text[start];
        int first = start + isZero((sign - '+') & ~2);
        long digits = (long) text[first] - '0';
        if (digits < 0 || digits > 9 || text[first + 1] != '.') {
            return -1;
        }
        int end = first + 2;
        long word = Words.longAt(text, end);
        int count = Bytes.leadingDigits(word);
        if (count == Long.BYTES) {
            digits = digits * TEN_TO_8 + Bytes.eightDigits(word);
            end += Long.BYTES;
            word = Words.longAt(text, end);
            count = Math.min(Bytes.leadingDigits(word), Long.BYTES - 1);
        }
        digits = digits * SMALL_POWERS[count] + Bytes.firstDigits(word, count);
        end += count;
        int power = first + 2 - end;
        if ((text[end] | 0x20) == 'e') {
            int tens = text[end + 2] - '0';
            int units = text[end + 3] - '0';
            if (!Bytes.isSign(text[end + 1]) || (tens | units | (9 - tens) | (9 - units)) < 0) {
                return -1;
            }
            power += (',' - text[end + 1]) * (10 * tens + units); // in ASCII the comma lies between plus and minus
            end += 4;
        }
        if (digits > EXACT_LIMIT || Math.abs(power) >= POWERS_OF_TEN.length || !endsWord(text, end, to)) {
            return -1;
        }
        double size = power <= 0 ? (double) digits / POWERS_OF_TEN[-power] : (double) digits * POWERS_OF_TEN[power];
        real = Double.longBitsToDouble(Double.doubleToRawLongBits(size) | (long) isZero(sign ^ '-') << 63);
        return end;
    }

    private static boolean endsWord(byte[] text, int end, int to) {
        return end < to && Byte.toUnsignedInt(text[end]) <= ' ';
    }

    /** 1 or 0, without a branch. */
    private static int isZero(int value) {
        return ((value - 1) & ~value) >>> 31;
    }
}
