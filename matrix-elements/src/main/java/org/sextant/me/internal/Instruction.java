package org.sextant.me.internal;

/** What a {@link Tape} can do. Each step is the method of that name in {@link Kinematics} or one of the vertices. */
enum Instruction {
    MOMENTUM,
    FERMION_PROPAGATOR,
    VERTEX_MOMENTA,
    THREE_GLUONS,
    FOUR_GLUONS,
    TWO_GLUONS_AND_HIGGS,
    ANNIHILATION,
    SLASH_PLUS,
    SLASH_MINUS,
    MASS_TERM,
    IMAGE,
    SPINOR_PRODUCT,
    VECTOR_PRODUCT,
    AMPLITUDE_TERM,
    /** It multiplies the sum of a current's other terms, so it comes last. */
    GLUON_PROPAGATOR
}
