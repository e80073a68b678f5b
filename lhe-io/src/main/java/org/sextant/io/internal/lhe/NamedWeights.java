package org.sextant.io.internal.lhe;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lines up each event's further weights under the names that the header declares. Immutable. */
public final class NamedWeights {
    private final List<String> names;
    private final Map<String, Integer> columns = new HashMap<>();

    public NamedWeights(LheHeader header) {
        names = header.provenance().weightNames();
        names.forEach(name -> columns.put(name, columns.size()));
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
        if (values.length == 0) {
            return values;
        }
        EventWeights found = batch.weights(i);
        boolean isListed = found.listed().size() == values.length;
        Arrays.setAll(values, column -> isListed ? found.listed().get(column) : Double.NaN);
        for (EventWeights.Named weight : found.named()) {
            Integer column = columns.get(weight.name());
            if (column != null) {
                values[column] = weight.value();
            }
        }
        double factor = batch.weightFactor(i);
        Arrays.setAll(values, column -> Double.isFinite(values[column]) ? factor * values[column] : Double.NaN);
        return values;
    }
}
