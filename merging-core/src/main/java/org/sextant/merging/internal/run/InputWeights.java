package org.sextant.merging.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.sextant.io.internal.lhe.EventBatch;
import org.sextant.io.internal.lhe.EventWeights;
import org.sextant.io.internal.lhe.Excerpt;
import org.sextant.io.internal.lhe.LheReader;

/** Puts one file's named weights in their places in the run's vector of weights. Immutable. */
public final class InputWeights {
    /** A file's weights, labelled as the file has them: first those that its header declares. */
    record Declared(List<String> labels, Map<String, String> descriptions) {}

    private final Map<String, Integer> slotByLabel = new HashMap<>();
    private final int[] slotByPosition;

    /** The weights of all files lie from 1 up to here, exclusive. */
    private final int end;

    InputWeights(List<String> labels, Map<String, Integer> slots) {
        labels.forEach(label -> slotByLabel.put(label, Objects.requireNonNull(slots.get(label))));
        slotByPosition = labels.stream()
                .mapToInt(label -> Objects.requireNonNull(slots.get(label)))
                .toArray();
        end = 1 + slots.size();
    }

    /** Not every generator declares its weights, so those of the first event count too. */
    static Declared declaredIn(Excerpt source) {
        try (LheReader reader = LheReader.open(source)) {
            Set<String> labels =
                    new LinkedHashSet<>(reader.header().provenance().weightNames());
            labels.remove("");
            EventBatch first = reader.nextBatch(1);
            if (first != null && first.size() > 0) {
                EventWeights weights = first.weights(0);
                weights.named().stream()
                        .map(EventWeights.Named::name)
                        .filter(name -> !name.isEmpty())
                        .forEach(labels::add);
                int unnamed = unnamed(weights).size();
                for (int position = labels.size(); position < unnamed; position++) {
                    labels.add("weight" + (position + 1));
                }
            }
            Map<String, String> descriptions =
                    new HashMap<>(reader.header().provenance().weightDescriptions());
            descriptions.replaceAll((label, text) -> text.replaceAll("\\s+", " "));
            return new Declared(List.copyOf(labels), descriptions);
        }
    }

    /**
     * Fills in the input's weights of event i, after the nominal in {@code weights[0]}. The nominal stands in for any
     * that the event lacks.
     *
     * @param toPb turns a weight of this event, as the file has it, into a final weight
     */
    void fill(EventBatch batch, int i, double toPb, double[] weights, FileTotals totals) {
        Arrays.fill(weights, 1, end, Double.NaN);
        if (slotByPosition.length > 0) {
            boolean allKnown = place(batch.weights(i), toPb, weights);
            boolean lacking = false;
            for (int slot : slotByPosition) {
                lacking |= !Double.isFinite(weights[slot]);
            }
            totals.add(FileTotals.Item.WITH_UNKNOWN_WEIGHT, allKnown ? 0 : 1);
            totals.add(FileTotals.Item.LACKING_A_WEIGHT, lacking ? 1 : 0);
        }
        for (int k = 1; k < end; k++) {
            weights[k] = Double.isFinite(weights[k]) ? weights[k] : weights[0];
        }
    }

    /** A value with a name wins over one in a list. Returns whether all had a place. */
    private boolean place(EventWeights given, double toPb, double[] weights) {
        List<Double> unnamed = unnamed(given);
        for (int position = 0; position < Math.min(unnamed.size(), slotByPosition.length); position++) {
            weights[slotByPosition[position]] = toPb * unnamed.get(position);
        }
        boolean allKnown = unnamed.size() <= slotByPosition.length;
        for (EventWeights.Named weight : given.named()) {
            Integer slot = slotByLabel.get(weight.name());
            if (slot != null) {
                weights[slot] = toPb * weight.value();
            }
            allKnown &= slot != null || weight.name().isEmpty();
        }
        return allKnown;
    }

    private static List<Double> unnamed(EventWeights weights) {
        List<Double> values = new ArrayList<>(weights.listed());
        for (EventWeights.Named weight : weights.named()) {
            if (weight.name().isEmpty()) {
                values.add(weight.value());
            }
        }
        return values;
    }
}
