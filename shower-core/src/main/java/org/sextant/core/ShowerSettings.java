package org.sextant.core;

import java.util.Arrays;

/** Which shower to run, and a value for every {@link ShowerParameter}. Immutable. */
public final class ShowerSettings {
    private static final ShowerSettings DEFAULTS = new ShowerSettings(
            Arrays.stream(ShowerParameter.values())
                    .mapToDouble(parameter -> Double.NaN)
                    .toArray(),
            false,
            false,
            false);

    /** By parameter; NaN where it has not been set. */
    private final double[] values;

    private final boolean global;
    private final boolean helicities;
    private final boolean unordered;

    private ShowerSettings(double[] values, boolean global, boolean helicities, boolean unordered) {
        this.unordered = unordered;
        this.global = global;
        this.helicities = helicities;
        this.values = values;
    }

    /** The sector shower, with every parameter at its default. */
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
        return new ShowerSettings(changed, global, helicities, unordered);
    }

    /** Chooses the global antenna shower, which cannot be merged, or the sector shower, which is the default. */
    public ShowerSettings withGlobal(boolean useGlobal) {
        return new ShowerSettings(values, useGlobal, helicities, unordered);
    }

    /** Chooses whether the antennae depend on the helicities in the input. By default they do not. */
    public ShowerSettings withHelicities(boolean useHelicities) {
        return new ShowerSettings(values, global, useHelicities, unordered);
    }

    /**
     * Chooses whether the shower also makes unordered pairs. These are steps of two branchings, of which the second is
     * the harder, and they fill the states that an ordered shower never reaches. By default it does not. The global
     * shower cannot make them.
     */
    public ShowerSettings withUnordered(boolean makePairs) {
        return new ShowerSettings(values, global, helicities, makePairs);
    }

    /** See {@link #withUnordered}. */
    public boolean isUnordered() {
        return unordered;
    }

    /** See {@link #withGlobal}. */
    public boolean isGlobal() {
        return global;
    }

    /** See {@link #withHelicities}. */
    public boolean usesHelicities() {
        return helicities;
    }

    @SuppressWarnings("EnumOrdinal")
    public double get(ShowerParameter parameter) {
        return isSet(parameter) ? values[parameter.ordinal()] : parameter.defaultValue();
    }

    /** Whether a parameter was given a value by {@link #with}, even its default. A tune leaves such a value alone. */
    @SuppressWarnings("EnumOrdinal")
    public boolean isSet(ShowerParameter parameter) {
        return !Double.isNaN(values[parameter.ordinal()]);
    }
}
