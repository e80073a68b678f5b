package org.sextant.core.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.testing.States;

/** Storage of particles. */
class PartonStateTest {
    @Test
    void largeStateIsCopiedWholeAndApart() {
        PartonState state = new PartonState();
        state.clear(true);
        state.setPolarised(true);
        for (int i = 0; i < 200; i++) {
            state.setHelicity(States.add(state, Pdg.GLUON, 0, i, 1, 0), i % 2 * 2 - 1);
        }

        PartonState copy = States.copy(state);
        state.setHelicity(199, -1);

        assertTrue(copy.isDecay() && copy.isPolarised());
        assertEquals(200, copy.size());
        for (int i = 0; i < 200; i++) {
            assertEquals(i, States.momentum(copy, i).x);
            assertEquals(i % 2 * 2 - 1, copy.helicity(i));
        }
    }

    @Test
    void momentumIsStoredOnItsShell() {
        PartonState state = new PartonState();
        int slot = state.add(Pdg.BOTTOM, 25);

        state.setMomentum(slot, new FourVector().set(10, 5.001, 3, 4));

        assertEquals(5, States.momentum(state, slot).minus);
    }
}
