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
    HIGGS_MASS(125, "the Higgs mass in the Higgs-gluon coupling"),
    CKM_UD(1, "the size of the CKM element V_ud"),
    CKM_US(0, "the size of the CKM element V_us"),
    CKM_UB(0, "the size of the CKM element V_ub"),
    CKM_CD(0, "the size of the CKM element V_cd"),
    CKM_CS(1, "the size of the CKM element V_cs"),
    CKM_CB(0, "the size of the CKM element V_cb"),
    CKM_TD(0, "the size of the CKM element V_td"),
    CKM_TS(0, "the size of the CKM element V_ts"),
    CKM_TB(1, "the size of the CKM element V_tb");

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

    /** Whether this is the size of an element of the CKM matrix, which mixes the generations of quarks. */
    public boolean isQuarkMixing() {
        return name().startsWith("CKM");
    }

    /** What the parameter means, in a few words. */
    public String description() {
        return description;
    }
}
