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
    private double spinTerm;

    public PolarisedAntenna(AntennaFunctions functions) {
        this.functions = functions;
    }

    /**
     * The function for a branching of a state, summed over the daughters' helicities. A heavy boson is unpolarised, and
     * the term for its spin is shared among the components in proportion.
     */
    public double at(PartonState parents, Branching b) {
        Invariants v = b.invariants;
        double ofFermions =
                at(v, parents.isGluon(b.one), parents.isGluon(b.two), parents.helicity(b.one), parents.helicity(b.two));
        spinTerm = SpinTerms.at(v, parents.heavySpin(b.one), parents.heavySpin(b.two));
        return ofFermions + spinTerm;
    }

    /** The function at a point for the given helicities of the parents, summed over those of the daughters. */
    public double at(Invariants v, boolean gluon1, boolean gluon2, int helicity1, int helicity2) {
        spinTerm = 0;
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
        return component > 0 ? Math.max(0, daughters.sum() + spinTerm) * component / daughters.positiveSum() : 0;
    }

    /** Flipping all five helicities changes nothing, so a formula needs only the product of the parents'. */
    private void addComponents(Invariants v, boolean gluon1, boolean gluon2, int h1, int h2) {
        double norm = 1 / v.s;
        double y1j = v.s1j * norm;
        double yj2 = v.sj2 * norm;
        double yParents = v.sAntenna * norm;
        double muSq1 = v.m1Sq * norm;
        double muSq2 = v.m2Sq * norm;
        double muSq = v.mjSq * norm;
        int h = h1 * h2;
        daughters.ordered(ONE, J, TWO).leadWith(v.kind.splitsSecond() ? h2 : h1);
        switch (v.kind) {
            case FF_EMISSION -> finalFinal(y1j, yj2, muSq1, muSq2, gluon1, gluon2, h1, h2);
            case RF_EMISSION, IF_EMISSION -> initialFinal(y1j, yj2, muSq1, muSq2, gluon1, gluon2, h);
            case II_EMISSION -> initialInitial(y1j, yj2, muSq1, muSq2, gluon1, gluon2, h1, h2);
            case FF_SPLITTING -> FinalFinalHelicities.gxSplit(y1j, yj2, muSq, h, daughters);
            case RF_SPLITTING, IF_SPLITTING -> InitialFinalHelicities.xgSplit(y1j, yj2, yParents, muSq, h, daughters);
            case IF_QUARK_FROM_GLUON, II_QUARK_FROM_GLUON ->
                ConversionHelicities.qxSplit(y1j, yParents, muSq, h, daughters);
            case IF_GLUON_FROM_QUARK, II_GLUON_FROM_QUARK ->
                ConversionHelicities.gxConv(y1j, yParents, muSq, h, daughters);
        }
    }

    private void finalFinal(
            double yij, double yjk, double muSqI, double muSqK, boolean gluon1, boolean gluon2, int h1, int h2) {
        if (gluon1 && gluon2) {
            gluonGluonFF(yij, yjk, h1 * h2);
        } else if (gluon2) {
            quarkGluonFF(yij, yjk, muSqI, h1 * h2, ONE, TWO);
        } else if (gluon1) {
            daughters.leadWith(h2);
            quarkGluonFF(yjk, yij, muSqK, h1 * h2, TWO, ONE);
        } else {
            FinalFinalHelicities.qqEmit(yij, yjk, muSqI, muSqK, h1 * h2, daughters);
        }
    }

    private void gluonGluonFF(double yij, double yjk, int h) {
        double alpha = functions.alpha();
        FinalFinalHelicities.ggEmit(yij, yjk, alpha, h, daughters);
        if (functions.sector()) {
            FinalFinalHelicities.ggEmit(functions.exchangedFF(yij, yjk), yjk, alpha, h, daughters.ordered(ONE, TWO, J));
            FinalFinalHelicities.ggEmit(yij, functions.exchangedFF(yjk, yij), alpha, h, daughters.ordered(J, ONE, TWO));
        }
    }

    private void quarkGluonFF(double yij, double yjk, double muSq, int h, int quark, int gluon) {
        double alpha = functions.alpha();
        FinalFinalHelicities.qgEmit(yij, yjk, muSq, alpha, h, daughters.ordered(quark, J, gluon));
        if (functions.sector()) {
            double exchanged = functions.exchangedFF(yij, yjk);
            FinalFinalHelicities.qgEmit(exchanged, yjk, muSq, alpha, h, daughters.ordered(quark, gluon, J));
        }
    }

    private void initialFinal(
            double yaj, double yjk, double muSqA, double muSqK, boolean gluon1, boolean gluon2, int h) {
        if (gluon2) {
            towardsFinalGluon(yaj, yjk, muSqA, gluon1, h);
            if (functions.sector()) {
                daughters.ordered(ONE, TWO, J);
                towardsFinalGluon(functions.exchangedIF(yaj, yjk), yjk, muSqA, gluon1, h);
            }
        } else if (gluon1) {
            InitialFinalHelicities.gqEmit(yaj, yjk, muSqK, h, daughters);
        } else {
            InitialFinalHelicities.qqEmit(yaj, yjk, muSqA, muSqK, h, daughters);
        }
    }

    private void towardsFinalGluon(double yaj, double yjk, double muSqA, boolean gluon1, int h) {
        if (gluon1) {
            InitialFinalHelicities.ggEmit(yaj, yjk, functions.alpha(), h, daughters);
        } else {
            InitialFinalHelicities.qgEmit(yaj, yjk, muSqA, functions.alpha(), h, daughters);
        }
    }

    private void initialInitial(
            double yaj, double yjb, double muSqA, double muSqB, boolean gluon1, boolean gluon2, int h1, int h2) {
        if (gluon1 && gluon2) {
            InitialInitialHelicities.ggEmit(yaj, yjb, h1 * h2, daughters);
        } else if (gluon2) {
            InitialInitialHelicities.qgEmit(yaj, yjb, muSqA, h1 * h2, daughters);
        } else if (gluon1) {
            daughters.ordered(TWO, J, ONE).leadWith(h2);
            InitialInitialHelicities.qgEmit(yjb, yaj, muSqB, h1 * h2, daughters);
        } else {
            InitialInitialHelicities.qqEmit(yaj, yjb, muSqA, muSqB, h1 * h2, daughters);
        }
    }
}
