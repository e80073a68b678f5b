package org.sextant.core.internal.antenna;

import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;

/** The colour factor C of eq. (2.15), in the convention in which C_F and C_A both tend to N_C and T_R is 1. */
public final class ColourFactors {
    public static final double QUARK = 8.0 / 3;
    public static final double GLUON = 3;
    public static final double SPLITTING = 1;

    private ColourFactors() {}

    /** The factor at a point, given which parents are octets. */
    public static double at(Invariants v, boolean octet1, boolean octet2) {
        return switch (v.kind.change) {
            case EMISSION -> emission(v, octet1, octet2);
            case SPLITTING, QUARK_FROM_GLUON -> SPLITTING;
            case GLUON_FROM_QUARK -> QUARK;
        };
    }

    /** The factor with C_F = N_C / 2, as the leading-colour matrix elements have it. */
    public static double largeN(BranchingKind kind) {
        return switch (kind.change) {
            case EMISSION, GLUON_FROM_QUARK -> GLUON;
            case SPLITTING, QUARK_FROM_GLUON -> SPLITTING;
        };
    }

    /** The largest value that an emission's factor takes. */
    public static double emissionBound(boolean octet1, boolean octet2) {
        return octet1 || octet2 ? GLUON : QUARK;
    }

    /** The paper leaves a quark-gluon antenna's factor open; this interpolation is Vincia's default. */
    private static double emission(Invariants v, boolean octet1, boolean octet2) {
        if (octet1 == octet2) {
            return octet1 ? GLUON : QUARK;
        }
        double nearQuark = v.s - (octet1 ? v.sj2 : v.s1j);
        double nearGluon = v.s - (octet1 ? v.s1j : v.sj2);
        return (QUARK * nearQuark + GLUON * nearGluon) / (nearQuark + nearGluon);
    }
}
