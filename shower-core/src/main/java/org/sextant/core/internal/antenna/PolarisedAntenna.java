package org.sextant.core.internal.antenna;

import static org.sextant.core.internal.antenna.DaughterHelicities.J;
import static org.sextant.core.internal.antenna.DaughterHelicities.MINUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.ONE;
import static org.sextant.core.internal.antenna.DaughterHelicities.PLUS;
import static org.sextant.core.internal.antenna.DaughterHelicities.TWO;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * The helicity-dependent form of {@link AntennaFunctions}. It keeps the components of the last point, from which the
 * daughters' helicities are chosen. Owned by one thread.
 *
 * <p>A parent whose helicity is neither +1 nor -1 is averaged over, and the daughter in its slot stays unpolarised. In
 * the added terms of the sector functions, eqs. (3.3) and (3.5), two gluons exchange helicities as well as momenta.
 */
public final class PolarisedAntenna {
    private final AntennaFunctions functions;
    private final DaughterHelicities daughters = new DaughterHelicities();

    public PolarisedAntenna(AntennaFunctions functions) {
        this.functions = functions;
    }

    /** The function at a point for the given helicities of the parents, summed over those of the daughters. */
    public double at(Invariants v, boolean gluon1, boolean gluon2, int helicity1, int helicity2) {
        boolean polarised1 = Math.abs(helicity1) == 1;
        boolean polarised2 = Math.abs(helicity2) == 1;
        double factor = v.kind.change == Change.SPLITTING ? functions.splittingFactor() : 1;
        daughters.clear(polarised1, polarised2, factor * (polarised1 ? 1 : 0.5) * (polarised2 ? 1 : 0.5));
        for (int h1 = MINUS; h1 <= PLUS; h1 += 2) {
            for (int h2 = MINUS; h2 <= PLUS; h2 += 2) {
                if (h1 != -helicity1 && h2 != -helicity2) {
                    addComponents(v, gluon1, gluon2, h1, h2);
                }
            }
        }
        return daughters.sum();
    }

    /** One component at the last point. It can be negative. Give an unpolarised daughter as such. */
    public double component(int h1, int hj, int h2) {
        return daughters.get(h1, hj, h2);
    }

    /** Chooses the helicities of a branching's daughters at the last point, where the function must be positive. */
    public void polarise(PartonState branched, Branching b, double uniform) {
        int configuration = daughters.draw(uniform);
        branched.setHelicity(b.one, daughters.helicity(ONE, configuration));
        branched.setHelicity(b.j, daughters.helicity(J, configuration));
        branched.setHelicity(b.two, daughters.helicity(TWO, configuration));
    }

    /** The part of the last point's function with which {@link #polarise} gives the daughters their helicities. */
    public double density(PartonState branched, Branching b) {
        double component = component(branched.helicity(b.one), branched.helicity(b.j), branched.helicity(b.two));
        return component > 0 ? Math.max(0, daughters.sum()) * component / daughters.positiveSum() : 0;
    }

    /** Flipping all five helicities changes nothing, so a formula needs only the product of the parents'. */
    private void addComponents(Invariants v, boolean gluon1, boolean gluon2, int h1, int h2) {
        double norm = 1 / v.s;
        double x = v.s1j * norm;
        double y = v.sj2 * norm;
        double z = v.sAntenna * norm;
        double mu1 = v.m1Sq * norm;
        double mu2 = v.m2Sq * norm;
        double mu = v.mjSq * norm;
        int h = h1 * h2;
        daughters.ordered(ONE, J, TWO).leadWith(v.kind.splitsSecond() ? h2 : h1);
        switch (v.kind) {
            case FF_EMISSION -> finalFinal(x, y, mu1, mu2, gluon1, gluon2, h1, h2);
            case RF_EMISSION, IF_EMISSION -> initialFinal(x, y, mu1, mu2, gluon1, gluon2, h);
            case II_EMISSION -> initialInitial(x, y, mu1, mu2, gluon1, gluon2, h1, h2);
            case FF_SPLITTING -> FinalFinalHelicities.gxSplit(x, y, mu, h, daughters);
            case RF_SPLITTING, IF_SPLITTING -> InitialFinalHelicities.xgSplit(x, y, z, mu, h, daughters);
            case IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON -> ConversionHelicities.qxSplit(x, z, mu, h, daughters);
            case IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK -> ConversionHelicities.gxConv(x, z, mu, h, daughters);
        }
    }

    private void finalFinal(
            double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2, int h1, int h2) {
        if (gluon1 && gluon2) {
            gluonGluonFF(x, y, h1 * h2);
        } else if (gluon2) {
            quarkGluonFF(x, y, mu1, h1 * h2, ONE, TWO);
        } else if (gluon1) {
            daughters.leadWith(h2);
            quarkGluonFF(y, x, mu2, h1 * h2, TWO, ONE);
        } else {
            FinalFinalHelicities.qqEmit(x, y, mu1, mu2, h1 * h2, daughters);
        }
    }

    private void gluonGluonFF(double x, double y, int h) {
        double alpha = functions.alpha();
        FinalFinalHelicities.ggEmit(x, y, alpha, h, daughters);
        if (functions.sector()) {
            FinalFinalHelicities.ggEmit(functions.exchangedFF(x, y), y, alpha, h, daughters.ordered(ONE, TWO, J));
            FinalFinalHelicities.ggEmit(x, functions.exchangedFF(y, x), alpha, h, daughters.ordered(J, ONE, TWO));
        }
    }

    private void quarkGluonFF(double x, double y, double mu, int h, int quark, int gluon) {
        double alpha = functions.alpha();
        FinalFinalHelicities.qgEmit(x, y, mu, alpha, h, daughters.ordered(quark, J, gluon));
        if (functions.sector()) {
            double exchanged = functions.exchangedFF(x, y);
            FinalFinalHelicities.qgEmit(exchanged, y, mu, alpha, h, daughters.ordered(quark, gluon, J));
        }
    }

    private void initialFinal(double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2, int h) {
        if (gluon2) {
            towardsFinalGluon(x, y, mu1, gluon1, h);
            if (functions.sector()) {
                daughters.ordered(ONE, TWO, J);
                towardsFinalGluon(functions.exchangedIF(x, y), y, mu1, gluon1, h);
            }
        } else if (gluon1) {
            InitialFinalHelicities.gqEmit(x, y, mu2, h, daughters);
        } else {
            InitialFinalHelicities.qqEmit(x, y, mu1, mu2, h, daughters);
        }
    }

    private void towardsFinalGluon(double x, double y, double mu1, boolean gluon1, int h) {
        if (gluon1) {
            InitialFinalHelicities.ggEmit(x, y, functions.alpha(), h, daughters);
        } else {
            InitialFinalHelicities.qgEmit(x, y, mu1, functions.alpha(), h, daughters);
        }
    }

    private void initialInitial(
            double x, double y, double mu1, double mu2, boolean gluon1, boolean gluon2, int h1, int h2) {
        if (gluon1 && gluon2) {
            InitialInitialHelicities.ggEmit(x, y, h1 * h2, daughters);
        } else if (gluon2) {
            InitialInitialHelicities.qgEmit(x, y, mu1, h1 * h2, daughters);
        } else if (gluon1) {
            daughters.ordered(TWO, J, ONE).leadWith(h2);
            InitialInitialHelicities.qgEmit(y, x, mu2, h1 * h2, daughters);
        } else {
            InitialInitialHelicities.qqEmit(x, y, mu1, mu2, h1 * h2, daughters);
        }
    }
}
