package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/** What a branching does to flavours, masses and colour links, and the inverse. */
public final class ColourMap {
    private ColourMap() {}

    /** Appends j, whose slot it records in the branching, and gives the daughters their flavours and links. */
    static void branch(PartonState state, Branching b) {
        int j = state.add(b.emittedId, b.invariants.mjSq);
        b.j = j;
        state.setEmitted(j, emitter(b));
        state.setBranched(b.one);
        state.setBranched(b.two);
        switch (b.kind().change) {
            case EMISSION -> {
                state.link(b.colourFromOne ? b.one : b.two, j);
                state.link(j, b.colourFromOne ? b.two : b.one);
            }
            case QUARK_FROM_GLUON -> {
                state.setFlavour(b.one, Pdg.GLUON, 0);
                if (b.emittedId > 0) {
                    state.link(j, b.one);
                } else {
                    state.link(b.one, j);
                }
            }
            case SPLITTING, GLUON_FROM_QUARK -> splitGluon(state, b.kind().splitsSecond() ? b.two : b.one, j);
        }
    }

    /** A gluon comes from both ends of its antenna. The record names the nearer, but never a decaying resonance. */
    private static int emitter(Branching b) {
        BranchingKind kind = b.kind();
        if (kind.change != BranchingKind.Change.EMISSION) {
            return kind.splitsSecond() ? b.two : b.one;
        }
        return kind.geometry != BranchingKind.Geometry.RF && b.invariants.s1j < b.invariants.sj2 ? b.one : b.two;
    }

    /** Gives the parents their flavours and links, and removes j. This moves the last particle to j's slot. */
    public static void cluster(PartonState state, Branching b) {
        giveParentsFlavours(state, b);
        state.remove(b.j);
    }

    /** The first half of {@link #cluster}: j stays in its slot, with nothing linked to it. */
    static void giveParentsFlavours(PartonState state, Branching b) {
        state.setBranched(b.one);
        state.setBranched(b.two);
        switch (b.kind().change) {
            case EMISSION -> state.link(state.anticolourNeighbour(b.j), state.colourNeighbour(b.j));
            case QUARK_FROM_GLUON -> {
                state.setFlavour(b.one, -b.emittedId, 0);
                if (b.emittedId > 0) {
                    state.dropAnticolour(b.one);
                } else {
                    state.dropColour(b.one);
                }
            }
            case SPLITTING, GLUON_FROM_QUARK -> joinPair(state, b.kind().splitsSecond() ? b.two : b.one, b.j);
        }
    }

    /** The quark or antiquark j takes one of the gluon's links, and its partner, in the gluon's slot, the other. */
    private static void splitGluon(PartonState state, int gluon, int j) {
        if (state.id(j) > 0) {
            state.link(j, state.colourNeighbour(gluon));
            state.dropColour(gluon);
        } else {
            state.link(state.anticolourNeighbour(gluon), j);
            state.dropAnticolour(gluon);
        }
        if (PartonState.isIncoming(gluon)) {
            state.setFlavour(gluon, state.id(j), 0);
        } else {
            state.setFlavour(gluon, -state.id(j), state.mass2(j));
        }
    }

    private static void joinPair(PartonState state, int partner, int j) {
        if (state.id(j) > 0) {
            state.link(partner, state.colourNeighbour(j));
        } else {
            state.link(state.anticolourNeighbour(j), partner);
        }
        state.setFlavour(partner, Pdg.GLUON, 0);
    }
}
