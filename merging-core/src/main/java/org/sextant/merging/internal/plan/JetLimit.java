package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.OptionalInt;
import org.sextant.core.internal.event.Beams;
import org.sextant.merging.RunSettings;

/**
 * The most extra jets that a run takes.
 *
 * @param jets those of the whole event or, if the decays have a limit of their own, of production alone
 * @param inEachDecay empty if there is one limit for the whole event
 * @param isPart whether the other multiplicities up to the limit are left to other runs
 */
record JetLimit(int jets, OptionalInt inEachDecay, boolean isPart) {
    static JetLimit of(RunSettings settings) {
        return new JetLimit(
                settings.maxJets().orElse(Integer.MAX_VALUE), settings.maxJetsInDecays(), settings.isPart());
    }

    /**
     * Tells whether an event with these extra jets in each system is taken. Where leptons annihilate into quarks, the
     * boson is no system of its own, and the jets of its decay are those of the only system.
     */
    boolean takes(List<Integer> bySystem, Beams beams) {
        if (inEachDecay.isEmpty()) {
            return bySystem.stream().mapToInt(Integer::intValue).sum() <= jets;
        }
        int each = inEachDecay.getAsInt();
        boolean annihilation = !beams.hasHadron() && bySystem.size() == 1;
        return bySystem.get(0) - (annihilation ? each : 0) <= jets
                && bySystem.stream().skip(1).allMatch(own -> own <= each);
    }
}
