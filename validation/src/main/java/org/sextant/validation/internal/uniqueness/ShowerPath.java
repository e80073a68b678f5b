package org.sextant.validation.internal.uniqueness;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;

/** The states through which the shower took one system, numbered as in a {@link History}. Reused by one thread. */
final class ShowerPath {
    /** A state, with the branching that made it. */
    private static final class Step {
        private final PartonState state = new PartonState();
        private BranchingKind kind = BranchingKind.FF_EMISSION;
        private double pT2;
        private boolean insidePair;
    }

    private final List<Step> path = new ArrayList<>(List.of(new Step()));
    private int steps;

    /** Showers a state in place, and keeps the path. */
    void follow(Shower shower, PartonState state, Born born, double start2) {
        steps = 0;
        path.get(0).state.copyFrom(state);
        shower.evolve(state, born, start2, (kind, pT2) -> {
            if (++steps == path.size()) {
                path.add(new Step());
            }
            Step step = path.get(steps);
            step.insidePair = shower.step().size() == 2 && !path.get(steps - 1).insidePair;
            step.state.copyFrom(step.insidePair ? shower.step().state(0) : shower.branched());
            step.kind = kind;
            step.pT2 = pT2;
        });
    }

    int steps() {
        return steps;
    }

    PartonState state(int i) {
        return path.get(i).state;
    }

    BranchingKind kind(int i) {
        return path.get(i).kind;
    }

    /** Whether state i was passed on the way through an unordered pair. */
    boolean isInsidePair(int i) {
        return path.get(i).insidePair;
    }

    double pT2(int i) {
        return path.get(i).pT2;
    }
}
