package org.sextant.core.internal.correction;

import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;

/** The two branchings of a trial pair, with the states before, between and after them. It is a view of a search. */
public record UnorderedPair(
        PartonState parent, Branching first, PartonState between, Branching second, PartonState daughter) {}
