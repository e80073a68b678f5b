package org.sextant.validation.internal.uniqueness;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorFunction;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;

/** Compares a history with the path that the shower took. Owned by one thread. */
final class PathComparison {
    /** For scales, relative; for momenta, relative to the particle's energy. */
    static final double TOLERANCE = 1e-6;

    /** Resolutions that are this close, relatively, may change places by rounding. */
    private static final double TIE = 1e-9;

    private final StateMatch match = new StateMatch();
    private final SectorFunction showerSector = new SectorFunction();
    private final SectorFunction historySector = new SectorFunction();

    /** The largest relative difference in the pT of a step. Infinite if the steps differ in number, kind or pairing. */
    static double scaleDeviation(ShowerPath path, History history) {
        if (path.steps() != history.steps()) {
            return Double.POSITIVE_INFINITY;
        }
        double worst = 0;
        for (int i = 1; i <= path.steps(); i++) {
            if (path.kind(i) != history.kind(i) || path.isInsidePair(i) != history.isInsidePair(i)) {
                return Double.POSITIVE_INFINITY;
            }
            worst = Math.max(worst, Math.abs(Math.sqrt(history.pT2(i) / path.pT2(i)) - 1));
        }
        return worst;
    }

    /** How far the two Borns are apart; see {@link StateMatch#deviation}. */
    double bornDeviation(ShowerPath path, History history) {
        return match.deviation(path.state(0), history.state(0));
    }

    /**
     * Whether the history, going back from the event, leaves the path at a state that both still share, by another
     * clustering of the same resolution. A history that drifts away along the right clusterings is no tie.
     */
    boolean partsAtTie(ShowerPath path, History history, Born born) {
        for (int back = 0; back < Math.min(path.steps(), history.steps()); back++) {
            PartonState made = path.state(path.steps() - back);
            PartonState found = history.state(history.steps() - back);
            Branching taken = showerSector.of(made, born);
            Branching undone = historySector.of(found, born);
            if (taken == null || undone == null || !(match.deviation(made, found) <= TOLERANCE)) {
                return false;
            }
            if (!isSame(taken, undone)) {
                double ratio = Math.sqrt(undone.invariants.resolution2() / taken.invariants.resolution2());
                return Math.abs(ratio - 1) <= TIE;
            }
        }
        return false;
    }

    private boolean isSame(Branching taken, Branching undone) {
        return taken.kind() == undone.kind()
                && match.partner(taken.one) == undone.one
                && match.partner(taken.j) == undone.j
                && match.partner(taken.two) == undone.two;
    }
}
