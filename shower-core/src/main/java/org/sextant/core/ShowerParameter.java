package org.sextant.core;

import java.util.Locale;

/** The numbers that define the shower. Scales and masses are in GeV. */
public enum ShowerParameter {
    ALPHA_S(0.118, 0.01, 0.3, "alpha_s at 91.188 GeV, in MS-bar"),
    ALPHA_S_LOOPS(2, 0, 2, "loops in the running of alpha_s; 0 fixes it"),
    CMW(1, 0, 1, "1 converts Lambda to the CMW scheme, 0 keeps MS-bar"),
    ALPHA_S_MAX(2, 0.01, 10, "the cap on alpha_s"),
    ALPHA_S_FREEZE(0.75, 0, 100, "mu0 in the coupling's scale, mu^2 = mu0^2 + k pT^2"),
    ALPHA_S_CHARM(1.5, 1, 3, "the scale at which charm enters the running"),
    ALPHA_S_BOTTOM(4.8, 3, 90, "the scale at which bottom enters the running"),
    ALPHA_S_TOP(171, 92, 1e6, "the scale at which top enters the running"),
    K_FINAL_EMISSION(0.66, 0.01, 100, "k for FF and RF emissions"),
    K_INITIAL_EMISSION(0.66, 0.01, 100, "k for IF and II emissions"),
    K_SPLITTING(0.8, 0.01, 100, "k for splittings of a final gluon"),
    K_CONVERSION(0.5, 0.01, 100, "k for both conversions of an incoming parton"),
    MUR(1, 0.1, 10, "a factor on the scale of every coupling, the Born's included"),
    MUR_FLOOR(3, 0, 1e5, "the pT below which mur and the variation weights leave the shower alone"),
    CUTOFF_FF(0.75, 0.1, 1e5, "the cut-off in pT of FF and RF branchings"),
    CUTOFF_IF(1.5, 0.1, 1e5, "the cut-off in pT of IF branchings"),
    CUTOFF_II(1.25, 0.1, 1e5, "the cut-off in pT of II branchings"),
    FLAVOURS(5, 0, 5, "the number of quark flavours that a gluon can turn into"),
    PAIR_THRESHOLD_LIGHT(0.33, 0, 1e3, "m in the threshold s > 4 m^2 for a massless u or d pair"),
    PAIR_THRESHOLD_STRANGE(0.5, 0, 1e3, "m in the threshold for a massless s pair"),
    PAIR_THRESHOLD_CHARM(1.5, 0, 1e3, "m in the threshold for a massless c pair"),
    PAIR_THRESHOLD_BOTTOM(4.8, 0, 1e3, "m in the threshold for a massless b pair"),
    SECTOR_DAMPING(1, 0.1, 1, "beta, which keeps the sector antennae's added poles outside phase space"),
    OCTET_PARTITIONING(0, 0, 1, "alpha, which shares g > g g between the antennae of the global shower"),
    START_SCALE(0, 0, 1e6, "the pT at which the Born starts to shower; 0 takes it from the process"),
    UNORDERED_FLOOR(5, 0.1, 1e5, "the scale below which no unordered pair is made"),
    MUF(1, 0.1, 10, "a factor on the scale of the Born's parton densities"),
    MUR_COMPENSATION(1, 0, 1, "1 takes a part of mur's effect back for soft gluons, 0 does not");

    private final double defaultValue;
    private final double least;
    private final double greatest;
    private final String description;

    ShowerParameter(double defaultValue, double least, double greatest, String description) {
        this.defaultValue = defaultValue;
        this.least = least;
        this.greatest = greatest;
        this.description = description;
    }

    /** The name on the command line and in summaries, such as {@code cutoff-ff}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public double defaultValue() {
        return defaultValue;
    }

    /** What the parameter means, in a few words. */
    public String description() {
        return description;
    }

    void check(double value) {
        boolean counts = this == ALPHA_S_LOOPS || this == CMW || this == MUR_COMPENSATION || this == FLAVOURS;
        if (!(value >= least && value <= greatest) || (counts && value != Math.rint(value))) {
            throw new InputException(
                    key() + " cannot be " + value,
                    counts
                            ? "Give a whole number from " + (int) least + " to " + (int) greatest + "."
                            : "Give a number from " + least + " to " + greatest + ".");
        }
    }
}
