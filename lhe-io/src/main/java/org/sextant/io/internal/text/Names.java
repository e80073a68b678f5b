package org.sextant.io.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Keeps the names that a user gave as text, whatever they hold. */
public final class Names {
    private Names() {}

    /** The same names, with {@code _2}, {@code _3}... after each that repeats an earlier one. */
    public static List<String> distinct(List<String> names) {
        Set<String> given = Set.copyOf(names);
        Set<String> taken = new HashSet<>();
        List<String> distinct = new ArrayList<>();
        for (String name : names) {
            String free = name;
            for (int n = 2; taken.contains(free) || (n > 2 && given.contains(free)); n++) {
                free = name + "_" + n;
            }
            taken.add(free);
            distinct.add(free);
        }
        return distinct;
    }

    /** For an attribute or an element of XML, on one line. What XML cannot hold at all becomes a blank. */
    public static String escapeXml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&apos;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", " ");
    }

    /** Undoes XML's five named entities. */
    public static String unescapeXml(String text) {
        return text.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&apos;", "'")
                .replace("&amp;", "&");
    }
}
