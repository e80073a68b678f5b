package org.sextant.cli.internal.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** Numbers as people read them, in any locale. */
final class Text {
    private static final List<String> ORDINALS = List.of("first", "second", "third", "fourth");

    private Text() {}

    static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    /** From 0. */
    static String ordinal(int i) {
        return ORDINALS.get(i);
    }

    static String count(long n) {
        return format("%,d", n);
    }

    /** At most six digits, with no trailing zero. */
    static String plain(double x) {
        return BigDecimal.valueOf(x)
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Both to the error's second digit. */
    static String withError(double value, double error) {
        double digit = error > 0 ? error : 1e-4 * Math.abs(value);
        int decimals = digit > 0 ? (int) Math.max(0, 1 - Math.floor(Math.log10(digit))) : 0;
        String pattern = decimals > 8 ? "%.4e ± %.1e" : "%." + decimals + "f ± %." + decimals + "f";
        return String.format(Locale.ROOT, pattern, value, error);
    }
}
