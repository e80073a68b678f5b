package org.sextant.io.internal.batch;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sextant.io.internal.header.LheHeader;

/** Lines up each event's further weights under the names that the header declares. Immutable. */
public final class NamedWeights {
    private final List<String> names;
    private final Map<String, Integer> columns = new HashMap<>();
    private final WeightLines usualForm;

    public NamedWeights(LheHeader header) {
        this(header.provenance().weightNames());
    }

    private NamedWeights(List<String> names) {
        this.names = names;
        usualForm = new WeightLines(names);
        names.forEach(name -> columns.put(name, columns.size()));
    }

    /**
     * Also takes the weights of one event as declared, since not every generator declares them. The values of a list
     * that has no names at all are called weight1, weight2...
     */
    public NamedWeights withThoseOf(EventBatch batch, int i) {
        EventWeights found = batch.weights(i);
        Set<String> all = new LinkedHashSet<>(names);
        found.named().forEach(weight -> all.add(weight.name()));
        all.remove("");
        if (all.isEmpty()) {
            IntStream.rangeClosed(1, found.listed().size()).forEach(n -> all.add("weight" + n));
        }
        List<String> inOrder = List.copyOf(all);
        return inOrder.equals(names) ? this : new NamedWeights(inOrder);
    }

    /** The form in which events usually have these weights. */
    public WeightLines usualForm() {
        return usualForm;
    }

    /** In the order of the header, each once. */
    public List<String> names() {
        return names;
    }

    /**
     * Reads an event's weights, in the order of {@link #names()} and on the scale of the weight that
     * {@link EventBatch#parse} gives it. No other call of a run looks at their text.
     *
     * <p>A weight that the event lacks, or that is no finite number, is NaN. One that is not declared is passed over. A
     * {@code <weights>} list counts only if it has a value for each name, and gives way to {@code <wgt>} elements.
     */
    public double[] of(EventBatch batch, int i) {
        double[] values = new double[names.size()];
        read(batch, i, values);
        return values;
    }

    /** The same into an array with a place for each name. Returns whether no weight was passed over. */
    public boolean read(EventBatch batch, int i, double[] values) {
        if (values.length == 0) {
            return true;
        }
        boolean allPlaced = batch.readWeights(i, usualForm, values) || place(batch.weights(i), values);
        double factor = batch.weightFactor(i);
        for (int column = 0; column < values.length; column++) {
            values[column] = Double.isFinite(values[column]) ? factor * values[column] : Double.NaN;
        }
        return allPlaced;
    }

    private boolean place(EventWeights found, double[] values) {
        boolean isListed = found.listed().size() == values.length;
        Arrays.setAll(values, column -> isListed ? found.listed().get(column) : Double.NaN);
        boolean allPlaced = isListed || found.listed().isEmpty();
        for (EventWeights.Named weight : found.named()) {
            Integer column = columns.get(weight.name());
            if (column != null) {
                values[column] = weight.value();
            }
            allPlaced &= column != null;
        }
        return allPlaced;
    }
}
