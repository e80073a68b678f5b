package org.sextant.merging.internal.weight;

import java.util.List;

/**
 * The settings of a merged run that act on each event.
 *
 * @param flavours the number of quark flavours in the samples' jets
 * @param trials the number of trial showers for each no-emission probability
 * @param otherScales the merging scales, in GeV, for which each event gets a further weight
 */
public record MergingRules(MergingScale scale, int flavours, int trials, List<Double> otherScales) {
    public MergingRules(MergingScale scale, int flavours, int trials) {
        this(scale, flavours, trials, List.of());
    }
}
