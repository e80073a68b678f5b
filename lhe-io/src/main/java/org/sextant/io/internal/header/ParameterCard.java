package org.sextant.io.internal.header;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sextant.core.internal.event.QuantumNumbers;
import org.sextant.io.internal.scan.Reals;

/**
 * The parameter card in a header's {@code <slha>} block. Each map is empty if there is none.
 *
 * @param masses in GeV, by PDG code
 * @param widths in GeV, by PDG code
 * @param inputs the block SMINPUTS, by index
 * @param quantumNumbers the QNUMBERS blocks that give both spin and colour, by PDG code
 */
public record ParameterCard(
        Map<Integer, Double> masses,
        Map<Integer, Double> widths,
        Map<Integer, Double> inputs,
        Map<Integer, QuantumNumbers> quantumNumbers) {
    /** The entries of a QNUMBERS block (Alwall et al., arXiv:0712.3311). */
    private static final int SPIN_STATES = 2;

    private static final int COLOURS = 3;

    public ParameterCard {
        masses = Map.copyOf(masses);
        widths = Map.copyOf(widths);
        inputs = Map.copyOf(inputs);
        quantumNumbers = Map.copyOf(quantumNumbers);
    }

    /** Reads a card. A line that is no entry is passed over. */
    public static ParameterCard parse(String card) {
        Map<Integer, Double> masses = new HashMap<>();
        Map<Integer, Double> widths = new HashMap<>();
        Map<Integer, Double> inputs = new HashMap<>();
        Map<Integer, Map<Integer, Double>> declared = new HashMap<>();
        Map<Integer, Double> entries = null;
        for (String line : card.lines().toList()) {
            String[] words =
                    line.split("#", 2)[0].strip().toLowerCase(Locale.ROOT).split("\\s+", -1);
            if (words[0].equals("block")) {
                entries = switch (words.length > 1 ? words[1] : "") {
                    case "mass" -> masses;
                    case "sminputs" -> inputs;
                    case "qnumbers" ->
                        words.length > 2 && words[2].matches("-?[0-9]{1,9}")
                                ? declared.computeIfAbsent(Math.abs(Integer.parseInt(words[2])), id -> new HashMap<>())
                                : null;
                    default -> null;
                };
            } else if (words[0].equals("decay")) {
                entries = null;
                if (words.length == 3) {
                    put(words[1], words[2], widths);
                }
            } else if (words.length == 2 && entries != null) {
                put(words[0], words[1], entries);
            }
        }
        return new ParameterCard(masses, widths, inputs, quantumNumbers(declared));
    }

    /** An antitriplet's colour is written as -3, and some cards write 0 for a singlet. */
    private static Map<Integer, QuantumNumbers> quantumNumbers(Map<Integer, Map<Integer, Double>> blocks) {
        Map<Integer, QuantumNumbers> numbers = new HashMap<>();
        blocks.forEach((id, entries) -> {
            Double states = entries.get(SPIN_STATES);
            Double colours = entries.get(COLOURS);
            if (states != null && colours != null) {
                numbers.put(id, new QuantumNumbers(states.intValue(), Math.max(1, Math.abs(colours.intValue()))));
            }
        });
        return numbers;
    }

    private static void put(String index, String value, Map<Integer, Double> entries) {
        byte[] text = value.getBytes(StandardCharsets.UTF_8);
        double number = Reals.parse(text, 0, text.length);
        if (index.matches("[0-9]{1,9}") && Double.isFinite(number)) {
            entries.put(Integer.parseInt(index), number);
        }
    }
}
