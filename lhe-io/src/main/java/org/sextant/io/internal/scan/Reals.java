package org.sextant.io.internal.scan;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads real numbers as C and Fortran write them. */
public final class Reals {
    private Reals() {}

    /** The nearest double to the text; NaN if that is not a number. */
    public static double parse(byte[] text, int start, int end) {
        try {
            return parseAnyForm(text, start, end);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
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
