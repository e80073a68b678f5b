package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sextant.core.InputException;

/** Reads MadGraph's process syntax, with its decay chains. Semicolons separate processes. */
public final class ProcessParser {
    private static final Pattern ORDER = Pattern.compile("([a-z][a-z0-9_]*)(\\^2)?\\s*(?:<=|==|=)\\s*(\\d{1,6})");

    /** Diagram filters, process numbers and loop orders, none of which changes the Born's particles. */
    private static final Pattern IGNORED_TAIL = Pattern.compile("[/$@\\[].*");

    private final String whole;

    private ProcessParser(String whole) {
        this.whole = whole;
    }

    /** The processes in a text; an {@link InputException} says what is wrong with it. */
    public static List<HardProcess> parse(String text) {
        ProcessParser parser = new ProcessParser(text);
        List<HardProcess> processes = new ArrayList<>();
        for (String one : text.toLowerCase(Locale.ROOT).split(";", -1)) {
            processes.add(parser.chain(one.replaceAll("\\{[^}>]*}", " ").replaceAll("[{}]", " "), 2));
        }
        return processes;
    }

    private HardProcess chain(String text, int incoming) {
        List<String> parts = splitAtCommas(text);
        List<HardProcess> decays = new ArrayList<>();
        for (String part : parts.subList(1, parts.size())) {
            boolean nested = part.startsWith("(") && part.endsWith(")");
            decays.add(chain(nested ? part.substring(1, part.length() - 1) : part, 1));
        }
        HardProcess process = step(parts.get(0), incoming, decays);
        for (HardProcess decay : decays) {
            if (ParticleNames.codes(decay.incoming().get(0)).stream().noneMatch(process::names)) {
                throw fault("nothing makes the " + decay.incoming().get(0) + " that is to decay");
            }
            if (leadsTo(decay, decay.incoming().get(0), decays, decays.size())) {
                throw fault("the " + decay.incoming().get(0) + " decays into itself");
            }
        }
        return process;
    }

    /** Whether a particle is among a decay's descendants, within so many further decays. */
    private static boolean leadsTo(HardProcess decay, String particle, List<HardProcess> others, int steps) {
        return ParticleNames.codes(particle).stream().anyMatch(decay::names)
                || (steps > 0
                        && others.stream()
                                .anyMatch(next -> decay.names(ParticleNames.code(
                                                next.incoming().get(0)))
                                        && leadsTo(next, particle, others, steps - 1)));
    }

    private HardProcess step(String text, int incoming, List<HardProcess> decays) {
        OptionalInt qcd = OptionalInt.empty();
        Matcher order = ORDER.matcher(text);
        while (order.find()) {
            if (order.group(1).equals("qcd")) {
                qcd = OptionalInt.of(Integer.parseInt(order.group(3)) / (order.group(2) == null ? 1 : 2));
            }
        }
        String[] sides =
                IGNORED_TAIL.matcher(order.replaceAll(" ")).replaceAll("").split(">", -1);
        if (sides.length < 2 || sides.length > 3) {
            throw fault("each step needs one '>'");
        }
        List<String> before = names(sides[0]);
        if (before.size() != incoming) {
            throw fault(incoming == 2 ? "it needs two particles before the '>'" : "a decay starts from one particle");
        }
        List<String> after = names(sides[sides.length - 1]);
        if (sides.length == 3 && sides[1].strip().equals("h")) {
            // Of the required s-channel particles, only a Higgs boson changes what the Born couples to.
            return new HardProcess(
                    before,
                    List.of("h"),
                    qcd,
                    List.of(new HardProcess(List.of("h"), after, OptionalInt.empty(), List.copyOf(decays))));
        }
        return new HardProcess(before, after, qcd, List.copyOf(decays));
    }

    private List<String> names(String side) {
        List<String> names = List.of(side.strip().split("\\s+", -1));
        for (String name : names) {
            if (!ParticleNames.isKnown(name)) {
                throw fault(name.isEmpty() ? "one side of a '>' is empty" : "'" + name + "' is not a particle");
            }
        }
        return names;
    }

    private List<String> splitAtCommas(String text) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int at = 0; at < text.length() && depth >= 0; at++) {
            depth += text.charAt(at) == '(' ? 1 : text.charAt(at) == ')' ? -1 : 0;
            if (text.charAt(at) == ',' && depth == 0) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        if (depth != 0) {
            throw fault("its brackets do not match");
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    private InputException fault(String cause) {
        return new InputException(
                "cannot read the process '" + whole + "': " + cause,
                "Write it as MadGraph does, with spaces between the particles and without the extra jets,"
                        + " such as 'p p > e+ ve' or 'p p > t t~, t > b w+'.");
    }
}
