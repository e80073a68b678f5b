package org.sextant.io.internal.header;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sextant.io.internal.scan.Reals;

/**
 * The parameter card in a header's {@code <slha>} block. Each map is empty if there is none.
 *
 * @param masses in GeV, by PDG code
 * @param widths in GeV, by PDG code
 * @param inputs the block SMINPUTS, by index
 */
public record ParameterCard(Map<Integer, Double> masses, Map<Integer, Double> widths, Map<Integer, Double> inputs) {
    public ParameterCard {
        masses = Map.copyOf(masses);
        widths = Map.copyOf(widths);
        inputs = Map.copyOf(inputs);
    }

    /** Reads a card. A line that is no entry is passed over. */
    public static ParameterCard parse(String card) {
        Map<Integer, Double> masses = new HashMap<>();
        Map<Integer, Double> widths = new HashMap<>();
        Map<Integer, Double> inputs = new HashMap<>();
        String block = "";
        for (String line : card.lines().toList()) {
            String[] words =
                    line.split("#", 2)[0].strip().toLowerCase(Locale.ROOT).split("\\s+", -1);
            if (words[0].equals("block")) {
                block = words.length > 1 ? words[1] : "";
            } else if (words[0].equals("decay")) {
                block = "";
                if (words.length == 3) {
                    put(words[1], words[2], widths);
                }
            } else if (words.length == 2 && (block.equals("mass") || block.equals("sminputs"))) {
                put(words[0], words[1], block.equals("mass") ? masses : inputs);
            }
        }
        return new ParameterCard(masses, widths, inputs);
    }

    private static void put(String index, String value, Map<Integer, Double> entries) {
        byte[] text = value.getBytes(StandardCharsets.UTF_8);
        double number = Reals.parse(text, 0, text.length);
        if (index.matches("[0-9]{1,9}") && Double.isFinite(number)) {
            entries.put(Integer.parseInt(index), number);
        }
    }
}
