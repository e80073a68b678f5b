package org.sextant.core.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.state.PartonState;

/**
 * An event as the shower sees it: the hard system, number 0, and one system for each resonance with a coloured decay,
 * each after the system that holds its resonance. A decay is kept in its own rest frame, so it follows its resonance's
 * recoil without being touched. Mutable, and reused from event to event.
 */
public final class Systems {
    private final List<PartonState> states = new ArrayList<>();
    private int count;

    /** What left the beams before the collision, and is in no system; null for an ordinary event. */
    @Nullable
    BeamRemnants remnants;

    public int count() {
        return count;
    }

    public PartonState get(int system) {
        return states.get(system);
    }

    /** Makes this a copy of another event. It allocates nothing once it has held an event of that size. */
    public void copyFrom(Systems other) {
        clear();
        remnants = other.remnants;
        for (int system = 0; system < other.count; system++) {
            add(system > 0).copyFrom(other.get(system));
        }
    }

    void clear() {
        count = 0;
        remnants = null;
    }

    /** Appends an empty system. */
    PartonState add(boolean decay) {
        if (count == states.size()) {
            states.add(new PartonState());
        }
        PartonState state = states.get(count++);
        state.clear(decay);
        return state;
    }
}
