package org.sextant.core.internal.coupling;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;

/** The coupling of a branching: alpha_s at mu^2 = mu0^2 + k pT^2, where k depends on the kind. Immutable. */
public final class BranchingCoupling {
    /** A caller's coupling is sampled at this many steps across a range, and the margin covers the maxima between. */
    private static final int STEPS = 64;

    private static final double MARGIN = 1.02;

    /** The compensating term is of first order, so it may take away no more than this share of a coupling. */
    private static final double MOST_COMPENSATED = 0.5;

    private final StrongCoupling alphaS;
    private final @Nullable DoubleUnaryOperator own;
    private final double cap;
    private final double freeze2;
    private final double kFinalEmission;
    private final double kInitialEmission;
    private final double kSplitting;
    private final double kConversion;
    private final double mur;
    private final double floor2;
    private final boolean compensates;

    public BranchingCoupling(ShowerSettings settings) {
        this(settings, null);
    }

    /** With a caller's own alpha_s, as a function of mu^2, in place of the built-in running. It may have any shape. */
    public BranchingCoupling(ShowerSettings settings, @Nullable DoubleUnaryOperator own) {
        this.own = own;
        alphaS = new StrongCoupling(settings);
        cap = settings.get(ShowerParameter.ALPHA_S_MAX);
        freeze2 = Math.pow(settings.get(ShowerParameter.ALPHA_S_FREEZE), 2);
        kFinalEmission = settings.get(ShowerParameter.K_FINAL_EMISSION);
        kInitialEmission = settings.get(ShowerParameter.K_INITIAL_EMISSION);
        kSplitting = settings.get(ShowerParameter.K_SPLITTING);
        kConversion = settings.get(ShowerParameter.K_CONVERSION);
        mur = settings.get(ShowerParameter.MUR);
        floor2 = Math.pow(settings.get(ShowerParameter.MUR_FLOOR), 2);
        compensates = own == null
                && settings.get(ShowerParameter.ALPHA_S_LOOPS) > 0
                && settings.get(ShowerParameter.MUR_COMPENSATION) != 0;
    }

    /** The pT^2 below which factors on the scale do not act. */
    public double floor2() {
        return floor2;
    }

    /** Whether soft gluons get the compensating term of {@link #varied}. */
    public boolean compensates() {
        return compensates;
    }

    /** The coupling of a hard branching, which has no compensating term. */
    public double at(BranchingKind kind, double pT2) {
        return running(scale2(kind, moved2(pT2, mur)));
    }

    /** The coupling of a branching, taken at the given pT^2. That need not be its own. */
    public double at(Invariants branching, double pT2) {
        return varied(branching, pT2, 1);
    }

    /**
     * The same with one more factor on pT, above the floor.
     *
     * <p>For soft gluons the coupling's scale is known, so a factor k on it is taken back at the next order, by 1 + (1
     * - zeta) alpha_s beta_0 ln(k) / (2 pi) (Mrenna and Skands, arXiv:1605.08352). zeta is the gluon's share of the
     * energy, y_1j + y_j2, which is 1 - z in each collinear limit. The term's alpha_s is the branching's own, where the
     * paper has that at the dipole's mass, so that at one loop nothing is left of k for zeta = 0.
     */
    public double varied(Invariants branching, double pT2, double factor) {
        double moved2 = moved2(pT2, mur * factor);
        double mu2 = scale2(branching.kind, moved2);
        double hard = running(mu2);
        if (moved2 == pT2 || !compensates || branching.kind.change != BranchingKind.Change.EMISSION) {
            return hard;
        }
        double soft = Math.max(0, 1 - (branching.s1j + branching.sj2) / branching.s);
        double term = soft * compensation(hard, alphaS.flavours(mu2), moved2 / pT2);
        return hard * (1 + Math.max(-MOST_COMPENSATED, term));
    }

    /**
     * A pT^2 after a factor on pT. The factor sets in gradually: it moves pT by no larger a ratio than pT has to the
     * floor. So the coupling has no step there, and is never taken at a pT that was moved below the floor.
     */
    private double moved2(double pT2, double factor) {
        if (factor == 1 || pT2 <= floor2) {
            return pT2;
        }
        double whole2 = factor * factor * pT2;
        return factor < 1 ? Math.max(whole2, floor2) : Math.min(whole2, pT2 * pT2 / floor2);
    }

    private static double compensation(double coupling, int flavours, double scaling2) {
        return coupling * (33 - 2 * flavours) / (12 * Math.PI) * Math.log(scaling2);
    }

    private double scale2(BranchingKind kind, double pT2) {
        double k =
                switch (kind) {
                    case FF_EMISSION, RF_EMISSION -> kFinalEmission;
                    case IF_EMISSION, II_EMISSION -> kInitialEmission;
                    case FF_SPLITTING, RF_SPLITTING, IF_SPLITTING -> kSplitting;
                    case IF_QUARK_FROM_GLUON, IF_GLUON_FROM_QUARK, II_QUARK_FROM_GLUON, II_GLUON_FROM_QUARK ->
                        kConversion;
                };
        return freeze2 + k * pT2;
    }

    private double running(double mu2) {
        return own == null ? alphaS.at(mu2) : checked(own.applyAsDouble(mu2), mu2);
    }

    /**
     * A bound between two values of pT^2. For a caller's coupling it can miss a narrow peak; the shower counts that.
     */
    public double bound(BranchingKind kind, double low2, double high2) {
        if (own == null) {
            double varied = floor2 < high2 ? at(kind, Math.max(low2, floor2)) : 0;
            boolean isRaised = compensates && mur > 1 && kind.change == BranchingKind.Change.EMISSION;
            return Math.max(at(kind, low2), isRaised ? varied * (1 + compensation(varied, 3, mur * mur)) : varied);
        }
        double highest = 0;
        for (int step = 0; step <= STEPS; step++) {
            highest = Math.max(highest, at(kind, low2 * Math.pow(high2 / low2, (double) step / STEPS)));
        }
        return MARGIN * highest;
    }

    /** A lower bound up to a value of pT^2. It is 0 where the coupling can rise with the scale. */
    public double least(BranchingKind kind, double high2) {
        return own == null && mur == 1 ? at(kind, high2) : 0;
    }

    private double checked(double value, double mu2) {
        if (!(value >= 0)) {
            throw new InputException(
                    "the coupling that was supplied is " + value + " at mu^2 = " + mu2 + " GeV^2",
                    "Return 0 or more at every scale. To keep clear of a Landau pole, raise alpha-s-freeze.");
        }
        return Math.min(cap, value);
    }
}
