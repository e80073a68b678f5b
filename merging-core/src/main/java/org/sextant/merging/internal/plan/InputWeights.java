package org.sextant.merging.internal.plan;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.lhe.LheReader;
import org.sextant.merging.internal.result.FileTotals;

/** Puts one file's named weights in their places in the run's vector of weights. Immutable. */
public final class InputWeights {
    /** The weights of a file's header and first event, with the header's descriptions. */
    record Declared(NamedWeights reader, Map<String, String> descriptions) {
        List<String> labels() {
            return reader.names();
        }
    }

    private final NamedWeights reader;
    private final int[] slots;

    InputWeights(Declared declared, Map<String, Integer> slotByLabel) {
        reader = declared.reader;
        slots = declared.labels().stream()
                .mapToInt(label -> Objects.requireNonNull(slotByLabel.get(label)))
                .toArray();
    }

    static Declared declaredIn(PlannedFile file) {
        try (LheReader events = LheReader.open(file.source())) {
            Map<String, String> descriptions =
                    new HashMap<>(events.header().provenance().weightDescriptions());
            descriptions.replaceAll((label, text) -> text.replaceAll("\\s+", " "));
            EventBatch first = events.nextBatch(1);
            return new Declared(
                    first == null ? file.namedWeights() : file.namedWeights().withThoseOf(first, 0), descriptions);
        }
    }

    /**
     * Fills in the input's weights of event i, after the nominal in {@code weights[0]}. The nominal stands in for any
     * that the event lacks.
     *
     * @param toPb turns an input weight of this event into a final one
     */
    public void fill(EventBatch batch, int i, double toPb, double[] weights, FileTotals totals) {
        Arrays.fill(weights, 1, weights.length, weights[0]);
        if (slots.length == 0) {
            return;
        }
        double[] given = new double[slots.length];
        boolean allKnown = reader.read(batch, i, given);
        boolean lacking = false;
        for (int k = 0; k < slots.length; k++) {
            double weight = toPb * given[k];
            if (Double.isFinite(weight)) {
                weights[slots[k]] = weight;
            } else {
                lacking = true;
            }
        }
        totals.add(FileTotals.Item.WITH_UNKNOWN_WEIGHT, allKnown ? 0 : 1);
        totals.add(FileTotals.Item.LACKING_A_WEIGHT, lacking ? 1 : 0);
    }
}
