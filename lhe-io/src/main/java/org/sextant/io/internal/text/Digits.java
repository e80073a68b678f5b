package org.sextant.io.internal.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.stream.IntStream;

/**
 * Writes numbers as ASCII, eight bytes at a time and with few branches, since the digits of momenta defeat branch
 * prediction. Each method takes the position to write at and returns the one after the text; it may overwrite up to
 * {@link #ROOM} bytes.
 */
final class Digits {
    static final int ROOM = 32;

    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final int DECIMALS = 15;
    private static final long TEN_TO_8 = 100_000_000L;
    private static final long TEN_TO_15 = 1_000_000_000_000_000L;
    private static final long ZEROS = 0x3030303030303030L;

    /** Exponents up to this size are handled by the tables, whose powers of ten then stay in a double's range. */
    private static final int LARGEST_EXPONENT = 290;

    private static final int LARGEST_POWER = LARGEST_EXPONENT + DECIMALS;
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(-LARGEST_POWER, LARGEST_POWER)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();
    private static final long[] EXPONENTS = IntStream.rangeClosed(-LARGEST_EXPONENT, LARGEST_EXPONENT)
            .mapToLong(exponent -> pack(exponent == 0 ? "" : (exponent > 0 ? "e+" : "e") + exponent))
            .toArray();

    private static final int FIRST_INTEGER = -32;
    private static final long[] INTEGERS = IntStream.range(FIRST_INTEGER, 1024)
            .mapToLong(value -> pack(Integer.toString(value)))
            .toArray();

    private Digits() {}

    static int putInteger(byte[] text, int at, long value) {
        if (value >= FIRST_INTEGER && value < FIRST_INTEGER + INTEGERS.length) {
            return putPacked(text, at, INTEGERS[(int) value - FIRST_INTEGER]);
        }
        text[at] = '-';
        int end = at + (value < 0 ? 1 : 0);
        if (value > -TEN_TO_8 && value < TEN_TO_8) {
            long digits = eightDigits(Math.abs(value));
            int zeroBits = Long.numberOfTrailingZeros(digits) & -Byte.SIZE;
            WORDS.set(text, end, (digits | ZEROS) >>> zeroBits);
            return end + Long.BYTES - (zeroBits >>> 3);
        }
        for (long rest = value; rest != 0; rest /= 10) {
            end++;
        }
        int position = end;
        for (long rest = value; rest != 0; rest /= 10) {
            text[--position] = (byte) ('0' + Math.abs(rest % 10));
        }
        return end;
    }

    /**
     * Writes a finite number in scientific notation, to 16 significant digits less any trailing zeros. The last digit
     * may be off: the relative error is below 1e-15.
     */
    static int putReal(byte[] text, int at, double value) {
        if (value == 0) {
            text[at] = '0';
            return at + 1;
        }
        int lowerExponent = (Math.getExponent(value) * 78_913) >> 18; // times log10(2), rounded down
        if (Math.abs(lowerExponent) >= LARGEST_EXPONENT) {
            return putExtreme(text, at, value);
        }
        double size = Math.abs(value);
        int exponent = lowerExponent + 1 - signBit(size - powerOfTen(lowerExponent + 1));
        long mantissa = (long) Math.rint(size * powerOfTen(DECIMALS - exponent));
        long withinDecade = Math.max(TEN_TO_15, Math.min(mantissa, 10 * TEN_TO_15 - 1));
        text[at] = '-';
        int end = putMantissa(text, at + signBit(value), withinDecade);
        return putPacked(text, end, EXPONENTS[exponent + LARGEST_EXPONENT]);
    }

    /** Up to seven characters as one word, the first in the lowest byte and their number in the highest. */
    static long pack(String word) {
        long packed = (long) word.length() << 56;
        for (int i = 0; i < word.length(); i++) {
            packed |= (long) word.charAt(i) << (Byte.SIZE * i);
        }
        return packed;
    }

    static int putPacked(byte[] text, int at, long packed) {
        WORDS.set(text, at, packed);
        return at + (int) (packed >>> 56);
    }

    private static int putExtreme(byte[] text, int at, double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("cannot write " + value + " to an event file");
        }
        return putString(text, at, Double.toString(value));
    }

    private static int putString(byte[] text, int at, String number) {
        for (int i = 0; i < number.length(); i++) {
            text[at + i] = (byte) number.charAt(i);
        }
        return at + number.length();
    }

    private static int putMantissa(byte[] text, int at, long mantissa) {
        long leading = mantissa / TEN_TO_8;
        long high = eightDigits(leading);
        long low = eightDigits(mantissa - leading * TEN_TO_8);
        WORDS.set(text, at + 1, high | ZEROS);
        WORDS.set(text, at + 1 + Long.BYTES, low | ZEROS);
        text[at] = (byte) (high | '0');
        text[at + 1] = '.';
        int zeroBits = low != 0 ? Long.numberOfLeadingZeros(low) : Long.SIZE + Long.numberOfLeadingZeros(high);
        int decimals = DECIMALS - (zeroBits >>> 3);
        return at + (decimals == 0 ? 1 : 2 + decimals);
    }

    /**
     * The digits of a number below 10^8, one to a byte and the first in the lowest. The number is split into halves,
     * quarters and digits, all parts of one size at once; each multiplication and shift is an exact division.
     */
    private static long eightDigits(long value) {
        long upper = (value * 109_951_163) >>> 40;
        long halves = upper | ((value - 10_000 * upper) << 32);
        long hundreds = ((halves * 10_486) >>> 20) & 0x0000007f0000007fL;
        long quarters = hundreds | ((halves - 100 * hundreds) << 16);
        long tens = ((quarters * 103) >>> 10) & 0x000f000f000f000fL;
        return tens | ((quarters - 10 * tens) << 8);
    }

    private static double powerOfTen(int power) {
        return POWERS_OF_TEN[power + LARGEST_POWER];
    }

    private static int signBit(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
