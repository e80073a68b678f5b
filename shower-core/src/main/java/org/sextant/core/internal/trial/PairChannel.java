package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.event.Spin;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * One kind of branching of one antenna, drawn at a given pT as one half of an unordered pair. The notation is that of
 * {@link Antenna}, with tau = pT^2 / s_antenna. Pooled, and filled by {@link PairChannels}.
 *
 * <p>An emission is drawn uniformly in the logarithm of one variable w, which is chosen so that d ln w holds the
 * eikonal and the poles of both parents. Below, g is 1 for a parent that has a pole and 0 otherwise, and q = 1 - g.
 *
 * <p>At an incoming gluon's pole, x grows by at least as much as w lies outside its central interval, and the density
 * falls with that. So the interval ends there in a <i>tail</i>, in which trials thin out exponentially.
 */
final class PairChannel {
    private final TrialModel model;

    BranchingKind kind = BranchingKind.FF_EMISSION;
    int one;
    int two;
    boolean colourFromOne;
    double sAntenna;

    /** The slot whose colour the antenna carries, which names the antenna. */
    int antenna;

    /** Trials per unit of ln pT^2 and of {@link #range}. */
    double height;

    /** The length of the interval in which the second variable is drawn. */
    double range;

    /** By how much an emission's interval grows for each unit that ln pT^2 falls: in all, and at its top. */
    int growth;

    int growthAtTop;

    /** The largest w of an emission, or that at which its upper tail begins. */
    double top;

    /** The parts of {@link #range} that are the tails above and below an emission's interval. */
    double upperTail;

    double lowerTail;

    /** The density of trials where the last one fell, over that in the central interval. */
    double thinning;

    /** The least z = s_antenna / s that the beam or the recoilers allow in an IF or RF antenna. */
    double zMin;

    /** The guesses of the second's trial rate, if this is a first: of the antennae nearby, and of all. */
    double nearGuess;

    double wholeGuess;

    /** The factor on the rate at which this channel is drawn as a first. */
    double budget;

    PairChannel(TrialModel model) {
        this.model = model;
    }

    boolean isEmission() {
        return kind.change == Change.EMISSION;
    }

    /**
     * Completes a trial whose scale is set, and returns false if it falls outside phase space. Its ln pT^2 is by the
     * given amount below that for which the range holds.
     */
    boolean propose(
            PartonState state,
            PairLeg[] legs,
            double below,
            UniformRandomProvider random,
            ContinuousSampler exponential,
            Trial trial) {
        thinning = 1;
        Branching b = trial.branching;
        b.one = one;
        b.two = two;
        b.colourFromOne = colourFromOne;
        trial.gluon1 = state.isGluon(one);
        trial.gluon2 = state.isGluon(two);
        trial.octet1 = state.isOctet(one);
        trial.octet2 = state.isOctet(two);
        Invariants v = b.invariants;
        boolean drawn =
                switch (kind.change) {
                    case EMISSION -> emit(state, drawW(below, random, exponential), trial);
                    case SPLITTING -> split(state, random, trial);
                    case QUARK_FROM_GLUON, GLUON_FROM_QUARK -> convert(state, legs[one], random, trial);
                };
        if (!drawn || !v.isPhysical()) {
            return false;
        }
        return switch (kind.geometry) {
            case FF -> true;
            case RF, IF -> sAntenna > zMin * v.s;
            case II -> legs[one].x * v.growth1() < 1 && legs[two].x * v.growth2() < 1;
        };
    }

    /** The RF phase-space factor 1 / z^3 over its bound; one for other antennae. */
    double recoilShare(Invariants v) {
        double share = kind.geometry == Geometry.RF ? zMin * v.s / sAntenna : 1;
        return share * share * share;
    }

    /** Whether an emission has a pole where this parent is left soft. Gluons and final heavy vectors do. */
    static boolean hasPole(PartonState state, int slot) {
        return state.isGluon(slot) || (!PartonState.isIncoming(slot) && state.heavySpin(slot) == Spin.VECTOR);
    }

    /** w = (y - g2 tau) / (1 - g1 y), for an FF antenna. */
    static double finalFinalW(PartonState state, int i, int k, double y, double tau) {
        return (y - (hasPole(state, k) ? tau : 0)) / (hasPole(state, i) ? 1 - y : 1);
    }

    /** The bound on the colour factor times the antenna function's residue at any of its poles. */
    double residue(PartonState state) {
        boolean finalGluon = (state.isGluon(one) && !PartonState.isIncoming(one))
                || (state.isGluon(two) && !PartonState.isIncoming(two));
        return 2
                * ColourFactors.emissionBound(state.isOctet(one), state.isOctet(two))
                * (finalGluon ? model.addedPole : 1);
    }

    private double drawW(double below, UniformRandomProvider random, ContinuousSampler exponential) {
        double central = range + growth * below - upperTail - lowerTail;
        double fromTop = (range + growth * below) * random.nextDouble();
        if (fromTop > central) {
            double depth = exponential.sample();
            thinning = TableExp.of(-depth);
            fromTop = fromTop - central < upperTail ? -depth * upperTail : central + depth * lowerTail;
        }
        return top * TableExp.of(growthAtTop * below - fromTop);
    }

    private boolean emit(PartonState state, double w, Trial trial) {
        double g1 = hasPole(state, one) ? 1 : 0;
        double g2 = hasPole(state, two) ? 1 : 0;
        double tau = trial.pT2 / sAntenna;
        double x;
        double y;
        double z = 1;
        double poles;
        if (kind.geometry == Geometry.FF) {
            y = (w + g2 * tau) / (1 + g1 * w);
            x = tau / y;
            poles = x + y < 1 ? 1 + g1 * y / (1 - y) + g2 * x / (1 - x) : 0;
        } else if (kind.geometry == Geometry.II) {
            // With v = y / (1 - y), x / (1 - x) is sigma / v, and w = (v + q2 sigma) / (1 + q1 v).
            double sigma = tau / (1 + tau);
            double v = (w - (1 - g2) * sigma) / (1 - (1 - g1) * w);
            y = v / (1 + v);
            x = sigma / (v + sigma);
            z = 1 - x - y;
            poles = v > 0 ? 1 - (1 - g2) * x - (1 - g1) * y : 0;
        } else {
            // With v = y / (1 - y), x is tau / v, and w = (v - g2 tau / pole) / (1 + q1 v).
            double pole = 1 + tau / (1 + tau);
            double v = (w + g2 * tau / pole) / (1 - (1 - g1) * w);
            y = v / (1 + v);
            x = tau / v;
            z = 1 - y;
            poles = x < 1 ? 1 + g2 * x / (pole - x) - (1 - g1) * y : 0;
        }
        trial.overestimate = residue(state) * poles / (x * y * z);
        trial.branching.emittedId = Pdg.GLUON;
        double s = sAntenna / z;
        trial.branching
                .invariants
                .of(kind, state.mass2(one), 0, state.mass2(two))
                .fromParents(sAntenna, x * s, y * s);
        return poles > 0 && z > 0;
    }

    /** The share u of the off-shellness next to the spectator is flat, and the trial function is 1 / virtuality. */
    private boolean split(PartonState state, UniformRandomProvider random, Trial trial) {
        int flavour = 1 + random.nextInt(model.flavours);
        trial.branching.emittedId = colourFromOne == kind.splitsSecond() ? -flavour : flavour;
        double mass2 = model.masses.mass2(flavour);
        double u = random.nextDouble();
        double virtuality = trial.pT2 / u;
        Invariants v = trial.branching.invariants;
        if (kind.splitsSecond()) {
            double s = sAntenna + virtuality;
            v.of(kind, state.mass2(one), mass2, mass2).fromParents(sAntenna, u * s, virtuality);
            trial.overestimate = s * s / (virtuality * sAntenna);
            return v.sj2 > model.pairThreshold[flavour];
        }
        v.of(kind, mass2, mass2, state.mass2(two)).fromParents(sAntenna, virtuality, u * sAntenna);
        trial.overestimate = sAntenna / virtuality;
        return v.s1j > model.pairThreshold[flavour];
    }

    /** A gluon's 1 - y is flat in its logarithm, and a quark's is flat. */
    private boolean convert(PartonState state, PairLeg leg, UniformRandomProvider random, Trial trial) {
        boolean gluon = trial.gluon1;
        int emitted = gluon ? leg.drawQuark(random.nextDouble()) : -state.id(one);
        trial.branching.emittedId = emitted;
        double mass2 = model.masses.mass2(emitted);
        double rest = gluon ? Antenna.logUniform(random, range) : random.nextDouble();
        double y = 1 - rest;
        boolean initial = kind.geometry == Geometry.II;
        // Both off-shellnesses of a gluon's II conversion lack m^2, so s - x s - y s is s_AB + m^2.
        double tau = trial.pT2 / (initial && gluon ? sAntenna + mass2 : sAntenna);
        double x = tau * rest / (initial ? y + tau : y);
        double s = trial.pT2 / (x * y);
        double kernel = gluon ? 2 * Antenna.gluonConversionColour(model, state, one) : rest;
        trial.overestimate = kernel * s / (x * sAntenna);
        trial.branching.invariants.of(kind, 0, mass2, state.mass2(two)).fromParents(sAntenna, x * s, y * s);
        return true;
    }
}
