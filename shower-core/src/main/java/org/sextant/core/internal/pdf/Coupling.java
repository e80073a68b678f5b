package org.sextant.core.internal.pdf;

/** The strong coupling that comes with a set. */
@FunctionalInterface
interface Coupling {
    /** alpha_s at a squared scale in GeV^2, which must not be negative. */
    double alphaS(double q2);
}
