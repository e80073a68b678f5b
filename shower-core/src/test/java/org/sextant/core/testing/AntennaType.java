package org.sextant.core.testing;

import org.sextant.core.internal.kinematics.BranchingKind;

/** The antenna functions by their names in the paper. A spectator X counts as a quark. */
public enum AntennaType {
    QQEmitFF(BranchingKind.FF_EMISSION),
    QGEmitFF(BranchingKind.FF_EMISSION),
    GQEmitFF(BranchingKind.FF_EMISSION),
    GGEmitFF(BranchingKind.FF_EMISSION),
    GXSplitFF(BranchingKind.FF_SPLITTING),
    QQEmitRF(BranchingKind.RF_EMISSION),
    QGEmitRF(BranchingKind.RF_EMISSION),
    XGSplitRF(BranchingKind.RF_SPLITTING),
    QQEmitIF(BranchingKind.IF_EMISSION),
    QGEmitIF(BranchingKind.IF_EMISSION),
    GQEmitIF(BranchingKind.IF_EMISSION),
    GGEmitIF(BranchingKind.IF_EMISSION),
    XGSplitIF(BranchingKind.IF_SPLITTING),
    QXSplitIF(BranchingKind.IF_QUARK_FROM_GLUON),
    GXConvIF(BranchingKind.IF_GLUON_FROM_QUARK),
    QQEmitII(BranchingKind.II_EMISSION),
    QGEmitII(BranchingKind.II_EMISSION),
    GQEmitII(BranchingKind.II_EMISSION),
    GGEmitII(BranchingKind.II_EMISSION),
    QXSplitII(BranchingKind.II_QUARK_FROM_GLUON),
    GXConvII(BranchingKind.II_GLUON_FROM_QUARK);

    public final BranchingKind kind;

    AntennaType(BranchingKind kind) {
        this.kind = kind;
    }

    public static AntennaType of(TableRow row) {
        return valueOf(row.text("type"));
    }

    public boolean gluon1() {
        return name().charAt(0) == 'G';
    }

    public boolean gluon2() {
        return name().charAt(1) == 'G';
    }
}
