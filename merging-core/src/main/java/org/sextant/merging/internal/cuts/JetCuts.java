package org.sextant.merging.internal.cuts;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Pdg;

/**
 * A sample's cuts, other than those in a merging measure, that a further jet can fail. Immutable.
 *
 * @param flavours the quark flavours that count as jets; heavier quarks up to b are cut on as b quarks
 * @param anyRankPasses whether it is enough for one of the jets in order of pT to pass its cut
 * @param rapidityShift the rapidity of the beams' centre of mass in the laboratory
 * @param isolation null unless photons are isolated
 */
public record JetCuts(
        List<Cut> cuts,
        int flavours,
        boolean anyRankPasses,
        double rapidityShift,
        @Nullable Isolation isolation) {
    /** No cut at all. */
    public static final JetCuts NONE = new JetCuts(List.of(), Pdg.BOTTOM, false, 0, null);

    /** One quantity, with the values that it may have. */
    public record Cut(CutQuantity quantity, CutRange range) {}

    /**
     * The smooth cone of Frixione, Phys. Lett. B429 (1998) 369, eq. (3.4): within each distance r up to the radius, the
     * jets' pT is at most epsilon ((1 - cos r) / (1 - cos radius))^power times the photon's.
     */
    public record Isolation(double radius, double power, double epsilon) {}

    /** Words each cut as the run card has it. */
    public List<String> describe() {
        List<String> words = new ArrayList<>();
        cuts.forEach(cut -> words.add(cut.quantity.describe(cut.range)));
        if (isolation != null) {
            words.add("r0gamma " + isolation.radius);
        }
        return words;
    }
}
