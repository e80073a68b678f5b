package org.sextant.merging.internal.correction;

import static org.sextant.core.internal.state.PartonState.NONE;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.correction.StateMatrixElements;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * Gives a state a colour flow in proportion to the flows' leading-colour matrix elements, as the corrected shower does.
 * A flow is not observable, but it decides the history, and MadGraph's colour tags do not follow these shares. Owned by
 * one thread.
 */
public final class ColourFlows {
    /** The number of flows grows as the factorial of the number of colour lines, so a state with more keeps its own. */
    public static final int MOST_LINES = 5;

    /** Is shown each flow of a state, with its matrix element. */
    @FunctionalInterface
    public interface Visitor {
        void visit(PartonState flow, double leadingColour);
    }

    private final StateMatrixElements[] sources;
    private final PartonState flow = new PartonState();
    private final PartonState chosen = new PartonState();
    private final Visitor chooser = this::choose;
    private double total;
    private double uniform;

    ColourFlows(List<StateMatrixElements> sources) {
        this.sources = sources.toArray(StateMatrixElements[]::new);
    }

    /** Changes the state's flow. Returns false, and leaves it alone, if it has no matrix element or too many flows. */
    public boolean redraw(PartonState state, Born born, UniformRandomProvider random) {
        int lines = 0;
        for (int i = 0; i < state.size(); i++) {
            lines += state.colourNeighbour(i) == NONE ? 0 : 1;
        }
        if (lines <= 1 || lines > MOST_LINES) {
            return lines <= 1;
        }
        total = 0;
        uniform = random.nextDouble();
        forEachFlow(state, born, chooser);
        if (total > 0) {
            state.copyFrom(chosen);
        }
        return total > 0;
    }

    /** Visits every way to permute the partons' colour neighbours that leaves no gluon a singlet. */
    public void forEachFlow(PartonState state, Born born, Visitor visitor) {
        flow.copyFrom(state);
        relink(0, born, visitor);
    }

    /** The matrix element of a state's own flow, from the first source that has it, or NaN. */
    public double leadingColour(PartonState state, Born born) {
        double term = Double.NaN;
        for (int n = 0; n < sources.length && Double.isNaN(term); n++) {
            term = sources[n].leadingColour(state, born);
        }
        return term;
    }

    /** The full colour sum over the sum of all flows' terms, from the first source that has it, or NaN. */
    public double fullColourFactor(PartonState state, Born born) {
        double factor = Double.NaN;
        for (int n = 0; n < sources.length && Double.isNaN(factor); n++) {
            factor = sources[n].fullColourFactor(state, born);
        }
        return factor;
    }

    /** Each flow replaces the choice so far with its share of the sum so far. What is left of the number is reused. */
    private void choose(PartonState candidate, double term) {
        if (term > 0) {
            total += term;
            double share = term / total;
            if (uniform < share || share == 1) {
                chosen.copyFrom(candidate);
                uniform /= share;
            } else {
                uniform = (uniform - share) / (1 - share);
            }
        }
    }

    private void relink(int slot, Born born, Visitor visitor) {
        if (slot == flow.size()) {
            visitor.visit(flow, leadingColour(flow, born));
        } else if (flow.colourNeighbour(slot) == NONE) {
            relink(slot + 1, born, visitor);
        } else {
            for (int other = slot; other < flow.size(); other++) {
                if (flow.colourNeighbour(other) != NONE && flow.colourNeighbour(other) != slot) {
                    exchange(slot, other);
                    relink(slot + 1, born, visitor);
                    exchange(slot, other);
                }
            }
        }
    }

    private void exchange(int i, int k) {
        int neighbour = flow.colourNeighbour(i);
        flow.link(i, flow.colourNeighbour(k));
        flow.link(k, neighbour);
    }
}
