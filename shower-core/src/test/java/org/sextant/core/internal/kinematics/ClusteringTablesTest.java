package org.sextant.core.internal.kinematics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sextant.core.testing.KernelTables.TOLERANCE;

import java.util.EnumSet;
import java.util.Set;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.AntennaType;
import org.sextant.core.testing.KernelTables;
import org.sextant.core.testing.States;

/** Compares the momentum maps with the output of Vincia. */
class ClusteringTablesTest {
    @ParameterizedTest
    @EnumSource
    void everyClusteringAgrees(KernelTables tables) {
        Set<AntennaType> seen = EnumSet.noneOf(AntennaType.class);
        for (ClusteringCase c : ClusteringCase.read(tables)) {
            seen.add(c.type);
            assertEquals(0, c.deviationFromParents(c.cluster(c.daughters)), TOLERANCE, c::toString);
        }
        assertEquals(EnumSet.allOf(AntennaType.class), seen);
    }

    @ParameterizedTest
    @EnumSource
    void branchingTheParentsGivesTheInvariantsAndClustersBack(KernelTables tables) {
        UniformRandomProvider random = States.random(0);
        for (ClusteringCase c : ClusteringCase.read(tables)) {
            PartonState branched = c.branch(new Azimuth().draw(random));
            Branching b = c.branching;
            assertEquals(1, branched.invariant(b.one, b.j) / b.invariants.s1j, TOLERANCE, c::toString);
            assertEquals(1, branched.invariant(b.j, b.two) / b.invariants.sj2, TOLERANCE, c::toString);
            assertEquals(1, branched.invariant(b.one, b.two) / b.invariants.s12, TOLERANCE, c::toString);
            assertEquals(0, c.deviationFromParents(c.cluster(branched)), TOLERANCE, c::toString);
        }
    }
}
