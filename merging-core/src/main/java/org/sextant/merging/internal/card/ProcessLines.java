package org.sextant.merging.internal.card;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sextant.merging.internal.cuts.CutSpecies;

/** The {@code generate} and {@code add process} lines of a sample, read only as far as any model's names allow. */
public final class ProcessLines {
    /** Coupling orders, diagram filters, loop orders and process numbers, up to the next decay. */
    private static final Pattern QUALIFIERS =
            Pattern.compile("\\b[a-z]\\w{0,30}(\\^2)? ?(<=|==|=|>(?= ?\\d)) ?-?\\d+|[/$@\\[][^,]*+|\\{[^{}]*+}");

    /** What is pinned to one value: a polarisation in braces, or an exact coupling order. */
    private static final Pattern PINNED = Pattern.compile("\\{[^{}]*+}|== ?\\d+");

    private static final Pattern PROCESS_NUMBER = Pattern.compile("@ ?\\d+");
    private static final Pattern NO_LEPTON_OR_PHOTON = Pattern.compile("[pjgzh]|w[+-]?|[duscbt]~?|v[emtl]~?");
    private static final Pattern LEPTON = Pattern.compile("(e|mu|ta|l)[+-]");

    private final List<String> lines;

    /** Takes the text after each {@code generate} and {@code add process}; there is none if a file has no such card. */
    public ProcessLines(List<String> card) {
        lines = card.stream()
                .map(line ->
                        PROCESS_NUMBER.matcher(line.toLowerCase(Locale.ROOT)).replaceAll(" "))
                .map(line -> line.replaceAll("\\s+", " ")
                        .replaceAll(" ?([,()]) ?", "$1")
                        .strip())
                .toList();
    }

    /** Tells whether the file states no process. */
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Tells whether the generator itself decayed some particle, and did not leave that to a later program. */
    public boolean hasDecays() {
        return lines.stream().anyMatch(line -> line.contains(","));
    }

    /**
     * Tells whether the generator may have cut on charged leptons, or on photons. It has not if they come from decays
     * that were added later, or from its own decays where those are exempt.
     */
    boolean mayMake(CutSpecies species, boolean withDecays) {
        return isEmpty()
                || lines.stream()
                        .map(line -> QUALIFIERS.matcher(line).replaceAll(" "))
                        .map(line -> withDecays ? line : line.split(",", 2)[0])
                        .flatMap(line ->
                                Stream.of(line.substring(line.indexOf('>') + 1).split("[ ,()>]+")))
                        .filter(name -> !name.isEmpty()
                                && !NO_LEPTON_OR_PHOTON.matcher(name).matches())
                        .anyMatch(name -> species == CutSpecies.PHOTON
                                ? !LEPTON.matcher(name).matches()
                                : !name.equals("a"));
    }

    /** Tells whether two samples have a line in common, whatever its process number and its blanks. */
    public boolean sharesALineWith(ProcessLines other) {
        return !Collections.disjoint(lines, other.lines);
    }

    /**
     * Tells whether two samples are different terms of one sum: they have lines that are alike but for a polarisation
     * or an exact coupling order, such as {@code NP^2==1} and {@code NP^2==2}, in which they exclude each other.
     */
    public boolean isOtherTermThan(ProcessLines other) {
        return !sharesALineWith(other)
                && lines.stream().anyMatch(own -> other.lines.stream().anyMatch(line -> exclude(own, line)));
    }

    /** Tells whether some particle has a fixed polarisation, or some coupling order an exact value. */
    public boolean isOneTerm() {
        return lines.stream().anyMatch(line -> PINNED.matcher(line).find());
    }

    private static boolean exclude(String one, String other) {
        if (!PINNED.matcher(one).replaceAll("#").equals(PINNED.matcher(other).replaceAll("#"))) {
            return false;
        }
        Matcher own = PINNED.matcher(one);
        Matcher others = PINNED.matcher(other);
        while (own.find() && others.find()) {
            if (Collections.disjoint(values(own.group()), values(others.group()))) {
                return true;
            }
        }
        return false;
    }

    /** The helicities that a polarisation stands for, or the one value of an order. */
    private static List<String> values(String pinned) {
        if (pinned.startsWith("=")) {
            return List.of(pinned.replace(" ", ""));
        }
        String signs = pinned.replaceAll("[{} ,1]", "")
                .replace("t", "+-")
                .replace('l', '-')
                .replace('r', '+');
        return signs.chars().mapToObj(Character::toString).toList();
    }

    /** The first line, for messages. */
    public String first() {
        return lines.isEmpty() ? "" : CardText.printable(lines.get(0));
    }
}
