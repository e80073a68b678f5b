package org.sextant.core.internal.trial;

import org.sextant.core.internal.kinematics.Branching;

/** A trial branching, with the overestimate from which it was drawn. Mutable, to be reused. */
public final class Trial {
    public final Branching branching = new Branching();

    /** The squared evolution scale. */
    public double pT2;

    /** Which parents are gluons. */
    public boolean gluon1;

    public boolean gluon2;

    /** Which parents are colour octets. */
    public boolean octet1;

    public boolean octet2;

    /** The sum of the trial functions at this point, with their colour factor: a bound on C times the antenna. */
    public double overestimate;

    /** The bound on alpha_s. */
    public double alphaS;

    /** The coupling is at least this share of that bound. */
    public double leastCouplingShare;
}
