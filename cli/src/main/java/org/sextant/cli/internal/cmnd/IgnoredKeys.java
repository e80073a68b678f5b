package org.sextant.cli.internal.cmnd;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Words the warnings about the keys that have no effect. */
final class IgnoredKeys {
    private static final int WIDTH = 110;
    private static final LevenshteinDistance UP_TO_TWO_EDITS = new LevenshteinDistance(2);

    /** Pythia's own keys that are that close to one of ours. */
    private static final Set<String> REAL = Set.of("merging:ptims", "merging:doumepssubtnlo");

    /** The lines of MadGraph's untouched pythia8_card.dat, as patterns for each key's value. */
    private static final Map<String, String> PLACEHOLDERS = Map.of(
            "hepmcoutput:file", "hepmc(\\.gz)?|auto",
            "jetmatching:qcut", "-1(\\.0*)?",
            "jetmatching:doshowerkt", "off",
            "jetmatching:njetmax", "-1",
            "merging:tms", "-1(\\.0*)?",
            "merging:njetmax", "-1",
            "merging:process", "<set_by_user>",
            "syscalc:fullcutvariation", "off",
            "syscalc:qcutlist", "auto",
            "syscalc:tmslist", "auto");

    private IgnoredKeys() {}

    /** Whether a line is one that MadGraph wrote and the user left as it was, so that ignoring it needs no word. */
    static boolean asksForNothing(Setting setting) {
        String placeholder = PLACEHOLDERS.get(setting.name());
        return placeholder != null && setting.phrase().matches(placeholder);
    }

    /** One warning for each key that looks misspelt, and one that lists all which were not used. */
    static List<String> warnings(List<Setting> ignored, Collection<String> known) {
        List<String> warnings = new ArrayList<>();
        Set<String> keys = new LinkedHashSet<>();
        for (Setting setting : ignored) {
            String key = Setting.shortened(setting.key());
            if (keys.add(key)) {
                nearest(setting.name(), known)
                        .ifPresent(meant -> warnings.add(
                                setting.place() + ": " + key + " is ignored. Did you mean " + meant + "?"));
            }
            if (setting.name().equals("pdf:pset")) {
                warnings.add(setting.place() + ": " + key + " is ignored. Choose the densities with --pdf.");
            }
        }
        if (!keys.isEmpty()) {
            warnings.add("These settings are ignored:" + wrapped(keys));
        }
        return warnings;
    }

    private static Optional<String> nearest(String name, Collection<String> known) {
        Set<String> names = known.stream().map(Setting::nameOf).collect(Collectors.toSet());
        if (REAL.contains(name) || names.contains(name)) {
            return Optional.empty();
        }
        // The right name in another of our groups, or in none. TimeShower:alphaSvalue is not a slip.
        String group = name.substring(0, name.indexOf(':') + 1);
        String ending = ":" + name.substring(group.length());
        boolean ourGroup = names.stream().anyMatch(ours -> ours.startsWith(group));
        return known.stream()
                .filter(key -> edits(name, key) >= 0)
                .min(Comparator.comparingInt(key -> edits(name, key)))
                .or(() -> known.stream()
                        .filter(key -> ourGroup && Setting.nameOf(key).endsWith(ending))
                        .findFirst());
    }

    /** -1 if there are more than two. */
    private static int edits(String name, String key) {
        return UP_TO_TWO_EDITS.apply(name, Setting.nameOf(key));
    }

    private static String wrapped(Collection<String> keys) {
        StringBuilder text = new StringBuilder();
        int column = WIDTH;
        for (String key : keys) {
            if (column + key.length() >= WIDTH) {
                text.append("\n ");
                column = 1;
            }
            text.append(' ').append(key);
            column += key.length() + 1;
        }
        return text.toString();
    }
}
