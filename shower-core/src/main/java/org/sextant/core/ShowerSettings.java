package org.sextant.core;

import java.util.Arrays;

/** A value for every {@link ShowerParameter}. Immutable. */
public final class ShowerSettings {
    private static final ShowerSettings DEFAULTS = new ShowerSettings(Arrays.stream(ShowerParameter.values())
            .mapToDouble(ShowerParameter::defaultValue)
            .toArray());

    private final double[] values;

    private ShowerSettings(double[] values) {
        this.values = values;
    }

    public static ShowerSettings defaults() {
        return DEFAULTS;
    }

    /**
     * These settings with one value changed.
     *
     * @throws InputException if the value is outside the parameter's range
     */
    @SuppressWarnings("EnumOrdinal")
    public ShowerSettings with(ShowerParameter parameter, double value) {
        parameter.check(value);
        double[] changed = values.clone();
        changed[parameter.ordinal()] = value;
        return new ShowerSettings(changed);
    }

    @SuppressWarnings("EnumOrdinal")
    public double get(ShowerParameter parameter) {
        return values[parameter.ordinal()];
    }
}
