package org.sextant.core.internal.trial;

import org.jspecify.annotations.Nullable;
import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.event.QuarkMasses;

/** What trial generation needs and all threads share. Immutable. */
public final class TrialModel {
    final Window[] windows;
    final @Nullable BeamDensities densities;
    final @Nullable DensityCeilings ceilings;
    final QuarkMasses masses;
    final int flavours;
    final boolean sector;

    /** The weight of the trial term for a final gluon's added pole, which the sector damping moves. */
    final double addedPole;

    /** The least pair invariant of a splitting, by flavour. */
    final double[] pairThreshold = new double[6];

    /** Sets up trials for scales up to top2. There are no densities with lepton beams. */
    public TrialModel(
            ShowerSettings settings,
            AntennaFunctions functions,
            BranchingCoupling coupling,
            QuarkMasses masses,
            @Nullable BeamDensities densities,
            double top2) {
        this.densities = densities;
        this.masses = masses;
        windows = Windows.upTo(top2, settings, coupling, densities);
        flavours = (int) settings.get(ShowerParameter.FLAVOURS);
        ceilings = densities == null ? null : new DensityCeilings(densities, windows, flavours);
        sector = functions.sector();
        addedPole = sector ? 1 / functions.beta() : 0;
        ShowerParameter[] thresholds = {
            ShowerParameter.PAIR_THRESHOLD_LIGHT,
            ShowerParameter.PAIR_THRESHOLD_LIGHT,
            ShowerParameter.PAIR_THRESHOLD_STRANGE,
            ShowerParameter.PAIR_THRESHOLD_CHARM,
            ShowerParameter.PAIR_THRESHOLD_BOTTOM
        };
        for (int quark = 1; quark <= 5; quark++) {
            pairThreshold[quark] = masses.mass2(quark) > 0 ? 0 : 4 * Math.pow(settings.get(thresholds[quark - 1]), 2);
        }
    }

    /** The window that holds a value of ln pT^2, its upper edge included. The search starts from one nearby. */
    Window windowAt(double lnScale2, Window near) {
        Window window = near;
        while (lnScale2 > window.lnHigh2()) {
            window = windows[window.index() + 1];
        }
        while (lnScale2 <= window.lnLow2()) {
            window = windows[window.index() - 1];
        }
        return window;
    }
}
