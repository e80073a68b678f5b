package org.sextant.core.internal.event;

/** The spin of a massive coloured particle, as far as it shapes the gluons that the particle radiates. */
public enum Spin {
    SCALAR(1),
    FERMION(2),
    VECTOR(3);

    /** The number of spin states, 2 s + 1. */
    public final int states;

    Spin(int states) {
        this.states = states;
    }

    /** A spin above one radiates with the eikonal alone, as a scalar does. */
    public static Spin ofStates(int states) {
        return states == FERMION.states ? FERMION : states == VECTOR.states ? VECTOR : SCALAR;
    }
}
