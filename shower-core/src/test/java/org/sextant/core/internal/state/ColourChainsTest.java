package org.sextant.core.internal.state;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sextant.core.internal.event.Pdg;

/** Counts on final states that are written chain by chain. A chain of gluons alone is closed. */
class ColourChainsTest {
    @ParameterizedTest
    @CsvSource({
        "2 21 21 -2, 1, 2, 0, 1, 1",
        "21 21 21, 0, 3, 1, 1, 1",
        "21 21 / 1 21 -1 / 21 21 21, 1, 6, 2, 3, 3",
        "2 -3 / 3 21 -2, 2, 1, 0, 1, 1",
        "2 -2 / 3 -3, 2, 0, 0, 2, 2",
        "2 -2 / 1 -1, 2, 0, 0, 2, 1",
        "1 -2 / 5 -6 / 3 -4 / 2 -5, 4, 0, 0, 2, 2"
    })
    void countsLinesLoopsAndPieces(String chains, int lines, int gluons, int loops, int pieces, int withWBosons) {
        ColourChains counted = new ColourChains().of(stateOf(chains));

        assertEquals(
                List.of(lines, gluons, loops, pieces),
                List.of(counted.quarkLines(), counted.gluons(), counted.loops(), counted.pieces()));
        assertEquals(withWBosons, counted.joinGenerations().pieces());
    }

    private static PartonState stateOf(String chains) {
        PartonState state = new PartonState();
        state.add(-11, 0);
        state.add(11, 0);
        for (String chain : chains.split(" / ")) {
            int first = state.size();
            for (String id : chain.split(" ")) {
                int slot = state.add(Integer.parseInt(id), 0);
                if (slot > first) {
                    state.link(slot - 1, slot);
                }
            }
            if (state.id(first) == Pdg.GLUON) {
                state.link(state.size() - 1, first);
            }
        }
        return state;
    }
}
