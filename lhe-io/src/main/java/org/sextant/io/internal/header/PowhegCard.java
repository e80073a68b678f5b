package org.sextant.io.internal.header;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.io.internal.scan.Reals;

/**
 * The settings that POWHEG copies into the comment at the top of its files. A line reads {@code key value ! comment},
 * and one that starts with {@code !} or {@code #} is a comment. The first line with a key counts.
 */
public final class PowhegCard {
    private static final Pattern CARD =
            Pattern.compile("(?s)Input file \\S{1,200} contained:(.*?)(?:End of \\S{1,200} content|-->|$)");
    private static final Pattern LINE = Pattern.compile("(?m)^[ \\t]*([A-Za-z][\\w-]{0,80})[ \\t]+([^\\s!#]{1,80})");

    private final Map<String, Double> values = new HashMap<>();

    /** Empty if the file has no such card. */
    public PowhegCard(Provenance provenance) {
        Matcher card = CARD.matcher(provenance.opening());
        Matcher line = LINE.matcher(card.find() ? card.group(1) : "");
        while (line.find()) {
            byte[] text = line.group(2).getBytes(StandardCharsets.UTF_8);
            values.putIfAbsent(line.group(1).toLowerCase(Locale.ROOT), Reals.parse(text, 0, text.length));
        }
    }

    /** The value, if it is one finite number. Keys ignore case. */
    public OptionalDouble number(String key) {
        double value = values.getOrDefault(key.toLowerCase(Locale.ROOT), Double.NaN);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Whether a switch is on. */
    public boolean isOn(String key) {
        return number(key).orElse(0) == 1;
    }
}
