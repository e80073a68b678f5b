package org.sextant.core.internal.kinematics;

/**
 * The kinds of 2 to 3 branching. The daughters are called 1, j and 2: i, j, k in FF, a, j, k in RF and IF, and a, j,
 * b in II. An FF splitting and both conversions act on parton 1; an RF or IF splitting acts on parton 2.
 */
public enum BranchingKind {
    FF_EMISSION(Geometry.FF, Change.EMISSION, 0, 0),
    FF_SPLITTING(Geometry.FF, Change.SPLITTING, 2, 1),
    RF_EMISSION(Geometry.RF, Change.EMISSION, 0, 0),
    RF_SPLITTING(Geometry.RF, Change.SPLITTING, -1, 2),
    IF_EMISSION(Geometry.IF, Change.EMISSION, 0, 0),
    IF_SPLITTING(Geometry.IF, Change.SPLITTING, -1, 2),
    IF_QUARK_FROM_GLUON(Geometry.IF, Change.QUARK_FROM_GLUON, 0, 1),
    IF_GLUON_FROM_QUARK(Geometry.IF, Change.GLUON_FROM_QUARK, -1, 1),
    II_EMISSION(Geometry.II, Change.EMISSION, 0, 0),
    II_QUARK_FROM_GLUON(Geometry.II, Change.QUARK_FROM_GLUON, 0, -1),
    II_GLUON_FROM_QUARK(Geometry.II, Change.GLUON_FROM_QUARK, -1, -1);

    /** Where the two parents are: final (F), incoming (I), or the decaying resonance (R). */
    public enum Geometry {
        FF,
        RF,
        IF,
        II
    }

    /** What happens to the flavours. */
    public enum Change {
        /** A gluon j is emitted. */
        EMISSION("emission"),
        /** A final gluon becomes a quark pair. */
        SPLITTING("splitting"),
        /** An incoming quark is traced back to a gluon: the paper's QXSplit. */
        QUARK_FROM_GLUON("quark-from-gluon"),
        /** An incoming gluon is traced back to a quark: the paper's GXConv. */
        GLUON_FROM_QUARK("gluon-from-quark");

        private final String label;

        Change(String label) {
            this.label = label;
        }
    }

    public final Geometry geometry;
    public final Change change;

    /** The off-shellness of the pair (1, j) is s_1j plus this many m_j^2; eqs. (2.63) to (2.66). */
    final int massShift1;

    /** The same for the pair (j, 2). */
    final int massShift2;

    private final String label;

    BranchingKind(Geometry geometry, Change change, int massShift1, int massShift2) {
        this.geometry = geometry;
        this.change = change;
        this.massShift1 = massShift1;
        this.massShift2 = massShift2;
        this.label = geometry + "-" + change.label;
    }

    /** The name that users see, such as {@code IF-quark-from-gluon}. */
    public String label() {
        return label;
    }

    /** Whether parton 2 is the one that changes flavour. */
    public boolean splitsSecond() {
        return this == IF_SPLITTING || this == RF_SPLITTING;
    }
}
