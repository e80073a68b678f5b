package org.sextant.merging.internal.weight;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.function.DoubleUnaryOperator;

/**
 * Remembers the values of a function of a scale factor, for one event. The seven points hold each factor several times,
 * and a value costs look-ups in a PDF grid. Owned by one thread.
 */
final class ByFactor {
    private final DoubleUnaryOperator function;
    private final DoubleArrayList factors = new DoubleArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    ByFactor(DoubleUnaryOperator function) {
        this.function = function;
    }

    /** Call this when the function has changed. */
    void forget() {
        factors.clear();
        values.clear();
    }

    double at(double factor) {
        int known = factors.indexOf(factor);
        if (known >= 0) {
            return values.getDouble(known);
        }
        double value = function.applyAsDouble(factor);
        factors.add(factor);
        values.add(value);
        return value;
    }
}
