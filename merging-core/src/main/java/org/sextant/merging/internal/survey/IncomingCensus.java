package org.sextant.merging.internal.survey;

import org.sextant.core.internal.event.Beam;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.state.PartonState;

/** What enters the collisions of some events from each side. Filled on one thread, then added to the file's. */
public final class IncomingCensus {
    private static final int UNSEEN = 0;

    /** Stands for partons, and for particles of more than one kind. */
    private static final int VARIOUS = Integer.MIN_VALUE;

    private final int[] ids = {UNSEEN, UNSEEN};

    void add(PartonState hard) {
        for (int side = 0; side < ids.length; side++) {
            add(side, hard.isColoured(side) ? VARIOUS : hard.id(side));
        }
    }

    void add(IncomingCensus other) {
        for (int side = 0; side < ids.length; side++) {
            add(side, other.ids[side]);
        }
    }

    private void add(int side, int id) {
        if (id != UNSEEN) {
            ids[side] = ids[side] == UNSEEN || ids[side] == id ? id : VARIOUS;
        }
    }

    /**
     * The beams as the process sees them. A beam that always gives up the same colourless particle, as protons do in
     * photon fusion, counts as a beam of that particle.
     */
    public Beams colliding(Beams beams) {
        return new Beams(colliding(ids[0], beams.a()), colliding(ids[1], beams.b()));
    }

    /** Whether partons come in from a side, or particles of more than one kind. */
    public boolean hasPartons(int side) {
        return ids[side] == VARIOUS;
    }

    private static Beam colliding(int id, Beam beam) {
        return id == UNSEEN || id == VARIOUS ? beam : new Beam(id, beam.energy());
    }
}
