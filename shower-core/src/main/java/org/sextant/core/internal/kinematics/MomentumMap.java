package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.state.PartonState;

/**
 * The momenta of one geometry's branchings, and their exact inverse. Both methods read one state and write into a copy
 * of it that already has the new flavours and masses.
 */
interface MomentumMap {
    void branch(PartonState parents, Branching b, Azimuth azimuth, PartonState daughters);

    void cluster(PartonState daughters, Branching b, PartonState parents);
}
