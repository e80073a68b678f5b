package org.sextant.merging.internal.weight;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The settings of a merged run that act on each event.
 *
 * @param flavours the number of quark flavours in the samples' jets
 * @param trials the number of trial showers for each no-emission probability
 * @param otherScales the merging scales, in GeV, for which each event gets a further weight
 * @param unitary whether the samples with jets are subtracted again
 * @param nlo null if all samples are at tree level
 */
public record MergingRules(
        MergingScale scale,
        int flavours,
        int trials,
        List<Double> otherScales,
        boolean unitary,
        @Nullable NloRules nlo) {
    /** For CKKW-L. */
    public MergingRules(MergingScale scale, int flavours, int trials, List<Double> otherScales) {
        this(scale, flavours, trials, otherScales, false, null);
    }

    public MergingRules(MergingScale scale, int flavours, int trials) {
        this(scale, flavours, trials, List.of());
    }

    public MergingRules withScheme(boolean isUnitary, @Nullable NloRules atNlo) {
        return new MergingRules(scale, flavours, trials, otherScales, isUnitary, atNlo);
    }

    /** Whether the scheme subtracts, so that negative weights are a part of it. */
    public boolean subtracts() {
        return unitary || nlo != null;
    }
}
