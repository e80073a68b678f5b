package org.sextant.io.internal.header;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sextant.io.internal.scan.Reals;

/** The settings of MadGraph's run card, whose lines read {@code value = key ! comment}. Keys ignore case. */
public final class RunCard {
    private final Map<String, String> values;

    private RunCard(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    public static RunCard parse(String card) {
        Map<String, String> values = new HashMap<>();
        for (String line : card.lines().toList()) {
            String setting = line.split("[#!]", 2)[0];
            int equals = setting.lastIndexOf('='); // a value may hold the sign too
            if (equals >= 0) {
                String key = setting.substring(equals + 1).strip();
                values.put(lowerCase(key), unquote(setting.substring(0, equals).strip()));
            }
        }
        return new RunCard(values);
    }

    /** Whether the file has no run card. */
    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** The names of all the card's settings, in lower case and in alphabetical order. */
    public List<String> keys() {
        return values.keySet().stream().sorted().toList();
    }

    /** Roughly the memory that the card takes. */
    long bytes() {
        return values.entrySet().stream()
                .mapToLong(entry -> LheHeader.BYTES_PER_ENTRY
                        + entry.getKey().length()
                        + entry.getValue().length())
                .sum();
    }

    /** The value as written, without quotes around it. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(values.get(lowerCase(key)));
    }

    /** The value, if it is one finite number; Fortran's {@code 10d0} is one. */
    public OptionalDouble number(String key) {
        byte[] text = text(key).orElse("").getBytes(StandardCharsets.UTF_8);
        double value = Reals.parse(text, 0, text.length);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The value, if it is a truth value as Python or Fortran spells it, or 1 or 0. */
    public Optional<Boolean> flag(String key) {
        return switch (lowerCase(text(key).orElse(""))) {
            case "true", "t", ".true.", ".t.", "1" -> Optional.of(true);
            case "false", "f", ".false.", ".f.", "0" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof RunCard card && values.equals(card.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    private static String unquote(String value) {
        return value.matches("'[^']*'|\"[^\"]*\"") ? value.substring(1, value.length() - 1) : value;
    }

    private static String lowerCase(String text) {
        return text.toLowerCase(Locale.ROOT);
    }
}
