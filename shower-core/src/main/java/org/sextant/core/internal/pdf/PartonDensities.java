package org.sextant.core.internal.pdf;

/**
 * One member of a set of the proton's parton densities. Implementations are immutable, may be shared by threads, and
 * allocate nothing per call.
 */
public interface PartonDensities {
    /** The length of the array that {@link #xfAll} fills. */
    int PARTONS = 11;

    /** The place of a parton in that array: from anti-b at 0 to b at 10, with the gluon in the middle. */
    static int index(int id) {
        return id == 21 ? 5 : id + 5;
    }

    /** The set's name, followed by {@code /member} unless that is 0. */
    String name();

    /** The densities of the beam on side 0 or 1. They are these, unless the beams have a set each. */
    default PartonDensities ofBeam(int side) {
        return this;
    }

    /** The member's LHAPDF id, or 0 if its set states none. */
    default int id() {
        return 0;
    }

    /**
     * x times the density, as the set gives it: it can be negative, and is 0 for a flavour that the set lacks.
     *
     * @param id a PDG code
     * @param x in (0, 1]
     * @param q2 the squared factorisation scale, in GeV^2
     */
    double xf(int id, double x, double q2);

    /** The same as {@link #xf} for the gluon and five quark flavours at once, ordered by {@link #index}. */
    void xfAll(double x, double q2, double[] xf);

    /** The set's own strong coupling. */
    double alphaS(double q2);

    /** Whether {@link #alphaS} can be called. A set may give its coupling in a form that is not supported. */
    default boolean hasCoupling() {
        return true;
    }

    /** The scale in GeV at which the set turns on charm (4) or bottom (5). */
    double threshold(int quark);
}
