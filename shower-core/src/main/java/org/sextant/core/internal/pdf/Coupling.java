package org.sextant.core.internal.pdf;

/** The strong coupling that comes with a set. */
@FunctionalInterface
interface Coupling {
    /** alpha_s at a squared scale in GeV^2, which must not be negative. */
    double alphaS(double q2);

    /** False if {@link #alphaS} can only say that the set's form of it is not supported. */
    default boolean isSupported() {
        return true;
    }
}
