package org.sextant.cli.internal.cmnd;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sextant.core.InputException;

/**
 * Rewrites {@code Merging:Process} in MadGraph's syntax. It takes Vincia's form, <code>{ p p > ( W+ > e+ nu_e )
 * }</code>, and that of Pythia's own merging, which has no blanks: {@code pp>e+ve}.
 */
final class PythiaProcess {
    private static final int MAX_TOKENS = 64;
    private static final int MAX_PROCESSES = 64;

    /** Our names, by Pythia's in lower case. A bar separates the halves of a group that has no one name. */
    private static final Map<String, String> NAMES = new HashMap<>();

    static {
        for (String same :
                "p p~ j g a z h w w+ w- e+ e- mu+ mu- ta+ ta- l+ l- ve vm vt vl ve~ vm~ vt~ vl~".split(" ", -1)) {
            NAMES.put(same, same);
        }
        for (String quark : "d u s c b t".split(" ", -1)) {
            NAMES.putAll(Map.of(quark, quark, quark + "~", quark + "~", quark + "bar", quark + "~"));
        }
        Map.of("nu_e", "ve", "nu_mu", "vm", "nu_tau", "vt", "nu", "vl")
                .forEach((theirs, ours) -> NAMES.putAll(Map.of(theirs, ours, theirs + "bar", ours + "~")));
        NAMES.putAll(Map.of("p+", "p", "p-", "p~", "pbar", "p~", "pbar-", "p~", "tau+", "ta+", "tau-", "ta-"));
        NAMES.putAll(Map.of("q", "j", "qbar", "j", "quark", "j", "antiquark", "j", "gamma", "a", "gammaz", "z"));
        NAMES.putAll(Map.of("z0", "z", "h0", "h", "leptons", "l+|l-", "neutrinos", "vl|vl~", "bquarks", "b|b~"));
    }

    /** Outside Vincia's braces these are containers, each of which holds any number of its particles, or none. */
    private static final Set<String> CONTAINERS = Set.of("leptons", "neutrinos", "bquarks");

    /** A particle with its PDG code in braces, a bracket or arrow, or the longest name that fits. */
    private static final Pattern TOKEN = Pattern.compile("[\\s,]*+(?:\\{[^,{}]++,\\s*+(-?\\d{1,9})\\s*+}|([()>])|("
            + NAMES.keySet().stream()
                    .sorted(Comparator.comparingInt(name -> -name.length()))
                    .map(Pattern::quote)
                    .collect(Collectors.joining("|"))
            + "))");

    private final Setting setting;
    private final Deque<String> tokens = new ArrayDeque<>();

    /** Particles, and the decays of some of them in MadGraph's syntax. */
    private record Side(List<String> particles, List<String> decays) {}

    private PythiaProcess(Setting setting) {
        this.setting = setting;
    }

    /** The processes, separated by semicolons. The orders, such as {@code QCD=0}, go after each one's particles. */
    static String translate(Setting setting, String orders) {
        PythiaProcess parser = new PythiaProcess(setting);
        parser.tokenise();
        Side incoming = parser.side();
        if (incoming.particles.size() != 2 || !incoming.decays.isEmpty() || !parser.take(">")) {
            throw parser.fault("it needs two particles and then a '>'");
        }
        Side outgoing = parser.products();
        if (!parser.tokens.isEmpty()) {
            throw parser.fault("its brackets do not match");
        }
        String beams = String.join(" ", incoming.particles).replace('j', 'p');
        // The boson through which leptons annihilate is no particle of the Born.
        boolean annihilation =
                !beams.startsWith("p") && outgoing.particles.equals(List.of("z")) && outgoing.decays.size() == 1;
        String process =
                annihilation ? beams + outgoing.decays.get(0).substring("z".length()) : step(beams, outgoing, orders);
        return String.join("; ", parser.expand(process));
    }

    private void tokenise() {
        String text = setting.phrase().toLowerCase(Locale.ROOT);
        boolean inBraces = text.startsWith("{") && text.contains("}");
        if (inBraces) {
            text = text.substring(1, text.lastIndexOf('}')).strip();
        }
        Matcher token = TOKEN.matcher(text);
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw fault("no particle is known at '"
                        + Setting.shortened(text.substring(at).strip()) + "'");
            }
            if (tokens.size() == MAX_TOKENS) {
                throw fault("it is too long");
            }
            String name = token.group(3);
            if (name == null) {
                tokens.add(Objects.requireNonNullElse(token.group(1), token.group(2)));
            } else {
                tokens.add(CONTAINERS.contains(name) && !inBraces ? name : Objects.requireNonNull(NAMES.get(name)));
            }
        }
    }

    /** What follows an arrow. A lone particle needs no brackets around its own decay. */
    private Side products() {
        Side side = side();
        if (take(">")) {
            if (side.particles.size() != 1 || !side.decays.isEmpty()) {
                throw fault("a decay among several particles needs brackets");
            }
            side.decays.add(step(side.particles.get(0), products(), ""));
        }
        return side;
    }

    private Side side() {
        Side side = new Side(new ArrayList<>(), new ArrayList<>());
        while (!tokens.isEmpty() && !">".equals(tokens.peek()) && !")".equals(tokens.peek())) {
            if (take("(")) {
                Side inner = products();
                if (!take(")")) {
                    throw fault("its brackets do not match");
                }
                side.particles.addAll(inner.particles);
                side.decays.addAll(inner.decays);
            } else {
                side.particles.add(tokens.pop());
            }
        }
        if (side.particles.isEmpty()) {
            throw fault("particles are missing");
        }
        return side;
    }

    private static String step(String from, Side to, String orders) {
        StringBuilder text = new StringBuilder(from + " > " + String.join(" ", to.particles) + orders);
        to.decays.forEach(decay -> text.append(decay.contains(",") ? ", (" + decay + ")" : ", " + decay));
        return text.toString();
    }

    /** One process for each choice among the halves of groups. Those that no event has do no harm. */
    private List<String> expand(String process) {
        Matcher group = Pattern.compile("([a-z+]+)\\|([a-z~-]+)").matcher(process);
        if (!group.find()) {
            return List.of(process);
        }
        List<String> all = new ArrayList<>(expand(group.replaceFirst("$1")));
        all.addAll(expand(group.replaceFirst("$2")));
        if (all.size() > MAX_PROCESSES) {
            throw fault("it has too many groups of particles");
        }
        return all;
    }

    private boolean take(String token) {
        return token.equals(tokens.peek()) && tokens.remove(token);
    }

    private InputException fault(String cause) {
        return setting.fault(
                "cannot read the process '" + Setting.shortened(setting.phrase()) + "': " + cause,
                "Write it like '{ p p > W+ }' or 'pp>e+ve', or remove the line to have it inferred from the events.");
    }
}
