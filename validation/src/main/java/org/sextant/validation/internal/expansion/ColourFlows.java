package org.sextant.validation.internal.expansion;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * Gives a state a colour flow in proportion to the flows' leading-colour matrix elements, as the corrected shower does.
 * A flow is not observable, but it decides the history; and MadGraph's tags do not follow these shares, as the count of
 * weak flows shows. Owned by one thread.
 */
final class ColourFlows {
    /** A flow with less than this share is counted as weak. */
    private static final double WEAK = 0.1;

    private final StateMatrixElements matrixElements;

    ColourFlows(StateMatrixElements matrixElements) {
        this.matrixElements = matrixElements;
    }

    /** Also counts the weak flows. */
    PartonState redraw(PartonState state, Born born, UniformRandomProvider random, Spectra counts) {
        List<PartonState> flows = new ArrayList<>();
        relink(state, 0, flows);
        double[] terms = flows.stream()
                .mapToDouble(flow -> matrixElements.leadingColour(flow, born))
                .toArray();
        double total = 0;
        for (double term : terms) {
            total += term;
        }
        counts.weakSeen += matrixElements.leadingColour(state, born) < WEAK * total ? 1 : 0;
        PartonState chosen = state;
        double left = random.nextDouble() * total;
        for (int n = 0; n < terms.length; n++) {
            counts.weakExpected += terms[n] < WEAK * total ? terms[n] / total : 0;
            chosen = left >= 0 && terms[n] > 0 ? flows.get(n) : chosen;
            left -= terms[n];
        }
        return chosen;
    }

    /** Collects every way to permute the colour neighbours of the partons from this slot on, with no singlet gluon. */
    private static void relink(PartonState state, int slot, List<PartonState> flows) {
        if (slot == state.size()) {
            flows.add(state);
        } else if (state.colourNeighbour(slot) == PartonState.NONE) {
            relink(state, slot + 1, flows);
        } else {
            for (int other = slot; other < state.size(); other++) {
                int neighbour = state.colourNeighbour(other);
                if (neighbour != PartonState.NONE && neighbour != slot) {
                    PartonState exchanged = new PartonState();
                    exchanged.copyFrom(state);
                    exchanged.link(other, state.colourNeighbour(slot));
                    exchanged.link(slot, neighbour);
                    relink(exchanged, slot + 1, flows);
                }
            }
        }
    }
}
