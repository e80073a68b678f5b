package org.sextant.core.internal.sector;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.testing.Channel;
import org.sextant.core.testing.Process;
import org.sextant.core.testing.States;

/** The veto's short cuts along a shower never change the answer of the whole search. */
class SectorVetoTest {
    private static final int SHOWERS = 40;
    private static final int BRANCHINGS = 9;

    private final UniformRandomProvider random = States.random(0);
    private final SectorVeto veto = new SectorVeto();
    private final SectorFunction whole = new SectorFunction();
    private int accepted;
    private int refusedUnbuilt;

    @ParameterizedTest
    @EnumSource
    void everyAnswerIsThatOfTheSectorFunction(Process process) {
        for (int n = 0; n < SHOWERS; n++) {
            PartonState state = process.randomState(States.MASSIVE, random);
            veto.start();
            for (int made = 0; made < BRANCHINGS; made++) {
                state = afterOneMore(state, process.born);
            }
        }
        assertTrue(accepted > 200, () -> accepted + " accepted");
        assertEquals(process.born.gluonFusion(), refusedUnbuilt == 0, () -> refusedUnbuilt + " refused unbuilt");
    }

    /** Tries a point of every channel, and goes on with one of those that are accepted, if there is any. */
    private PartonState afterOneMore(PartonState state, Born born) {
        List<Branching> kept = new ArrayList<>();
        for (Channel channel : Channel.allOf(state)) {
            States.randomPoint(state, channel, States.MASSIVE, random)
                    .filter(b -> isAccepted(state, b, States.branched(state, b, random), born))
                    .ifPresent(kept::add);
        }
        if (kept.isEmpty()) {
            return state;
        }
        Branching chosen = kept.get(random.nextInt(kept.size()));
        PartonState next = States.branched(state, chosen, random);
        if (!isAccepted(state, chosen, next, born)) {
            return state; // at this other azimuth
        }
        veto.advance(chosen);
        return next;
    }

    private boolean isAccepted(PartonState parent, Branching b, PartonState daughter, Born born) {
        Branching sector = whole.of(daughter, born);
        boolean expected = sector != null && sector.isSameAs(b);
        if (veto.refusesUnbuilt(b, parent, born)) {
            refusedUnbuilt++;
            assertFalse(expected, () -> b.kind() + " is refused unbuilt");
        }
        assertEquals(expected, veto.accepts(b, daughter, born), b.kind()::name);
        accepted += expected ? 1 : 0;
        return expected;
    }
}
