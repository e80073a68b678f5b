package org.sextant.core.internal.sector;

import static org.sextant.core.internal.state.PartonState.isIncoming;

import java.util.Arrays;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.state.PartonState;

/**
 * The splittings that a state's final quarks can undo, with a floor under the resolutions of each quark's. Carried
 * along a history, the floors spare the search most pairs, so a step costs in proportion to the number of partons, and
 * not to its square.
 */
final class QuarkPairs {
    /** Far more than the rounding in a resolution, be it after an II recoil. */
    private static final double MARGIN = 1.001;

    private final Branching scratch = new Branching();

    /** By the slot of j; 0 if nothing is known. */
    private double[] floors = new double[64];

    /** Whether two final particles, of which j is a quark, can come from a gluon. */
    static boolean arePair(PartonState state, int j, int partner) {
        return state.id(partner) == -state.id(j) && state.neighbourOfQuark(j) != partner;
    }

    /** Makes a branching the clustering of a pair, with j's neighbour as the spectator. */
    static Branching clustering(PartonState state, int j, int partner, Branching into) {
        int spectator = state.neighbourOfQuark(j);
        if (isIncoming(spectator)) {
            BranchingKind kind = state.isDecay() ? BranchingKind.RF_SPLITTING : BranchingKind.IF_SPLITTING;
            return into.setClustering(state, kind, spectator, j, partner);
        }
        return into.setClustering(state, BranchingKind.FF_SPLITTING, partner, j, spectator);
    }

    /** Whether a splitting with this j may be at or below a resolution. */
    boolean mayReach(int j, double resolution2) {
        return floors[j] <= MARGIN * resolution2;
    }

    double floor(int j) {
        return floors[j];
    }

    void setFloor(int j, double resolution2) {
        if (j >= floors.length) {
            floors = Arrays.copyOf(floors, 2 * j);
        }
        floors[j] = resolution2;
    }

    /** Carries a quark's floor over to the state that a clustering has left. Slot j holds another particle now. */
    void carryOver(PartonState state, int quark, Branching undone) {
        if (undone.moves(quark) || undone.moves(state.neighbourOfQuark(quark))) {
            floors[quark] = 0;
            return;
        }
        lower(state, quark, undone.one);
        lower(state, quark, undone.j);
        lower(state, quark, undone.two);
    }

    private void lower(PartonState state, int j, int partner) {
        if (!isIncoming(partner) && partner < state.size() && arePair(state, j, partner)) {
            floors[j] = Math.min(
                    floors[j], clustering(state, j, partner, scratch).invariants.resolution2());
        }
    }
}
