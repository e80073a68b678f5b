package org.sextant.validation.internal.expansion;

import org.sextant.core.ShowerParameter;
import org.sextant.core.ShowerSettings;

/** The shower as a tree-level matrix element has it. */
public final class TreeLevel {
    private TreeLevel() {}

    /** A fixed coupling, and no thresholds for quark pairs. */
    public static ShowerSettings settings(double alphaS) {
        return ShowerSettings.defaults()
                .with(ShowerParameter.ALPHA_S, alphaS)
                .with(ShowerParameter.ALPHA_S_LOOPS, 0)
                .with(ShowerParameter.CMW, 0)
                .with(ShowerParameter.PAIR_THRESHOLD_LIGHT, 0)
                .with(ShowerParameter.PAIR_THRESHOLD_STRANGE, 0)
                .with(ShowerParameter.PAIR_THRESHOLD_CHARM, 0)
                .with(ShowerParameter.PAIR_THRESHOLD_BOTTOM, 0);
    }
}
