package org.sextant.merging.internal.card;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** Reads the lists and tables of a run card, which are written as in Python. */
final class CardText {
    private static final int MOST_SHOWN = 60;
    private static final Pattern CODE = Pattern.compile("(?<![\\d.])\\d{1,9}(?!\\d)");
    private static final Pattern ENTRY = Pattern.compile(
            "(?<![\\d.])(\\d{1,9})['\"]?\\s*+:\\s*+([+-]?\\d{0,20}\\.?\\d{1,20}\\.?(?:[eEdD][+-]?\\d{1,2})?)");

    private CardText() {}

    /** The PDG codes of a list such as {@code 21, 1, 2} or {@code [21, 1, 2]}, without their signs. */
    static List<Integer> codes(String list) {
        return CODE.matcher(list)
                .results()
                .map(code -> Integer.valueOf(code.group()))
                .toList();
    }

    /** The numbers of a table such as <code>{6: 100, 25: 50.0}</code>, by PDG code. */
    static Map<Integer, Double> table(String table) {
        Map<Integer, Double> values = new TreeMap<>();
        ENTRY.matcher(table)
                .results()
                .forEach(entry -> values.put(
                        Integer.valueOf(entry.group(1)),
                        Double.valueOf(entry.group(2).replaceAll("\\.$", "").replaceAll("[dD]", "e"))));
        return values;
    }

    /** A card's text for a message: short, and with nothing that could steer a terminal. */
    static String printable(String text) {
        String plain = text.replaceAll("\\p{C}", "?");
        return plain.length() > MOST_SHOWN ? plain.substring(0, MOST_SHOWN) + "..." : plain;
    }
}
