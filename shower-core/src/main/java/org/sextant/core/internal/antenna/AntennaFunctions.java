package org.sextant.core.internal.antenna;

import org.sextant.core.internal.kinematics.Invariants;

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

    /** The function at a point, given which parents are gluons. */
    public double at(Invariants v, boolean gluon1, boolean gluon2) {
        double norm = 1 / v.s;
        double x = v.s1j * norm;
        double y = v.sj2 * norm;
        double z = v.sAntenna * norm;
        double mu1 = v.m1Sq * norm;
        double mu2 = v.m2Sq * norm;
        double mu = v.mjSq * norm;
        return switch (v.kind) {
            case FF_EMISSION -> finalFinal(x, y, mu1, mu2, gluon1, gluon2);
            case RF_EMISSION, IF_EMISSION -> initialFinal(x, y, mu1, mu2, gluon1, gluon2);
            case II_EMISSION -> initialInitial(x, y, mu1, mu2, gluon1, gluon2);
            case FF_SPLITTING -> splittingFactor() * GlobalAntennae.gxSplitFF(x, y, mu);
            case RF_SPLITTING, IF_SPLITTING -> splittingFactor() * GlobalAntennae.xgSplitIF(x, y, z, mu);
            case IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON -> GlobalAntennae.qxSplit(x, z, mu);
            case IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK -> GlobalAntennae.gxConv(x, z, mu);
        };
    }

    /** Eqs. (3.4) and (3.6). */
    double splittingFactor() {
        return sector ? 2 : 1;
    }

    /** Eq. (3.3): the invariant that takes the place of x when j and the FF gluon next to y are exchanged. */
    double exchangedFF(double x, double y) {
        return 1 - x - (1 - beta) * y;
    }

    /** Eq. (3.5): the same for the final gluon of an IF or RF antenna. */
    double exchangedIF(double x, double y) {
        return 1 - x + beta * y;
    }

    private double finalFinal(double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2) {
        if (gluon1 && gluon2) {
            double global = GlobalAntennae.ggEmitFF(x, y, alpha);
            return !sector
                    ? global
                    : global
                            + GlobalAntennae.ggEmitFF(exchangedFF(x, y), y, alpha)
                            + GlobalAntennae.ggEmitFF(x, exchangedFF(y, x), alpha);
        }
        if (gluon1 || gluon2) {
            return gluon2 ? quarkGluonFF(x, y, mu1) : quarkGluonFF(y, x, mu2);
        }
        return GlobalAntennae.qqEmitFF(x, y, mu1, mu2);
    }

    private double quarkGluonFF(double x, double y, double mu) {
        double global = GlobalAntennae.qgEmitFF(x, y, mu, alpha);
        return sector ? global + GlobalAntennae.qgEmitFF(exchangedFF(x, y), y, mu, alpha) : global;
    }

    private double initialFinal(double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2) {
        if (!gluon2) {
            return gluon1 ? GlobalAntennae.gqEmitIF(x, y, mu2) : GlobalAntennae.qqEmitIF(x, y, mu1, mu2);
        }
        double global = towardsFinalGluon(x, y, mu1, gluon1);
        return sector ? global + towardsFinalGluon(exchangedIF(x, y), y, mu1, gluon1) : global;
    }

    private double towardsFinalGluon(double x, double y, double mu1, boolean gluon1) {
        return gluon1 ? GlobalAntennae.ggEmitIF(x, y, alpha) : GlobalAntennae.qgEmitIF(x, y, mu1, alpha);
    }

    private static double initialInitial(double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2) {
        if (gluon1 == gluon2) {
            return gluon1 ? GlobalAntennae.ggEmitII(x, y) : GlobalAntennae.qqEmitII(x, y, mu1, mu2);
        }
        return gluon2 ? GlobalAntennae.qgEmitII(x, y, mu1) : GlobalAntennae.qgEmitII(y, x, mu2);
    }
}
