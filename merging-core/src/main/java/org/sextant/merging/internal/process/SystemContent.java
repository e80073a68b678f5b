package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/**
 * What one system of an event holds besides gluons and light quarks. No branching changes it.
 *
 * @param resonance the PDG code of the decaying particle; 0 for the hard system
 * @param others the final particles that are not partons, in a fixed order
 */
public record SystemContent(int resonance, List<Other> others) {
    /** A final particle, with the number of the system into which it decays, or {@link PartonState#NONE}. */
    public record Other(int id, int decaySystem) {}

    private static final Comparator<Other> ORDER = Comparator.<Other>comparingInt(other -> Math.abs(other.id))
            .thenComparingInt(other -> Pdg.isLepton(other.id) ? other.id : -other.id)
            .thenComparingInt(Other::decaySystem);

    public static SystemContent of(PartonState state) {
        List<Other> others = new ArrayList<>(2);
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (!Pdg.isParton(state.id(i))) {
                others.add(new Other(state.id(i), state.decaySystem(i)));
            }
        }
        others.sort(ORDER);
        return new SystemContent(state.isDecay() ? state.id(0) : 0, others);
    }

    boolean isDecay() {
        return resonance != 0;
    }

    /** The PDG codes of the resonance, if any, and the others. */
    List<Integer> ids() {
        List<Integer> ids = new ArrayList<>(others.stream().map(Other::id).toList());
        if (isDecay()) {
            ids.add(resonance);
        }
        return ids;
    }

    /** The coloured particles that every state has besides its final partons: incoming partons, and tops. */
    int fixedColouredLegs(int incomingPartons) {
        return (isDecay() ? 0 : incomingPartons)
                + (int) ids().stream().filter(id -> Math.abs(id) == Pdg.TOP).count();
    }
}
