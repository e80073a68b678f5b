package org.sextant.core.internal.sector;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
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

    /** The gluon that the last branching emitted, or {@link PartonState#NONE}, and its resolution. */
    private int lastGluon = PartonState.NONE;

    private double lastResolution2;

    /** Starts on a parent of which nothing is known. */
    public void start() {
        floor = 0;
        lastGluon = PartonState.NONE;
    }

    /** Makes the state that was last accepted the parent. The branching is the one that made it. */
    public void advance(Branching b) {
        floor = daughterFloor;
        lastGluon = b.kind().change == BranchingKind.Change.EMISSION ? b.j : PartonState.NONE;
        lastResolution2 = b.invariants.resolution2();
    }

    /**
     * Whether a branching is sure to be refused, before it is carried out. A change of flavour is resolved better than
     * its pT says, so it often loses to the last gluon, which keeps its resolution if its neighbours stay as they are.
     */
    public boolean refusesUnbuilt(Branching b, PartonState parent, Born born) {
        return b.kind().change != BranchingKind.Change.EMISSION
                && lastGluon != PartonState.NONE
                && !born.gluonFusion() // which may need that gluon
                && b.invariants.resolution2() > MARGIN * lastResolution2
                && !isParent(b, lastGluon)
                && !isParent(b, parent.colourNeighbour(lastGluon))
                && !isParent(b, parent.anticolourNeighbour(lastGluon));
    }

    private static boolean isParent(Branching b, int slot) {
        return slot == b.one || slot == b.two;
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
        Branching least = sector.below(ceiling, b.invariants.resolution2() / MARGIN, moved, state, born);
        daughterFloor = Math.min(sector.floor(), ceiling);
        return least != null && least.isSameAs(b);
    }
}
