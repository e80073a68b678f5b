package org.sextant.io.internal.scan;

/**
 * A short cut for numbers in the forms that generators write, such as {@code 501} and {@code -1.2345678901e+02}. It
 * takes eight characters at a time and has few branches, since digits defeat branch prediction.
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

    /** Reads an integer that lies, with its spaces, within seven bytes. */
    int readInteger(byte[] text, int from, int to) {
        if (from > text.length - REACH) {
            return -1;
        }
        long word = Words.longAt(text, from);
        int spaces = Bytes.leadingSpaces(word);
        word >>>= Byte.SIZE * spaces;
        int minus = isZero(((int) word & 0xff) ^ '-');
        word >>>= Byte.SIZE * minus;
        int count = Bytes.leadingDigits(word);
        int length = spaces + minus + count;
        if (count == 0 || length >= Long.BYTES || !endsWord(word >>> (Byte.SIZE * count), from + length, to)) {
            return -1;
        }
        integer = ((int) Bytes.firstDigits(word, count) ^ -minus) + minus;
        return from + length;
    }

    /**
     * Reads a real number with one digit before its point. The digits and the power of ten are both exact as doubles,
     * so their product or quotient is the nearest double.
     */
    public int readReal(byte[] text, int from, int to) {
        if (from > text.length - REACH) {
            return -1;
        }
        // Real numbers nearly always follow one space. A branch on that lets the processor run ahead.
        long head = Words.longAt(text, from);
        int start = from + 1;
        if ((head & 0xff) != ' ' || (head & 0xff00) == ' ' << 8) {
            start = from + Bytes.leadingSpaces(head);
            head = Words.longAt(text, start) << 8;
        }
        int sign = (int) (head >>> 8) & 0xff;
        int first = start;
        head >>>= 8;
        if (Bytes.isSign((byte) sign)) {
            first++;
            head >>>= 8;
        }
        long digits = (head & 0xffff) - ('.' << 8 | '0');
        if (digits < 0 || digits > 9) {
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
        long tail = Words.longAt(text, end);
        if ((tail & 0xdf) == 'E') {
            // Less "e+00", the sign leaves 0 or 2, and a digit leaves its value.
            int rest = ((int) tail | 0x20) - 0x30302b65;
            if (((rest | (rest + 0x06060000)) & 0xf0f0fd00) != 0) {
                return -1;
            }
            power += (1 - (rest >>> 8 & 2)) * (10 * (rest >>> 16 & 0xff) + (rest >>> 24));
            end += 4;
            tail >>>= 32;
        }
        if (digits > EXACT_LIMIT || Math.abs(power) >= POWERS_OF_TEN.length || !endsWord(tail, end, to)) {
            return -1;
        }
        double size = power <= 0 ? (double) digits / POWERS_OF_TEN[-power] : (double) digits * POWERS_OF_TEN[power];
        real = Double.longBitsToDouble(Double.doubleToRawLongBits(size) | (long) isZero(sign ^ '-') << 63);
        return end;
    }

    /** The word holds the bytes from the end on. */
    private static boolean endsWord(long word, int end, int to) {
        return end < to && (word & 0xff) <= ' ';
    }

    /** 1 or 0, without a branch. */
    private static int isZero(int value) {
        return ((value - 1) & ~value) >>> 31;
    }
}
