package org.sextant.me;

import java.util.Locale;

/** The electroweak inputs of the matrix elements, in GeV. The defaults are those of MadGraph's Standard Model. */
public enum ModelParameter {
    INVERSE_ALPHA(132.507, "1 / alpha"),
    FERMI_CONSTANT(1.16639e-5, "G_F, in GeV^-2"),
    Z_MASS(91.188, "the mass of the Z"),
    Z_WIDTH(2.441404, "the width of the Z"),
    W_MASS(Double.NaN, "the mass of the W"),
    W_WIDTH(2.0476, "the width of the W"),
    TOP_MASS(173, "the top mass in the Higgs-gluon coupling"),
    TOP_WIDTH(1.4915, "the width in top propagators"),
    HIGGS_MASS(125, "the Higgs mass in the Higgs-gluon coupling");

    final double defaultValue;
    private final String description;

    ModelParameter(double defaultValue, String description) {
        this.defaultValue = defaultValue;
        this.description = description;
    }

    /** The name on the command line and in summaries, such as {@code z-mass}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** What the parameter means, in a few words. */
    public String description() {
        return description;
    }
}
