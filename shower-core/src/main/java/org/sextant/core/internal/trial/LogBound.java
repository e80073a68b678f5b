package org.sextant.core.internal.trial;

/** A logarithm rounded up, for the ranges of trial variables, which only need to cover phase space. */
final class LogBound {
    private static final int BITS = 6;
    private static final double LN_2 = Math.log(2);
    private static final double[] OF_MANTISSA = new double[1 << BITS];

    static {
        for (int i = 0; i < OF_MANTISSA.length; i++) {
            OF_MANTISSA[i] = Math.log(1 + (i + 1.0) / OF_MANTISSA.length);
        }
    }

    private LogBound() {}

    /** At least ln(x), and at most 0.016 more, for positive x. */
    static double above(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return ((bits >> 52) - 1023) * LN_2 + OF_MANTISSA[(int) (bits >> (52 - BITS)) & (OF_MANTISSA.length - 1)];
    }
}
