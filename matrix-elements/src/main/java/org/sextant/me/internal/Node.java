package org.sextant.me.internal;

import java.util.ArrayList;
import java.util.List;

/** A value in the graph of a calculation: a current, a momentum or an amplitude. It is the sum of its terms. */
final class Node {
    /** A value that is known to vanish. */
    static final Node ZERO = given(0);

    private static final Node UNUSED = given(0);
    private static final int UNPLACED = Integer.MIN_VALUE;

    /** One step, with its inputs. */
    record Term(Instruction step, Node a, Node b, Node c) {}

    /** The number of doubles that it takes. */
    final int size;

    final List<Term> terms = new ArrayList<>(2);

    /** Where it is in the workspace. */
    int slot = UNPLACED;

    /** The length of the longest chain of values that it needs. */
    int depth;

    Node(int size) {
        this.size = size;
    }

    /** A value that is loaded into a fixed slot, or a whole number that a step takes in place of a slot. */
    static Node given(int slot) {
        Node node = new Node(0);
        node.slot = slot;
        return node;
    }

    boolean isPlaced() {
        return slot != UNPLACED;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isZero() {
        return this == ZERO;
    }

    Node add(Instruction step, Node a) {
        return add(step, a, UNUSED, UNUSED);
    }

    Node add(Instruction step, Node a, Node b) {
        return add(step, a, b, UNUSED);
    }

    /** Adds a term, unless one of its inputs vanishes. */
    Node add(Instruction step, Node a, Node b, Node c) {
        if (!a.isZero() && !b.isZero() && !c.isZero()) {
            terms.add(new Term(step, a, b, c));
            depth = Math.max(depth, 1 + Math.max(a.depth, Math.max(b.depth, c.depth)));
        }
        return this;
    }

    Node orZero() {
        return terms.isEmpty() ? ZERO : this;
    }
}
