package org.sextant.core.internal.antenna;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * The unpolarised antenna functions of a sector or a global shower, without coupling or colour factor, and times the
 * parents' invariant.
 *
 * @param sector whether each function holds the whole collinear limit of its final gluons, eqs. (3.3) to (3.9)
 * @param alpha the octet partitioning; 1 for sector functions
 * @param beta the sector damping; unused by global functions
 */
public record AntennaFunctions(boolean sector, double alpha, double beta) {
    public static AntennaFunctions sector(double beta) {
        return new AntennaFunctions(true, 1, beta);
    }

    public static AntennaFunctions global(double alpha) {
        return new AntennaFunctions(false, alpha, 1);
    }

    /** The function for a branching of a state, with the terms for the spins of heavy bosons. */
    public double at(PartonState parents, Branching b) {
        return at(b.invariants, parents.isGluon(b.one), parents.isGluon(b.two))
                + SpinTerms.at(b.invariants, parents.heavySpin(b.one), parents.heavySpin(b.two));
    }

    /** The function at a point, given which parents are gluons. The others are fermions. */
    public double at(Invariants v, boolean gluon1, boolean gluon2) {
        double norm = 1 / v.s;
        double y1j = v.s1j * norm;
        double yj2 = v.sj2 * norm;
        double yParents = v.sAntenna * norm;
        double muSq1 = v.m1Sq * norm;
        double muSq2 = v.m2Sq * norm;
        double muSq = v.mjSq * norm;
        return switch (v.kind) {
            case FF_EMISSION -> finalFinal(y1j, yj2, muSq1, muSq2, gluon1, gluon2);
            case RF_EMISSION, IF_EMISSION -> initialFinal(y1j, yj2, muSq1, muSq2, gluon1, gluon2);
            case II_EMISSION -> initialInitial(y1j, yj2, muSq1, muSq2, gluon1, gluon2);
            case FF_SPLITTING -> splittingFactor() * GlobalAntennae.gxSplitFF(y1j, yj2, muSq);
            case RF_SPLITTING, IF_SPLITTING -> splittingFactor() * GlobalAntennae.xgSplitIF(y1j, yj2, yParents, muSq);
            case IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON -> GlobalAntennae.qxSplit(y1j, yParents, muSq);
            case IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK -> GlobalAntennae.gxConv(y1j, yParents, muSq);
        };
    }

    /** Eqs. (3.4) and (3.6). */
    double splittingFactor() {
        return sector ? 2 : 1;
    }

    /** Eq. (3.3): the invariant that takes the place of yij when gluons j and k of an FF antenna are exchanged. */
    double exchangedFF(double yij, double yjk) {
        return 1 - yij - (1 - beta) * yjk;
    }

    /** Eq. (3.5): the same for the final gluon of an IF or RF antenna. */
    double exchangedIF(double yaj, double yjk) {
        return 1 - yaj + beta * yjk;
    }

    private double finalFinal(double yij, double yjk, double muSqI, double muSqK, boolean gluon1, boolean gluon2) {
        if (gluon1 && gluon2) {
            double global = GlobalAntennae.ggEmitFF(yij, yjk, alpha);
            return !sector
                    ? global
                    : global
                            + GlobalAntennae.ggEmitFF(exchangedFF(yij, yjk), yjk, alpha)
                            + GlobalAntennae.ggEmitFF(yij, exchangedFF(yjk, yij), alpha);
        }
        if (gluon1 || gluon2) {
            return gluon2 ? quarkGluonFF(yij, yjk, muSqI) : quarkGluonFF(yjk, yij, muSqK);
        }
        return GlobalAntennae.qqEmitFF(yij, yjk, muSqI, muSqK);
    }

    private double quarkGluonFF(double yij, double yjk, double muSq) {
        double global = GlobalAntennae.qgEmitFF(yij, yjk, muSq, alpha);
        return sector ? global + GlobalAntennae.qgEmitFF(exchangedFF(yij, yjk), yjk, muSq, alpha) : global;
    }

    private double initialFinal(double yaj, double yjk, double muSqA, double muSqK, boolean gluon1, boolean gluon2) {
        if (!gluon2) {
            return gluon1 ? GlobalAntennae.gqEmitIF(yaj, yjk, muSqK) : GlobalAntennae.qqEmitIF(yaj, yjk, muSqA, muSqK);
        }
        double global = towardsFinalGluon(yaj, yjk, muSqA, gluon1);
        return sector ? global + towardsFinalGluon(exchangedIF(yaj, yjk), yjk, muSqA, gluon1) : global;
    }

    private double towardsFinalGluon(double yaj, double yjk, double muSqA, boolean gluon1) {
        return gluon1 ? GlobalAntennae.ggEmitIF(yaj, yjk, alpha) : GlobalAntennae.qgEmitIF(yaj, yjk, muSqA, alpha);
    }

    private static double initialInitial(
            double yaj, double yjb, double muSqA, double muSqB, boolean gluon1, boolean gluon2) {
        if (gluon1 == gluon2) {
            return gluon1 ? GlobalAntennae.ggEmitII(yaj, yjb) : GlobalAntennae.qqEmitII(yaj, yjb, muSqA, muSqB);
        }
        return gluon2 ? GlobalAntennae.qgEmitII(yaj, yjb, muSqA) : GlobalAntennae.qgEmitII(yjb, yaj, muSqB);
    }
}
