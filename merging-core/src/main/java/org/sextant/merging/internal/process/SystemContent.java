package org.sextant.merging.internal.process;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/**
 * What one system of an event holds besides gluons and light quarks. No branching changes these particles.
 *
 * @param resonance the PDG code of the decaying particle; 0 for the hard system
 * @param resonanceColours the dimension of its colour representation; 1 for the hard system
 * @param others the final particles that are not partons, in a fixed order
 * @param toOneGluon whether an octet decays to one gluon and colourless particles. Its decay to a pair of quarks is
 *     then another process, and not this one with an extra jet
 */
public record SystemContent(int resonance, int resonanceColours, List<Other> others, boolean toOneGluon) {
    /**
     * A final particle.
     *
     * @param colours the dimension of its colour representation
     * @param decaySystem the number of the system into which it decays, or {@link PartonState#NONE}
     */
    public record Other(int id, int colours, int decaySystem) {}

    private static final Comparator<Other> ORDER = Comparator.<Other>comparingInt(other -> Math.abs(other.id))
            .thenComparingInt(other -> Pdg.isLepton(other.id) ? other.id : -other.id)
            .thenComparingInt(Other::decaySystem);

    public static SystemContent of(PartonState state) {
        List<Other> others = new ArrayList<>(2);
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            if (!Pdg.isParton(state.id(i))) {
                others.add(new Other(state.id(i), state.colourRep(i).dimension(), state.decaySystem(i)));
            }
        }
        others.sort(ORDER);
        if (!state.isDecay()) {
            return hard(others);
        }
        return new SystemContent(state.id(0), state.colourRep(0).dimension(), others, decaysToOneGluon(state));
    }

    static boolean decaysToOneGluon(PartonState decay) {
        int neighbour = decay.colourNeighbour(0);
        return decay.isOctet(0) && neighbour == decay.anticolourNeighbour(0) && decay.isGluon(neighbour);
    }

    static SystemContent hard(List<Other> others) {
        return new SystemContent(0, 1, others, false);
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

    /** The coloured particles that every state has besides its final partons: incoming partons, and heavy ones. */
    int fixedColouredLegs(int incomingPartons) {
        return (isDecay() ? 0 : incomingPartons) + triplets() + octets();
    }

    /** The number of triplets and antitriplets among the resonance and the others. */
    int triplets() {
        return count(ColourRep.TRIPLET);
    }

    int octets() {
        return count(ColourRep.OCTET);
    }

    /** Whether gluons alone can make these particles: all are coloured, and the octets come in pairs. */
    boolean needsOnlyQcd() {
        return !isDecay() && triplets() + octets() == others.size() && octets() % 2 == 0;
    }

    /** The number of triplet particles less that of their antiparticles, among the others. */
    int netTriplets() {
        return others.stream()
                .filter(other -> other.colours == ColourRep.TRIPLET.dimension())
                .mapToInt(other -> Integer.signum(other.id))
                .sum();
    }

    private int count(ColourRep rep) {
        return (resonanceColours == rep.dimension() ? 1 : 0)
                + (int) others.stream()
                        .filter(other -> other.colours == rep.dimension())
                        .count();
    }
}
