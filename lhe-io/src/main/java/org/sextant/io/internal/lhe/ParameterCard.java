package org.sextant.io.internal.lhe;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** The parameter card in a header's {@code <slha>} block. */
final class ParameterCard {
    private ParameterCard() {}

    /** The entries of its mass block, in GeV by PDG code. A line that is no entry is passed over. */
    static Map<Integer, Double> masses(String card) {
        Map<Integer, Double> masses = new HashMap<>();
        boolean inMassBlock = false;
        for (String line : card.lines().toList()) {
            String[] words =
                    line.split("#", 2)[0].strip().toLowerCase(Locale.ROOT).split("\\s+", -1);
            if (words[0].equals("block") || words[0].equals("decay")) {
                inMassBlock = words.length > 1 && words[1].equals("mass");
            } else if (inMassBlock && words.length == 2 && words[0].matches("[0-9]{1,9}")) {
                byte[] text = words[1].getBytes(StandardCharsets.UTF_8);
                double mass = Reals.parse(text, 0, text.length);
                if (Double.isFinite(mass)) {
                    masses.put(Integer.parseInt(words[0]), mass);
                }
            }
        }
        return masses;
    }
}
