package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * The trial generators of one pair of colour neighbours. Pooled, and attached to a new pair after each branching.
 *
 * <p>With x and y the two off-shellnesses over s, and A the antenna function times the parents' invariant, every
 * geometry's branching probability (eqs. 2.30 and 2.58) has the form
 *
 * <pre>dP = alpha_s / (4 pi) C A(x, y) r dx dy,</pre>
 *
 * where r holds the density ratio or the Kallen factor. Each channel draws ln pT^2 and one of x and y from a simple
 * bound on a part of A. The three emission channels are accepted against their sum.
 */
abstract class Antenna {
    /** The eikonal, 2/(x y). */
    static final int SOFT = 0;

    /** The further pole of a gluon or a heavy vector on side 1 or 2. */
    static final int COLLINEAR_1 = 1;

    static final int COLLINEAR_2 = 2;

    /** A change of flavour on side 1 or 2. */
    static final int FLAVOUR_1 = 3;

    static final int FLAVOUR_2 = 4;

    final TrialModel model;

    /** Trials per unit of ln pT^2, by channel. */
    final double[] rates = new double[5];

    int one;
    int two;
    boolean colourFromOne;
    boolean gluon1;
    boolean gluon2;
    boolean octet1;
    boolean octet2;
    double m1Sq;
    double m2Sq;
    double sAntenna;
    double colourBound;

    /** The weights of the trial terms for the pole that a final gluon or vector has where it is left soft. */
    double pole1;

    double pole2;

    Antenna(TrialModel model) {
        this.model = model;
    }

    void attach(PartonState state, int slot1, int slot2, boolean fromOne, double invariant) {
        one = slot1;
        two = slot2;
        colourFromOne = fromOne;
        gluon1 = state.isGluon(one);
        gluon2 = state.isGluon(two);
        octet1 = state.isOctet(one);
        octet2 = state.isOctet(two);
        m1Sq = state.mass2(one);
        m2Sq = state.mass2(two);
        sAntenna = invariant;
        colourBound = ColourFactors.emissionBound(octet1, octet2);
        pole1 = pole(state, one);
        pole2 = pole(state, two);
    }

    private double pole(PartonState state, int slot) {
        return state.isGluon(slot) ? model.addedPole : state.heavySpin(slot) == Spin.VECTOR ? 1 : 0;
    }

    /**
     * Sets the channels' rates for a window, from a pT^2 in it downwards, and returns their sum. After 0 the antenna is
     * not asked for a trial.
     */
    abstract double overestimate(Window window, double high2);

    /** Completes a trial whose scale is set. False if it falls outside phase space, or surely outside its sector. */
    abstract boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial);

    /** The factor r at a proposed point, over its bound. */
    abstract double measureShare(Trial trial);

    final double totalRate() {
        return rates[SOFT] + rates[COLLINEAR_1] + rates[COLLINEAR_2] + rates[FLAVOUR_1] + rates[FLAVOUR_2];
    }

    /** The channel in which a number between 0 and the total rate falls. */
    final int channelAt(double position) {
        double soft = rates[SOFT];
        double collinear1 = soft + rates[COLLINEAR_1];
        double collinear2 = collinear1 + rates[COLLINEAR_2];
        double flavour1 = collinear2 + rates[FLAVOUR_1];
        int channel = reaches(position, soft)
                + reaches(position, collinear1)
                + reaches(position, collinear2)
                + reaches(position, flavour1);
        while (channel > SOFT && !(rates[channel] > 0)) {
            channel--; // the position was rounded up to the total
        }
        return channel;
    }

    /** 1 if a position is at or past a mark, and else 0. A branch here would be mispredicted half of the time. */
    static int reaches(double position, double mark) {
        return 1 - (int) (Double.doubleToRawLongBits(position - mark) >>> (Long.SIZE - 1));
    }

    /** Starts a gluon emission. */
    final Invariants emission(BranchingKind kind, Trial trial) {
        describe(trial, false, Pdg.GLUON);
        return trial.branching.invariants.of(kind, m1Sq, 0, m2Sq);
    }

    /** Fills in the partons of a trial, with the antenna's sides exchanged if asked. */
    final void describe(Trial trial, boolean mirrored, int emittedId) {
        Branching b = trial.branching;
        b.one = mirrored ? two : one;
        b.two = mirrored ? one : two;
        b.colourFromOne = colourFromOne != mirrored;
        b.emittedId = emittedId;
        trial.gluon1 = mirrored ? gluon2 : gluon1;
        trial.gluon2 = mirrored ? gluon1 : gluon2;
        trial.octet1 = mirrored ? octet2 : octet1;
        trial.octet2 = mirrored ? octet1 : octet2;
    }

    /** Starts a conversion of the incoming parton on side 1, or on side 2 if mirrored; returns j's squared mass. */
    final double conversion(
            PartonState state, IncomingLeg leg, boolean mirrored, UniformRandomProvider random, Trial trial) {
        int a = mirrored ? two : one;
        describe(trial, mirrored, state.isGluon(a) ? leg.drawQuark(random.nextDouble()) : -state.id(a));
        return model.masses.mass2(trial.branching.emittedId);
    }

    /**
     * The colour factor of a gluon's conversion, over the number of times that its antenna function counts. The
     * function is half of the DGLAP kernel, because two antennae share the gluon. The sector veto keeps only one of
     * them at each point, so it counts twice, unless both have the same spectator and so the same clustering.
     */
    static double gluonConversionColour(TrialModel model, PartonState state, int a) {
        boolean twice = model.sector && state.colourNeighbour(a) != state.anticolourNeighbour(a);
        return twice ? ColourFactors.QUARK / 2 : ColourFactors.QUARK;
    }

    /** The flavour that incoming parton 1 has after a trial. */
    static int newIncomingId(Trial trial, int oldId) {
        return switch (trial.branching.kind().change) {
            case EMISSION, SPLITTING -> oldId;
            case QUARK_FROM_GLUON -> Pdg.GLUON;
            case GLUON_FROM_QUARK -> trial.branching.emittedId;
        };
    }

    /** A number whose logarithm is uniform between -range and 0. */
    static double logUniform(UniformRandomProvider random, double range) {
        return TableExp.of(-range * random.nextDouble());
    }
}
