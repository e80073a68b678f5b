package org.sextant.merging.internal.weight;

import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.shower.ShowerModel;

/**
 * The settings of NLO merging that act on each event.
 *
 * @param highest the most extra jets of an NLO sample's Born; every number below has a sample too
 * @param kFactor the factor on the tree-level samples above that
 * @param fixedOrder null if the 0-jet sample is the only NLO one, since its events have no weight to expand
 */
public record NloRules(
        int highest, double kFactor, @Nullable FixedOrder fixedOrder) {
    /** The point about which the weight is expanded, and the shower with its coupling and densities frozen there. */
    public record FixedOrder(HardScales scales, ShowerModel frozen) {
        public static FixedOrder of(HardScales scales, ShowerModel model) {
            return new FixedOrder(scales, model.frozen(scales.alphaS(), scales.muF() * scales.muF()));
        }
    }
}
