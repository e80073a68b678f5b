package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.io.internal.text.Names;
import org.sextant.merging.Variations;
import org.sextant.merging.internal.weight.Variation;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * The weights that a run writes: its own, and every named weight that some input has.
 *
 * @param descriptions by name, where a header gives one
 * @param files by the file's index, as are the samples
 */
public record WeightChoice(
        WeightLayout layout,
        Map<String, String> descriptions,
        List<InputWeights> files,
        List<SampleVariations> samples,
        List<String> warnings) {
    /** How the warnings start that say that a band lacks a part. */
    public static final String SCALES_INCOMPLETE = "The scale band is incomplete";

    public static final String DENSITIES_INCOMPLETE = "The PDF band is incomplete";

    /** By the convention of arXiv:2203.08230, this marks a weight that is no variation of the cross section. */
    private static final String RENAMED = "EXTRA__INPUT__";

    private static final int MOST_LISTED = 3;

    /** Looks at each file's header and first event. */
    public static WeightChoice of(RunPlan plan) {
        List<InputWeights.Declared> declared =
                plan.files().stream().map(InputWeights::declaredIn).toList();
        noteOtherEntries(plan, declared);
        List<String> warnings = new ArrayList<>();
        Variations variations = plan.settings().variations();
        VariationChoice choice = new VariationChoice(plan, warnings);
        WeightLayout own = choice.layout();
        List<String> wanted = new ArrayList<>(own.names());
        Map<String, Integer> slots = new LinkedHashMap<>();
        Map<String, String> meanings = new HashMap<>();
        declared.forEach(file -> file.descriptions().forEach(meanings::putIfAbsent));
        for (String label : kept(plan, declared, meanings, warnings)) {
            slots.put(label, own.inputSlot(slots.size()));
            boolean isRenamed = variations.renamesWeights() && looksLikeUncertainty(label, meanings);
            wanted.add((isRenamed ? RENAMED : "") + Names.unescapeXml(label));
        }
        List<String> names = Names.distinct(wanted);
        Map<String, String> descriptions = new HashMap<>();
        slots.forEach((label, slot) -> {
            if (!meanings.getOrDefault(label, "").isEmpty()) {
                descriptions.put(names.get(slot), Names.unescapeXml(meanings.getOrDefault(label, "")));
            }
        });
        for (int k = 1; k < names.size(); k++) {
            if (!names.get(k).equals(wanted.get(k))) {
                warnings.add("The input's weight " + quote(wanted.get(k)) + " is written as " + quote(names.get(k))
                        + ", since its name is taken.");
            }
        }
        if (plan.rules() != null
                && own.ownSize()
                        > 1 + own.ofKind(Variation.OtherMergingScale.class).size()
                && !variations.renamesWeights()
                && slots.keySet().stream().anyMatch(label -> looksLikeUncertainty(label, meanings))) {
            warnings.add(
                    "The input has scale weights of its own, or PDF weights. They vary factors that the merging has"
                            + " replaced, so take the uncertainty from the weights of"
                            + " --vary alone. --keep-weights leaves the"
                            + " input's out, and --rename-weights marks them.");
        }
        for (PlannedFile file : plan.files()) {
            compare(file, declared.get(file.index()), List.copyOf(slots.keySet()), meanings, warnings);
        }
        List<InputWeights> files =
                declared.stream().map(file -> new InputWeights(file, slots)).toList();
        List<SampleVariations> samples = choice.ofFiles(declared);
        return new WeightChoice(
                own.withInputNames(names.subList(own.size(), names.size())),
                Map.copyOf(descriptions),
                files,
                samples,
                List.copyOf(warnings));
    }

    private static void noteOtherEntries(RunPlan plan, List<InputWeights.Declared> declared) {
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
    }

    /** The names of the input's weights that are written, in the order in which the files bring them. */
    private static List<String> kept(
            RunPlan plan, List<InputWeights.Declared> declared, Map<String, String> meanings, List<String> warnings) {
        List<String> all = declared.stream()
                .flatMap(file -> file.labels().stream())
                .distinct()
                .toList();
        Optional<String> pattern = plan.settings().variations().keptWeights();
        if (pattern.isEmpty()) {
            return all;
        }
        Predicate<String> matches = Pattern.compile(pattern.get()).asMatchPredicate();
        List<String> kept = all.stream()
                .filter(label -> Stream.of(label, meanings.getOrDefault(label, label))
                        .map(text -> Names.unescapeXml(text).strip())
                        .anyMatch(matches))
                .toList();
        plan.notes().chose("Input weights", kept.size() + " of " + all.size() + " are kept", "--keep-weights");
        if (kept.isEmpty() && !all.isEmpty() && !pattern.get().matches("none|")) {
            warnings.add("--keep-weights " + quote(pattern.get()) + " matches none of " + list(all)
                    + ". It is a regular expression for a whole name or description, such as 'rwgt_.*'.");
        }
        return kept;
    }

    private static boolean looksLikeUncertainty(String label, Map<String, String> meanings) {
        return WeightMeaning.of(label, meanings.getOrDefault(label, "")).looksLikeUncertainty();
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
                .filter(all::contains)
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
