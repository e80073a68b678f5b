package org.sextant.core.internal.shower;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;

/** A rule from outside the shower that forbids some branchings. The evolution goes on from a vetoed one's scale. */
public interface BranchingVeto {
    /** Decides on a branching, given the state that it would make. It must change nothing. */
    boolean vetoes(Branching branching, PartonState after);
}
