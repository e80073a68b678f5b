package org.sextant.io.internal.scan;

import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The text of a tag, in which attributes are looked up. Values may be padded, and in either quotes or none. */
public record Attributes(String tag) {
    public static final Attributes NONE = new Attributes("");

    public Optional<String> text(String name) {
        for (int at = tag.indexOf(name); at >= 0; at = tag.indexOf(name, at + 1)) {
            if (at > 0 && tag.charAt(at - 1) <= ' ') {
                int equals = skipSpace(at + name.length());
                if (tag.startsWith("=", equals)) {
                    return Optional.of(valueAt(skipSpace(equals + 1)));
                }
            }
        }
        return Optional.empty();
    }

    /** The value, or NaN if it is no number. */
    public double number(String name, double ifAbsent) {
        Optional<String> value = text(name);
        if (value.isEmpty()) {
            return ifAbsent;
        }
        byte[] bytes = value.get().getBytes(StandardCharsets.UTF_8);
        return Reals.parse(bytes, 0, bytes.length);
    }

    private String valueAt(int start) {
        if (tag.startsWith("\"", start) || tag.startsWith("'", start)) {
            int closing = tag.indexOf(tag.charAt(start), start + 1);
            return tag.substring(start + 1, closing < 0 ? tag.length() : closing)
                    .strip();
        }
        int end = start;
        while (end < tag.length() && tag.charAt(end) > ' ' && tag.charAt(end) != '>' && tag.charAt(end) != '/') {
            end++;
        }
        return tag.substring(start, end);
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < tag.length() && tag.charAt(at) <= ' ') {
            at++;
        }
        return at;
    }
}
