package org.sextant.core.internal.kinematics;

import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.state.PartonState;

/**
 * One branching of a state, or the clustering that undoes it. Daughters 1 and 2 keep their parents' slots. Mutable, to
 * be reused.
 */
public final class Branching {
    public final Invariants invariants = new Invariants();

    /** The slots of partons 1, j and 2. */
    public int one;

    public int j;
    public int two;

    /** The PDG code of j. */
    public int emittedId;

    /** Whether the antenna's colour runs from parton 1 to parton 2. Only a branching needs it. */
    public boolean colourFromOne;

    public BranchingKind kind() {
        return invariants.kind;
    }

    /** Whether a slot is that of 1, j or 2. */
    public boolean moves(int slot) {
        return slot == one || slot == j || slot == two;
    }

    /** Whether j is a gluon, or a quark of one of the first so many flavours. */
    public boolean makesOneOf(int flavours) {
        return emittedId == Pdg.GLUON || Math.abs(emittedId) <= flavours;
    }

    /** Makes this the clustering of the given partons of a state. */
    public Branching setClustering(PartonState state, BranchingKind kind, int slot1, int slotJ, int slot2) {
        one = slot1;
        j = slotJ;
        two = slot2;
        emittedId = state.id(j);
        invariants
                .of(kind, state.mass2(one), state.mass2(j), state.mass2(two))
                .fromDaughters(state.invariant(one, j), state.invariant(j, two), state.invariant(one, two));
        return this;
    }

    /** Whether both are of one kind and involve the same partons in the same roles. */
    public boolean isSameAs(Branching other) {
        return j == other.j && one == other.one && two == other.two && kind() == other.kind();
    }
}
