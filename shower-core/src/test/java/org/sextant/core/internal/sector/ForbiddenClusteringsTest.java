package org.sextant.core.internal.sector;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import it.unimi.dsi.fastutil.ints.IntImmutableList;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** In each state here the least resolved clustering would lead to a state that the process does not have. */
class ForbiddenClusteringsTest {
    private static final int G = Pdg.GLUON;

    /** Allows any number of quark lines, and up to two colour-singlet pieces. */
    private static final Born ANYTHING = new Born(0, IntImmutableList.of(), 0, 2, 0, false);

    private final PartonState state = new PartonState();

    @Test
    void quarkPairWithAGluonNeverBecomesTwoGluons() {
        incoming(-11, 11);
        int quark = add(2, 20, 1, 0);
        int antiquark = add(-2, 25, -1, 0);
        int gluon = add(G, -45, 0, 0);
        States.chain(state, quark, gluon, antiquark);

        assertEquals(BranchingKind.FF_SPLITTING, sector(ANYTHING).kind());
        assertEquals(gluon, sector(Process.EE_JETS.born).j);
    }

    @Test
    void higgsIsNeverMadeFromAQuarkPair() {
        incoming(2, G);
        int quark = add(2, 2, 0, -50);
        States.add(state, Pdg.HIGGS, 125 * 125, -2, 0, 0);
        States.chain(state, quark, 1, 0);

        assertEquals(BranchingKind.II_QUARK_FROM_GLUON, sector(ANYTHING).kind());
        assertEquals(
                BranchingKind.II_GLUON_FROM_QUARK,
                sector(Process.GLUON_FUSION.born).kind());
    }

    @Test
    void higgsKeepsTheGluonOfQuarkAnnihilation() {
        incoming(2, -2);
        int gluon = add(G, 10, 0, 0);
        States.add(state, Pdg.HIGGS, 125 * 125, -10, 0, 0);
        States.chain(state, 1, gluon, 0);

        assertEquals(gluon, sector(ANYTHING).j);
        assertNull(find(Process.GLUON_FUSION.born));
    }

    @Test
    void noTopBecomesIncoming() {
        incoming(G, G);
        int top = States.add(state, Pdg.TOP, 173 * 173, 1, 0, 3000);
        int antitop = States.add(state, -Pdg.TOP, 173 * 173, -300, 0, 0);
        int gluon = add(G, 299, 0, 0);
        States.chain(state, top, 0, gluon, 1, antitop);

        assertEquals(gluon, sector(Process.TOP_PAIR.born).j);
    }

    @Test
    void namedBottomPairStays() {
        incoming(-11, 11);
        int bottom = add(5, 20, 1, 0);
        int antibottom = add(-5, 25, -1, 0);
        States.chain(state, bottom, add(-2, -20, 20, 0));
        States.chain(state, add(2, -25, -20, 0), antibottom);

        assertEquals(5, Math.abs(sector(Process.EE_JETS.born).emittedId));
        assertEquals(2, Math.abs(sector(Process.EE_BOTTOMS.born).emittedId));
    }

    @Test
    void charmAnnihilationToAWHasNoClustering() {
        incoming(4, -4);
        States.add(state, Pdg.W, 80.4 * 80.4, -30, -30, 0);
        States.chain(state, 1, add(-2, 30, 0, 10));
        States.chain(state, add(1, 0, 30, -10), 0);

        assertNull(find(new Born(0, IntImmutableList.of(), 1, 1, 1, false)));
    }

    /** Joining the collinear u pair would leave the s pair and the gluon as a singlet apart from the d pair. */
    @Test
    void noColourSingletPieceSplitsOff() {
        incoming(-11, 11);
        int up = add(2, 20, 0.1, 0);
        int antiup = add(-2, 25, -0.1, 0);
        States.chain(state, up, add(-3, -20, 20, 0));
        States.chain(state, add(3, -25, -20, 0), antiup);
        States.chain(state, add(2, 0, 20, 30), add(-1, 0, -20, 30));
        States.chain(state, add(1, 0, 20, -30), add(-2, 0, -20, -30));

        assertEquals(up + antiup, sector(ANYTHING).one + sector(ANYTHING).j);
        assertNotEquals(up + antiup, sector(Process.EE_JETS.born).one + sector(Process.EE_JETS.born).j);
    }

    /** Joining any pair leaves two lines that each change generation, as only a gluon exchange can make them. */
    @Test
    void twoSingletsNeverBecomeAGluonExchange() {
        incoming(-11, 11);
        States.chain(state, add(2, 20, 1, 0), add(-4, -20, 20, 0));
        States.chain(state, add(4, -25, -20, 0), add(-5, 0, 20, 30));
        States.chain(state, add(5, 0, -20, -30), add(-2, 25, -1, 0));

        assertEquals(2, Math.abs(sector(Process.EE_JETS.born).emittedId));
        assertNull(find(new Born(4, IntImmutableList.of(), 2, 2, 0, false)));
    }

    /** Joining the collinear b pair leaves a u line and a d line, which only two W bosons can connect. */
    @Test
    void twoWBosonsJoinTheFlavoursOfAGeneration() {
        incoming(-11, 11);
        States.chain(state, add(5, 20, 0.1, 0), add(-2, -20, 20, 0));
        States.chain(state, add(2, -25, -20, 0), add(-5, 25, -0.1, 0));
        States.chain(state, add(5, 0, 20, 30), add(-1, 0, -20, 30));
        States.chain(state, add(1, 0, 20, -30), add(-5, 0, -20, -30));

        assertTrue(resolution2(2) < 1);
        assertTrue(resolution2(1) > 1);
    }

    private double resolution2(int wBosons) {
        return sector(new Born(0, IntImmutableList.of(), 1, 1, wBosons, false))
                .invariants
                .resolution2();
    }

    private void incoming(int first, int second) {
        state.clear(false);
        state.add(first, 0);
        state.add(second, 0);
    }

    private int add(int id, double px, double py, double pz) {
        return States.add(state, id, 0, px, py, pz);
    }

    private Branching sector(Born born) {
        return requireNonNull(find(born));
    }

    /** Gives the incoming particles the momenta that balance the final ones, and finds the sector. */
    private @Nullable Branching find(Born born) {
        FourVector total = new FourVector();
        for (int i = PartonState.FIRST_FINAL; i < state.size(); i++) {
            total.add(1, States.momentum(state, i));
        }
        state.setMomentum(0, new FourVector().set(total.plus, 0, 0, 0));
        state.setMomentum(1, new FourVector().set(0, total.minus, 0, 0));
        return new SectorFunction().of(state, born);
    }
}
