package org.sextant.core.internal.sector;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;

/**
 * The sector veto along one shower. Its answer is always that of {@link SectorFunction#of}, at less cost. A branching
 * moves three partons, so every clustering of three others has the resolution that it had. The veto keeps a floor under
 * those, and looks at them again only for a trial above it. That saves 6% of a shower of W events. Owned by one thread.
 */
public final class SectorVeto {
    /** Far more than the rounding in a resolution, be it after an II recoil. */
    private static final double MARGIN = 1.001;

    private final SectorFunction sector = new SectorFunction();

    /** No clustering of the parent state, allowed or not, has a lesser resolution. */
    private double floor;

    /** The same for the state that was last accepted. */
    private double daughterFloor;

    /** Starts on a parent of which nothing is known. */
    public void start() {
        floor = 0;
    }

    /** Makes the state that was last accepted the parent. */
    public void advance() {
        floor = daughterFloor;
    }

    /** The cheap part of {@link #accepts}, which finds most of the emissions that it refuses. */
    public static boolean losesToNeighbour(Branching b, PartonState state) {
        return SectorFunction.hasGluonBelow(b.invariants.resolution2() / MARGIN, b, state);
    }

    /** Whether a branching of the parent, already carried out, is the sector of the state that it made. */
    public boolean accepts(Branching b, PartonState state, Born born) {
        if (losesToNeighbour(b, state)) {
            return false;
        }
        double ceiling = MARGIN * b.invariants.resolution2();
        boolean onlyMoved = MARGIN * ceiling < floor && state.size() <= Long.SIZE;
        long moved = onlyMoved ? (1L << b.one) | (1L << b.j) | (1L << b.two) : SectorFunction.ALL;
        Branching least = sector.below(ceiling, moved, state, born);
        daughterFloor = Math.min(sector.floor(), ceiling);
        return least != null && least.isSameAs(b);
    }
}
