package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.io.internal.text.Names;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * The weights that a run writes: its own, and every named weight that some input has.
 *
 * @param descriptions by name, where a header gives one
 * @param files by the file's index
 */
public record WeightChoice(
        WeightLayout layout, Map<String, String> descriptions, List<InputWeights> files, List<String> warnings) {
    private static final int MOST_LISTED = 3;
    private static final Pattern SCALE = Pattern.compile("(?i)mu_?r|renscfact");

    /** Looks at each file's header and first event. */
    public static WeightChoice of(RunPlan plan) {
        List<InputWeights.Declared> declared =
                plan.files().stream().map(InputWeights::declaredIn).toList();
        List<String> others = declared.stream()
                .flatMap(file -> file.otherEntries().stream())
                .distinct()
                .toList();
        if (!others.isEmpty()) {
            plan.notes()
                    .chose(
                            "Not weights",
                            others.stream()
                                            .limit(MOST_LISTED)
                                            .map(WeightChoice::quote)
                                            .collect(Collectors.joining(", "))
                                    + (others.size() > MOST_LISTED ? " and more" : ""),
                            "the generator's bookkeeping, which is left out");
        }
        WeightLayout own = WeightLayout.of(plan.settings());
        List<String> wanted = new ArrayList<>(own.names());
        Map<String, Integer> slots = new LinkedHashMap<>();
        Map<String, String> meanings = new HashMap<>();
        for (InputWeights.Declared file : declared) {
            file.labels().forEach(label -> slots.putIfAbsent(label, own.inputSlot(slots.size())));
            file.descriptions().forEach(meanings::putIfAbsent);
        }
        slots.keySet().forEach(label -> wanted.add(Names.unescapeXml(label)));
        List<String> names = Names.distinct(wanted);
        Map<String, String> descriptions = new HashMap<>();
        slots.forEach((label, slot) -> {
            if (!meanings.getOrDefault(label, "").isEmpty()) {
                descriptions.put(names.get(slot), Names.unescapeXml(meanings.getOrDefault(label, "")));
            }
        });
        List<String> warnings = new ArrayList<>();
        for (int k = 1; k < names.size(); k++) {
            if (!names.get(k).equals(wanted.get(k))) {
                warnings.add("The input's weight " + quote(wanted.get(k)) + " is written as " + quote(names.get(k))
                        + ", since its name is taken.");
            }
        }
        if (plan.rules() != null
                && !plan.settings().murVariations().isEmpty()
                && Stream.concat(slots.keySet().stream(), meanings.values().stream())
                        .anyMatch(SCALE.asPredicate())) {
            warnings.add("The input has scale weights of its own. They vary powers of alpha_s that the merging has"
                    + " replaced, so take the scale uncertainty from the MUR=...__MUF=1 weights of --vary alone.");
        }
        for (PlannedFile file : plan.files()) {
            compare(file, declared.get(file.index()), List.copyOf(slots.keySet()), meanings, warnings);
        }
        List<InputWeights> files =
                declared.stream().map(file -> new InputWeights(file, slots)).toList();
        return new WeightChoice(
                own.withInputNames(names.subList(own.size(), names.size())),
                Map.copyOf(descriptions),
                files,
                List.copyOf(warnings));
    }

    public List<String> names() {
        return layout.names();
    }

    private static void compare(
            PlannedFile file,
            InputWeights.Declared own,
            List<String> all,
            Map<String, String> meanings,
            List<String> warnings) {
        List<String> lacking = new ArrayList<>(all);
        lacking.removeAll(new HashSet<>(own.labels()));
        if (!lacking.isEmpty()) {
            warnings.add(file.path() + " lacks " + list(lacking)
                    + " of the other files. Its events have their nominal weight there.");
        }
        List<String> different = own.labels().stream()
                .filter(label -> own.descriptions().containsKey(label)
                        && !own.descriptions().get(label).equals(meanings.get(label)))
                .toList();
        if (!different.isEmpty()) {
            warnings.add(file.path() + " describes " + list(different)
                    + " unlike an earlier file. Weights of one name are joined all the same; check that they belong"
                    + " together.");
        }
    }

    private static String list(List<String> labels) {
        String first =
                labels.stream().limit(MOST_LISTED).map(WeightChoice::quote).collect(Collectors.joining(", "));
        String more = labels.size() > MOST_LISTED ? " and " + (labels.size() - MOST_LISTED) + " more" : "";
        return (labels.size() == 1 ? "the weight " : "the weights ") + first + more;
    }

    /** No name may steer the terminal. */
    private static String quote(String name) {
        return "'" + name.replaceAll("\\p{Cc}", "?") + "'";
    }
}
