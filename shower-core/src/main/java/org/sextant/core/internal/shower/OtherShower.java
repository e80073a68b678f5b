package org.sextant.core.internal.shower;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.trial.BeamDensities;

/**
 * A shower that differs from the nominal one in its coupling or its densities, and that a weight can stand for.
 *
 * @param muR a further factor on the coupling's scale
 * @param densities null for the nominal ones
 */
public record OtherShower(
        BranchingCoupling coupling, double muR, @Nullable BeamDensities densities) {}
