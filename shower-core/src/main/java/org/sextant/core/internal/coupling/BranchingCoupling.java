package org.sextant.core.internal.coupling;

import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.kinematics.BranchingKind;

/** The coupling of a branching: alpha_s at mu^2 = mu0^2 + k pT^2, where k depends on the kind. Immutable. */
public final class BranchingCoupling {
    private final StrongCoupling alphaS;
    private final double freeze2;
    private final double kFinalEmission;
    private final double kInitialEmission;
    private final double kSplitting;
    private final double kConversion;

    public BranchingCoupling(ShowerSettings settings) {
        alphaS = new StrongCoupling(settings);
        freeze2 = Math.pow(settings.get(ShowerParameter.ALPHA_S_FREEZE), 2);
        kFinalEmission = settings.get(ShowerParameter.K_FINAL_EMISSION);
        kInitialEmission = settings.get(ShowerParameter.K_INITIAL_EMISSION);
        kSplitting = settings.get(ShowerParameter.K_SPLITTING);
        kConversion = settings.get(ShowerParameter.K_CONVERSION);
    }

    public double at(BranchingKind kind, double pT2) {
        double k =
                switch (kind) {
                    case FF_EMISSION, RF_EMISSION -> kFinalEmission;
                    case IF_EMISSION, II_EMISSION -> kInitialEmission;
                    case FF_SPLITTING, RF_SPLITTING, IF_SPLITTING -> kSplitting;
                    case IF_QUARK_FROM_GLUON, IF_GLUON_FROM_QUARK, II_QUARK_FROM_GLUON, II_GLUON_FROM_QUARK ->
                        kConversion;
                };
        return alphaS.at(freeze2 + k * pT2);
    }
}
