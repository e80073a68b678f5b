package org.sextant.core.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.state.FourVector;
import org.sextant.core.internal.state.PartonState;

/** Compares the momenta of a system, once repaired, with those that the record gave. Reused by one thread. */
final class RepairGauge {
    private final List<FourVector> given = new ArrayList<>();
    private final FourVector repaired = new FourVector();
    private double largest;

    void clear() {
        largest = 0;
    }

    /** Where to put the record's momentum for a slot. */
    FourVector given(int slot) {
        while (given.size() <= slot) {
            given.add(new FourVector());
        }
        return given.get(slot);
    }

    /** The incoming slots count only if they stand for lines of the record. */
    void measure(PartonState state, boolean withIncoming) {
        for (int i = withIncoming ? 0 : PartonState.FIRST_FINAL; i < state.size(); i++) {
            state.momentum(i, repaired).add(-1, given.get(i));
            double transverse = Math.max(Math.abs(repaired.x), Math.abs(repaired.y));
            largest = Math.max(largest, Math.max(transverse, Math.max(Math.abs(repaired.z()), Math.abs(repaired.e()))));
        }
    }

    double largest() {
        return largest;
    }
}
