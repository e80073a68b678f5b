package org.sextant.me;

import java.util.EnumMap;
import java.util.Map;
import org.sextant.core.InputException;

/** A value for every {@link ModelParameter}: the one that was set, else its default. Immutable. */
public final class ModelParameters {
    private static final ModelParameters DEFAULTS = new ModelParameters(Map.of());

    private final Map<ModelParameter, Double> set;

    private ModelParameters(Map<ModelParameter, Double> set) {
        this.set = set;
    }

    public static ModelParameters defaults() {
        return DEFAULTS;
    }

    /**
     * These parameters with one value set.
     *
     * @throws InputException unless the value is positive, or zero for a width or a CKM element
     */
    public ModelParameters with(ModelParameter parameter, double value) {
        boolean mayBeZero = parameter.name().endsWith("WIDTH") || parameter.isQuarkMixing();
        if (!Double.isFinite(value) || value < 0 || (value == 0 && !mayBeZero)) {
            throw new InputException(
                    parameter.key() + " cannot be " + value, mayBeZero ? "Give 0 or more." : "Give a positive number.");
        }
        Map<ModelParameter, Double> changed = new EnumMap<>(ModelParameter.class);
        changed.putAll(set);
        changed.put(parameter, value);
        return new ModelParameters(changed);
    }

    public boolean isSet(ModelParameter parameter) {
        return set.containsKey(parameter);
    }

    /** Unless it is set, the W mass follows from alpha, G_F and the Z mass at tree level; NaN if they allow none. */
    public double get(ModelParameter parameter) {
        Double value = set.get(parameter);
        if (value != null || parameter != ModelParameter.W_MASS) {
            return value != null ? value : parameter.defaultValue;
        }
        double z2 = Math.pow(get(ModelParameter.Z_MASS), 2);
        double a = Math.PI / (Math.sqrt(2) * get(ModelParameter.FERMI_CONSTANT) * get(ModelParameter.INVERSE_ALPHA));
        return Math.sqrt(z2 / 2 + Math.sqrt(z2 * z2 / 4 - a * z2));
    }
}
