package org.sextant.io.internal.header;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.sextant.io.internal.scan.Reals;

/**
 * Reads the CKM matrix from a header, in any of the forms that generators write. A tree-level process with one W needs
 * only the size of each element, so the phase is dropped.
 */
public final class QuarkMixing {
    private static final String UP = "uct";
    private static final String DOWN = "dsb";

    private QuarkMixing() {}

    /**
     * The size of each element that the header gives, under its two quarks' letters, such as {@code us}. The map is
     * empty if the header says nothing of quark mixing.
     */
    public static Map<String, Double> of(Cards cards) {
        Map<String, Double> entries = entries(cards.slha());
        Map<String, Double> sizes = new HashMap<>();
        for (int n = 0; n < 9; n++) {
            String indices = (n / 3 + 1) + " " + (n % 3 + 1);
            double real = entries.getOrDefault("vckm " + indices, 0.0);
            sizes.put(name(n), Math.hypot(real, entries.getOrDefault("imvckm " + indices, 0.0)));
        }
        if (entries.containsKey("vckm 1 1")) {
            return sizes;
        }
        for (String block : new String[] {"wolfenstein", "vckmin"}) {
            if (entries.containsKey(block + " 1")) {
                return wolfenstein(
                        entries.getOrDefault(block + " 1", 0.0),
                        entries.getOrDefault(block + " 2", 0.0),
                        entries.getOrDefault(block + " 3", 0.0),
                        entries.getOrDefault(block + " 4", 0.0));
            }
        }
        // FeynRules' models give the Cabibbo angle, and MadGraph 4 gave its cosine.
        Double angle = entries.get("ckmblock 1");
        Double cosine = angle != null ? Double.valueOf(Math.cos(angle)) : entries.get("mgckm 1 1");
        return cosine != null && Math.abs(cosine) <= 1 ? cabibbo(cosine) : powheg(cards.rest());
    }

    /** To third order in lambda, as MadGraph's Standard Model has it. */
    private static Map<String, Double> wolfenstein(double lambda, double a, double rho, double eta) {
        double diagonal = 1 - lambda * lambda / 2;
        double second = a * lambda * lambda;
        double ub = second * lambda * Math.hypot(rho, eta);
        double td = second * lambda * Math.hypot(1 - rho, eta);
        return byRows(diagonal, lambda, ub, lambda, diagonal, second, td, second, 1);
    }

    private static Map<String, Double> cabibbo(double cosine) {
        double sine = Math.sqrt(1 - cosine * cosine);
        return byRows(cosine, sine, 0, sine, cosine, 0, 0, 0, 1);
    }

    /** POWHEG's input has lines such as {@code CKM_Vus 0.2252}. */
    private static Map<String, Double> powheg(String text) {
        Map<String, Double> sizes = new HashMap<>();
        for (String line : text.lines().toList()) {
            String[] words = words(line);
            if (words.length > 1 && words[0].matches("ckm_v[uct][dsb]") && Double.isFinite(number(words[1]))) {
                sizes.put(words[0].substring("ckm_v".length()), Math.abs(number(words[1])));
            }
        }
        return sizes;
    }

    private static Map<String, Double> byRows(double... elements) {
        Map<String, Double> sizes = new HashMap<>();
        for (int n = 0; n < elements.length; n++) {
            sizes.put(name(n), Math.abs(elements[n]));
        }
        return sizes;
    }

    private static String name(int place) {
        return new String(new char[] {UP.charAt(place / 3), DOWN.charAt(place % 3)});
    }

    /** A card's numbers, each under its block's name and its indices, such as {@code vckm 1 2}. */
    private static Map<String, Double> entries(String card) {
        Map<String, Double> entries = new HashMap<>();
        String block = "";
        for (String line : card.lines().toList()) {
            String[] words = words(line);
            if (words[0].equals("block") || words[0].equals("decay")) {
                block = words.length > 1 ? words[1] : "";
            } else if (words.length > 1 && Double.isFinite(number(words[words.length - 1]))) {
                String indices = String.join(" ", Arrays.copyOf(words, words.length - 1));
                entries.put(block + " " + indices, number(words[words.length - 1]));
            }
        }
        return entries;
    }

    private static String[] words(String line) {
        return line.split("[#!]", 2)[0].strip().toLowerCase(Locale.ROOT).split("\\s+", -1);
    }

    private static double number(String word) {
        byte[] text = word.getBytes(StandardCharsets.UTF_8);
        return Reals.parse(text, 0, text.length);
    }
}
