package org.sextant.core.internal.shower;

import org.sextant.core.internal.kinematics.BranchingKind;

/** Is told of each branching that a shower carries out. */
@FunctionalInterface
public interface BranchingListener {
    void branched(BranchingKind kind, double pT2);
}
