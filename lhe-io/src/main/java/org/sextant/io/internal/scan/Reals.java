package org.sextant.io.internal.scan;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.stream.IntStream;

/** Reads real numbers as C and Fortran write them. */
public final class Reals {
    /** Every power of ten that a double holds exactly. */
    private static final double[] POWERS_OF_TEN = IntStream.rangeClosed(0, 22)
            .mapToDouble(power -> Double.parseDouble("1e" + power))
            .toArray();

    private static final int EXACT_DECIMALS = 14;

    private Reals() {}

    /** The nearest double to the text; NaN if that is not a number. */
    public static double parse(byte[] text, int start, int end) {
        double value = parseUsualForm(text, start, end);
        try {
            return Double.isNaN(value) ? parseAnyForm(text, start, end) : value;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /**
     * A short cut for the form {@code -1.2345678901e+02} that generators write; NaN for any other. The digits and the
     * power of ten are both exact as doubles, so their product or quotient is correctly rounded. It cuts the
     * time to parse a W + jet event from 3.9 to 2.9 microseconds.
     */
    private static double parseUsualForm(byte[] text, int start, int end) {
        int letter = end - 4;
        if (letter - start < 3 || (text[letter] | 0x20) != 'e' || !Bytes.isSign(text[letter + 1])) {
            return Double.NaN;
        }
        int first = Bytes.isSign(text[start]) ? start + 1 : start;
        int decimals = letter - first - 2;
        if (text[first + 1] != '.' || decimals > EXACT_DECIMALS) {
            return Double.NaN;
        }
        if (!(Bytes.isDigit(text[first]) && Bytes.isDigit(text[end - 2]) && Bytes.isDigit(text[end - 1]))) {
            return Double.NaN;
        }
        long digits = appendDigits(text[first] - '0', text, first + 2, letter);
        int exponent = 10 * (text[end - 2] - '0') + (text[end - 1] - '0');
        int power = signOf(text[letter + 1]) * exponent - decimals;
        if (digits < 0 || Math.abs(power) >= POWERS_OF_TEN.length) {
            return Double.NaN;
        }
        double size = power < 0 ? (double) digits / POWERS_OF_TEN[-power] : (double) digits * POWERS_OF_TEN[power];
        return first == start ? size : signOf(text[start]) * size;
    }

    /** The number with further digits written after it; negative if one of them is no digit. */
    private static long appendDigits(long number, byte[] text, int from, int to) {
        long value = number;
        int i = from;
        if (to - i >= Long.BYTES) {
            long eight = Bytes.eightDigits(text, i);
            if (eight < 0) {
                return -1;
            }
            value = 100_000_000 * value + eight;
            i += Long.BYTES;
        }
        for (; i < to; i++) {
            if (!Bytes.isDigit(text[i])) {
                return -1;
            }
            value = 10 * value + (text[i] - '0');
        }
        return value;
    }

    /** Needs no branch: in ASCII the comma lies between plus and minus. */
    private static int signOf(byte sign) {
        return ',' - sign;
    }

    private static double parseAnyForm(byte[] text, int start, int end) {
        if (start == end || !(Bytes.isDigit(text[end - 1]) || text[end - 1] == '.')) {
            return Double.NaN; // also Java's own suffixes, as in 1f
        }
        int exponent = end - 1;
        while (exponent > start && Bytes.isDigit(text[exponent])) {
            exponent--;
        }
        if (exponent > start && Bytes.isSign(text[exponent])) {
            byte letter = text[exponent - 1];
            if (letter == 'D' || letter == 'd') {
                return parseWithE(text, start, exponent - 1, exponent, end);
            } else if (Bytes.isDigit(letter) && end - exponent == 4) {
                return parseWithE(text, start, exponent, exponent, end); // Fortran's 0.1-100 has no letter
            }
        } else if (text[exponent] == 'D' || text[exponent] == 'd') {
            return parseWithE(text, start, exponent, exponent + 1, end);
        }
        return JavaDoubleParser.parseDouble(text, start, end - start);
    }

    private static double parseWithE(byte[] text, int start, int mantissaEnd, int exponent, int end) {
        int digits = mantissaEnd - start;
        byte[] number = new byte[digits + 1 + end - exponent];
        System.arraycopy(text, start, number, 0, digits);
        number[digits] = 'e';
        System.arraycopy(text, exponent, number, digits + 1, end - exponent);
        return JavaDoubleParser.parseDouble(number);
    }
}
