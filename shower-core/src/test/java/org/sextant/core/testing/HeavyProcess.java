package org.sextant.core.testing;

import org.sextant.core.internal.event.ColourRep;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.state.PartonState;

/** Borns with new coloured particles. Each borrows the momenta of a {@link Process} with tops. */
public enum HeavyProcess {
    EE_TRIPLETS(Process.EE_TOPS, new int[] {2, 3}),
    TRIPLET_PAIR(Process.TOP_PAIR, new int[] {2, 0, 1, 3}),
    OCTET_PAIR(Process.TOP_PAIR, new int[] {2, 0, 1, 3, 2}),
    OCTET_PAIR_FROM_QUARKS(Process.TOP_PAIR_FROM_QUARKS, new int[] {1, 2, 3, 0}),
    /** To a b quark and a new antitriplet, which has the mass of the W. */
    OCTET_DECAY(Process.TOP_DECAY, new int[] {2, 0, 3});

    private static final int TRIPLET_ID = 9_000_001;
    private static final int OCTET_ID = 9_000_002;

    public final Process like;
    private final int[] chain;

    HeavyProcess(Process like, int[] chain) {
        this.like = like;
        this.chain = chain.clone();
    }

    /** Turns the heavy particles of a Born state of {@link #like} into new ones of this spin, in place. */
    public PartonState convert(PartonState state, Spin spin) {
        for (int i = 0; i < state.size(); i++) {
            state.dropColour(i);
            state.dropAnticolour(i);
        }
        States.chain(state, chain);
        for (int i = 0; i < state.size(); i++) {
            if (state.mass2(i) > 50 * 50) {
                boolean colour = state.colourNeighbour(i) != PartonState.NONE;
                boolean octet = colour && state.anticolourNeighbour(i) != PartonState.NONE;
                state.setFlavour(i, octet ? OCTET_ID : colour ? TRIPLET_ID : -TRIPLET_ID, state.mass2(i));
                state.setColourRep(i, octet ? ColourRep.OCTET : colour ? ColourRep.TRIPLET : ColourRep.ANTITRIPLET);
                state.setHeavySpin(i, spin);
            }
        }
        return state;
    }
}
