package org.sextant.merging.internal.process;

import java.util.List;
import java.util.OptionalInt;

/**
 * A Born process or one decay of it, as MadGraph writes them.
 *
 * @param incoming two names, or one for a decay
 * @param qcdOrder the largest power of the strong coupling in the amplitude, if it is stated
 */
public record HardProcess(
        List<String> incoming, List<String> outgoing, OptionalInt qcdOrder, List<HardProcess> decays) {
    /** Whether a particle appears among the outgoing ones here or in a decay. */
    public boolean names(int id) {
        return outgoing.stream().anyMatch(name -> ParticleNames.codes(name).contains(id))
                || decays.stream().anyMatch(decay -> decay.names(id));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(String.join(" ", incoming) + " > " + String.join(" ", outgoing));
        qcdOrder.ifPresent(order -> text.append(" QCD=").append(order));
        for (HardProcess decay : decays) {
            text.append(", ").append(decay.decays.isEmpty() ? decay.toString() : "(" + decay + ")");
        }
        return text.toString();
    }
}
