package org.sextant.core.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sextant.core.testing.States;

/** Boosts and products, on vectors with whole components. Tolerances are a few roundings. */
class FourVectorTest {
    @Test
    void boostIsTheLorentzTransformation() {
        FourVector moving = new FourVector().setOnShell(3, 0, 0, 16); // gamma = 5/4 and gamma v = 3/4
        FourVector p = new FourVector().setOnShell(4, 8, 8, 0);

        assertEquals(0, States.distance(new FourVector().set(26, 10, 14, 8), p.boostFromRestOf(moving, 4)), 1e-14);
        assertEquals(0, States.distance(new FourVector().set(20, 4, 4, 8), p.boostToRestOf(moving, 4)), 1e-14);
    }

    /** In Cartesian components this product would have no correct digit. */
    @Test
    void productOfForwardMomentaKeepsItsPrecision() {
        FourVector p = new FourVector().setOnShell(1e-5, 0, 5000, 0);
        FourVector q = new FourVector().setOnShell(-1e-5, 0, 5000, 0);

        assertEquals(2e-10, p.dot(q), 1e-24);
    }
}
