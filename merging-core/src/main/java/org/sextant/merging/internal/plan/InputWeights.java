package org.sextant.merging.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.lhe.LheReader;

/** Puts one file's named weights in their places in the run's vector of weights. Immutable. */
public final class InputWeights {
    /** The weights of a file's header and first event, with the header's descriptions. */
    record Declared(NamedWeights reader, Map<String, String> descriptions) {
        List<String> labels() {
            return reader.names();
        }
    }

    /** Whether an event has a weight that its file does not declare, and whether it lacks one that it does. */
    public record Reading(boolean hasUnknown, boolean lacksOne) {
        static final Reading COMPLETE = new Reading(false, false);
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
     * Reads the named weights of event i, and says what was amiss with them.
     *
     * @param given takes them in the file's own order, and has room for {@link #count}
     */
    public Reading read(EventBatch batch, int i, double[] given) {
        if (slots.length == 0) {
            return Reading.COMPLETE;
        }
        boolean allKnown = reader.read(batch, i, given);
        boolean lacking = false;
        for (int k = 0; k < slots.length; k++) {
            lacking |= !Double.isFinite(given[k]);
        }
        return allKnown && !lacking ? Reading.COMPLETE : new Reading(!allKnown, lacking);
    }

    public int count() {
        return slots.length;
    }

    /**
     * Puts weights that were read in their slots. A slot is left as it is if the event has no number for it.
     *
     * @param toPb turns an input weight of this event into a final one
     */
    public void place(double[] given, double toPb, double[] weights) {
        for (int k = 0; k < slots.length; k++) {
            double weight = toPb * given[k];
            if (Double.isFinite(weight)) {
                weights[slots[k]] = weight;
            }
        }
    }
}
