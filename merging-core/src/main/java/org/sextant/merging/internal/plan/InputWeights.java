package org.sextant.merging.internal.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.batch.NamedWeights;
import org.sextant.io.internal.lhe.LheReader;

/** Puts one file's named weights in their places in the run's vector of weights. Immutable. */
public final class InputWeights {
    /** The weights of a file's header and first event, with the header's descriptions. */
    record Declared(NamedWeights reader, Map<String, String> descriptions) {
        /** The names of the entries that are weights. */
        List<String> labels() {
            return reader.names().stream().filter(InputWeights::isWeight).toList();
        }

        /** What each entry varies, in the order in which {@link InputWeights#read} gives them. */
        List<WeightMeaning> meanings() {
            return reader.names().stream()
                    .map(name -> WeightMeaning.of(name, descriptions.getOrDefault(name, "")))
                    .toList();
        }

        /** The names of the entries that are no weights. */
        List<String> otherEntries() {
            return reader.names().stream().filter(name -> !isWeight(name)).toList();
        }
    }

    /** Whether an event has a weight that its file does not declare, and whether it lacks one that it does. */
    public record Reading(boolean hasUnknown, boolean lacksOne) {
        static final Reading COMPLETE = new Reading(false, false);
    }

    /**
     * Numbers that generators list among the weights, and whose sum is no cross section: Whizard's squared matrix
     * elements, Sherpa's count of trials and its other bookkeeping, and all that is marked as such by the convention of
     * arXiv:2203.08230.
     */
    private static final Pattern NO_WEIGHT = Pattern.compile("(?is)sqme(_\\w*)?|n?_?trials|n_?tries"
            + "|meweight|weightnormali[sz]ation|userhook|reweight_type|(extra|irreg)[_:.].*");

    private static final int NO_SLOT = -1;

    private final NamedWeights reader;
    private final int[] slots;

    InputWeights(Declared declared, Map<String, Integer> slotByLabel) {
        reader = declared.reader;
        slots = reader.names().stream()
                .mapToInt(label -> slotByLabel.getOrDefault(label, NO_SLOT))
                .toArray();
    }

    private static boolean isWeight(String name) {
        return !NO_WEIGHT.matcher(name.strip()).matches();
    }

    static Declared declaredIn(PlannedFile file) {
        try (LheReader events = LheReader.open(file.source())) {
            Map<String, String> descriptions =
                    new HashMap<>(file.header().provenance().weightDescriptions());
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
            lacking |= slots[k] != NO_SLOT && !Double.isFinite(given[k]);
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
            if (slots[k] != NO_SLOT && Double.isFinite(weight)) {
                weights[slots[k]] = weight;
            }
        }
    }
}
