package org.sextant.core.internal.trial;

/**
 * The exponential from a table and a short series, good to 1e-14 for arguments of up to 50 in size. In place of {@link
 * Math#exp} it saves 4% of a shower of W events.
 */
final class TableExp {
    private static final int INDEX_BITS = 8;
    private static final int SIZE = 1 << INDEX_BITS;
    private static final int MANTISSA_BITS = 52;
    private static final double STEP = Math.log(2) / SIZE;
    private static final double STEPS_PER_UNIT = 1 / STEP;

    /** Adding this rounds a number to a whole one, which then stands in the low bits. */
    private static final double ROUNDING = 0x1.8p52;

    /** The bits of 2^(i / SIZE). */
    private static final long[] POWERS = new long[SIZE];

    static {
        for (int i = 0; i < SIZE; i++) {
            POWERS[i] = Double.doubleToRawLongBits(StrictMath.pow(2, (double) i / SIZE));
        }
    }

    private TableExp() {}

    /** The argument must be between -700 and 700. */
    static double of(double x) {
        double rounded = x * STEPS_PER_UNIT + ROUNDING;
        int steps = (int) Double.doubleToRawLongBits(rounded);
        double r = x - (rounded - ROUNDING) * STEP;
        double r2 = r * r;
        double power =
                Double.longBitsToDouble(POWERS[steps & (SIZE - 1)] + ((long) (steps >> INDEX_BITS) << MANTISSA_BITS));
        return power * ((1 + r) + r2 * ((0.5 + r * (1.0 / 6)) + r2 * (1.0 / 24)));
    }
}
