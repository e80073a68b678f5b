package org.sextant.me.internal;

/**
 * The layout of the workspace, an array of doubles with the real part of each number before its imaginary part.
 *
 * <ul>
 *   <li>A vector is complex, with the components V0 + V3, V0 - V3, V1 + i V2 and V1 - i V2.
 *   <li>A momentum is real: p0 + p3, p0 - p3, p1, p2, and then 1 / p^2.
 *   <li>A Weyl spinor is a row of two complex numbers. A Dirac spinor is its two blocks, minus and plus. An antiquark's
 *       is charge-conjugated, so that it takes the same steps as a quark's.
 * </ul>
 */
final class Slots {
    static final int COMPLEX = 2;
    static final int SPINOR = 4;
    static final int VECTOR = 8;
    static final int MOMENTUM = 5;

    private static final int STATES = 4;
    private static final int BOSON_STATES = Structure.MAX_LINES * 2 * STATES;
    private static final int BOSONS = Legs.MAX_LEGS * STATES * VECTOR;
    private static final int COUPLINGS = BOSONS + BOSON_STATES * VECTOR;

    /** Holds the complex number 1. */
    static final int ONE = COUPLINGS + BOSON_STATES * 2 * COMPLEX;

    /** The slots from here on belong to the plan. */
    static final int FIRST_FREE = ONE + COMPLEX;

    private Slots() {}

    /** The polarisation vector or Dirac spinor of a leg. */
    static int external(int leg, int state) {
        return (leg * STATES + state) * VECTOR;
    }

    static int spinor(int leg, int state, int block) {
        return external(leg, state) + block * SPINOR;
    }

    /** The boson's vector. Only that of massive leptons depends on the vertex, since it has the couplings in it. */
    static int boson(Boson boson, int line, int chirality, int state) {
        return BOSONS + (boson == Boson.MASSIVE_LEPTONS ? index(line, chirality, state) : state) * VECTOR;
    }

    /** The factor that goes with the boson's vector. Its conjugate follows it. */
    static int coupling(int line, int chirality, int state) {
        return COUPLINGS + index(line, chirality, state) * 2 * COMPLEX;
    }

    private static int index(int line, int chirality, int state) {
        return (2 * line + chirality) * STATES + state;
    }
}
