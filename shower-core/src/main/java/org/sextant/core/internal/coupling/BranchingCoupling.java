package org.sextant.core.internal.coupling;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;

/** The coupling of a branching: alpha_s at mu^2 = mu0^2 + k pT^2, where k depends on the kind. Immutable. */
public final class BranchingCoupling {
    /** A caller's coupling is sampled at this many steps across a range, and the margin covers the maxima between. */
    private static final int STEPS = 64;

    private static final double MARGIN = 1.02;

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
    }

    /** The pT^2 below which factors on the scale do not act. */
    public double floor2() {
        return floor2;
    }

    public double at(BranchingKind kind, double pT2) {
        return varied(kind, pT2, 1);
    }

    /** The coupling with one more factor on pT, above the floor. */
    public double varied(BranchingKind kind, double pT2, double factor) {
        double k =
                switch (kind) {
                    case FF_EMISSION, RF_EMISSION -> kFinalEmission;
                    case IF_EMISSION, II_EMISSION -> kInitialEmission;
                    case FF_SPLITTING, RF_SPLITTING, IF_SPLITTING -> kSplitting;
                    case IF_QUARK_FROM_GLUON, IF_GLUON_FROM_QUARK, II_QUARK_FROM_GLUON, II_GLUON_FROM_QUARK ->
                        kConversion;
                };
        double scaling = pT2 < floor2 ? 1 : mur * factor;
        double mu2 = freeze2 + k * scaling * scaling * pT2;
        return own == null ? alphaS.at(mu2) : checked(own.applyAsDouble(mu2), mu2);
    }

    /**
     * A bound between two values of pT^2. For a caller's coupling it can miss a narrow peak; the shower counts that.
     */
    public double bound(BranchingKind kind, double low2, double high2) {
        if (own == null) {
            return Math.max(at(kind, low2), low2 < floor2 && floor2 < high2 ? at(kind, floor2) : 0);
        }
        double highest = 0;
        for (int step = 0; step <= STEPS; step++) {
            highest = Math.max(highest, at(kind, low2 * Math.pow(high2 / low2, (double) step / STEPS)));
        }
        return MARGIN * highest;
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
