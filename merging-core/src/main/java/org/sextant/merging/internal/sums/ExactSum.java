package org.sextant.merging.internal.sums;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A sum of doubles with no rounding, which therefore does not depend on the order or the grouping of its terms.
 *
 * <p>It is a fixed-point number in digits of 32 bits, each kept in a long so that carries can wait. Only the digits
 * that the terms have touched are stored. Adding allocates nothing once those are there.
 */
public final class ExactSum {
    private static final int DIGIT_BITS = 32;
    private static final long DIGIT = 0xffffffffL;
    private static final int FRACTION_BITS = 52;

    /** The power of two of digit 0's lowest bit; a double's lowest bit has this plus its biased exponent. */
    private static final int LOWEST_POWER = -1075;

    private static final int HIGHEST_POWER = 1100;
    private static final int MOST_UNCARRIED = 1 << 29;
    private static final long[] NONE = {};
    private static final Pattern TEXT = Pattern.compile("(-?)0x([0-9a-f]{1,600})p(-?\\d{1,4})");

    private long[] digits = NONE;
    private int first;

    /** No digit is larger in size than this many times 2^32. */
    private int uncarried;

    /** The sum of the terms that are not finite. */
    private double unbounded;

    /** Reads what {@link #toString} wrote, or throws a {@link NumberFormatException}. */
    public static ExactSum parse(String text) {
        ExactSum sum = new ExactSum();
        Matcher parts = TEXT.matcher(text);
        if (parts.matches()) {
            int power = Integer.parseInt(parts.group(3));
            if (power < LOWEST_POWER || power > HIGHEST_POWER) {
                throw new NumberFormatException("the sum " + text + " is out of range");
            }
            int place = power - LOWEST_POWER;
            BigInteger mantissa = new BigInteger(parts.group(1) + parts.group(2), 16);
            sum.set(mantissa.shiftLeft(place % DIGIT_BITS), place / DIGIT_BITS);
        } else if (text.matches("0|NaN|-?Infinity")) {
            sum.add(Double.parseDouble(text));
        } else {
            throw new NumberFormatException("a sum is not a hexadecimal number");
        }
        return sum;
    }

    public void add(double term) {
        if (term == 0 || !Double.isFinite(term)) {
            unbounded += term;
            return;
        }
        long bits = Double.doubleToRawLongBits(term);
        int exponent = (int) (bits >>> FRACTION_BITS) & 0x7ff;
        long mantissa = (bits & ((1L << FRACTION_BITS) - 1)) | (exponent == 0 ? 0 : 1L << FRACTION_BITS);
        int place = Math.max(1, exponent);
        int shift = place % DIGIT_BITS;
        cover(place / DIGIT_BITS, place / DIGIT_BITS + 3);
        int at = place / DIGIT_BITS - first;
        long sign = term < 0 ? -1 : 1;
        long upper = mantissa >>> (DIGIT_BITS - shift);
        digits[at] += sign * ((mantissa << shift) & DIGIT);
        digits[at + 1] += sign * (upper & DIGIT);
        digits[at + 2] += sign * (upper >>> DIGIT_BITS);
        grewBy(1);
    }

    public void add(ExactSum other) {
        unbounded += other.unbounded;
        if (other.digits.length > 0) {
            cover(other.first, other.first + other.digits.length);
            for (int i = 0; i < other.digits.length; i++) {
                digits[other.first - first + i] += other.digits[i];
            }
            grewBy(other.uncarried);
        }
    }

    /** The nearest double. */
    public double value() {
        return Double.parseDouble(toString());
    }

    /** The exact sum as a hexadecimal floating-point number, such as {@code -0x1bp-3}. Equal sums give equal text. */
    @Override
    public String toString() {
        if (unbounded != 0) {
            return Double.toString(unbounded);
        }
        BigInteger whole = whole();
        if (whole.signum() == 0) {
            return "0";
        }
        int zeros = whole.getLowestSetBit();
        return (whole.signum() < 0 ? "-0x" : "0x")
                + whole.abs().shiftRight(zeros).toString(16) + "p" + (LOWEST_POWER + DIGIT_BITS * first + zeros);
    }

    private void grewBy(int terms) {
        uncarried += terms;
        if (uncarried > MOST_UNCARRIED) {
            set(whole(), first);
        }
    }

    /** The sum in units of the first digit's lowest bit. */
    private BigInteger whole() {
        BigInteger whole = BigInteger.ZERO;
        for (int i = digits.length - 1; i >= 0; i--) {
            whole = whole.shiftLeft(DIGIT_BITS).add(BigInteger.valueOf(digits[i]));
        }
        return whole;
    }

    private void set(BigInteger whole, int firstDigit) {
        BigInteger size = whole.abs();
        first = firstDigit;
        digits = new long[size.bitLength() / DIGIT_BITS + 1];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = whole.signum() * (size.shiftRight(DIGIT_BITS * i).longValue() & DIGIT);
        }
        uncarried = 1;
    }

    private void cover(int from, int to) {
        if (digits.length == 0) {
            first = from;
        }
        if (from < first || to > first + digits.length) {
            int lowest = Math.min(from, first);
            long[] wider = new long[Math.max(to, first + digits.length) - lowest];
            System.arraycopy(digits, 0, wider, first - lowest, digits.length);
            digits = wider;
            first = lowest;
        }
    }
}
