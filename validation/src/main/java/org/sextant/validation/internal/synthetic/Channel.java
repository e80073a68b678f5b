package org.sextant.validation.internal.synthetic;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.merging.internal.process.ParticleNames;

/**
 * One flavour channel of a Born, with one colour flow. It is written as in {@code u{L}:a d~{R}:a > w+ ( e+ ve )}:
 * MadGraph's name, then the helicity if it is fixed, then a letter for each colour line, a gluon's colour before its
 * anticolour. Decay products follow in brackets.
 */
record Channel(List<Leg> incoming, List<Leg> outgoing) {
    private static final Pattern LEG = Pattern.compile("([^{:]+)(?:\\{([LR])})?(?::([a-z]{1,2}))?");
    private static final int FIRST_TAG = 501;

    static Channel parse(String text) {
        Deque<String> words = new ArrayDeque<>(List.of(text.split(" +", -1)));
        return new Channel(legsUpTo(">", words), legsUpTo("", words));
    }

    private static List<Leg> legsUpTo(String end, Deque<String> words) {
        List<Leg> legs = new ArrayList<>();
        while (!words.isEmpty()) {
            String word = words.pop();
            if (word.equals(end)) {
                break;
            }
            List<Leg> products = List.of();
            if ("(".equals(words.peek())) {
                words.pop();
                products = legsUpTo(")", words);
            }
            legs.add(leg(word, products));
        }
        return List.copyOf(legs);
    }

    private static Leg leg(String word, List<Leg> products) {
        Matcher parts = LEG.matcher(word);
        if (!parts.matches()) {
            throw new IllegalArgumentException("cannot read the particle '" + word + "'");
        }
        int id = code(parts.group(1));
        int helicity =
                parts.group(2) == null ? Particle.UNPOLARISED : parts.group(2).equals("R") ? 1 : -1;
        String lines = parts.group(3);
        if (lines == null) {
            return new Leg(id, 0, 0, helicity, products);
        }
        int colour = id > 0 ? FIRST_TAG + lines.charAt(0) - 'a' : 0;
        int anticolour = id < 0 || id == Pdg.GLUON ? FIRST_TAG + lines.charAt(lines.length() - 1) - 'a' : 0;
        return new Leg(id, colour, anticolour, helicity, products);
    }

    private static int code(String name) {
        return IntStream.rangeClosed(-Pdg.HIGGS, Pdg.HIGGS)
                .filter(id -> ParticleNames.of(id).equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + name + "' is not a particle"));
    }
}
