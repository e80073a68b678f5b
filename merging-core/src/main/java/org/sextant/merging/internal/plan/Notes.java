package org.sextant.merging.internal.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** What a run tells its user before it starts: the choices that were made, and warnings. */
public final class Notes {
    private final List<String> choices = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** A number for a message, to at most six digits. */
    public static String number(double value) {
        return Double.isFinite(value)
                ? new BigDecimal(value, new MathContext(6)).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    void chose(String what, String value, String source) {
        choices.add(String.format("%-17s %s (%s)", what + ":", value, source));
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    public List<String> choices() {
        return List.copyOf(choices);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
