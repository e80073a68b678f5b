package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * Trials for the two incoming partons. Here z = 1 - x - y = s_AB/s_ab, pT^2 = x y s_AB / z, and r is the product of
 * both ratios of x f. A channel that draws y with the density chi has the trial function chi (1 - y)/(x z), and x_a < 1
 * needs 1 - y > x_A.
 */
final class InitialInitialAntenna extends Antenna {
    private final IncomingLeg[] legs;

    /** Bounds on ln(1/x_A) and ln(1/x_B). */
    private final double[] zRange = new double[2];

    private double tauMin;
    private double softRange;

    /** A quark's conversion is below 1/x, and z / (1 - y) = y / (y + tau) is at most this. */
    private double quarkChi;

    InitialInitialAntenna(TrialModel model, IncomingLeg[] legs) {
        super(model);
        this.legs = legs;
    }

    @Override
    double overestimate(Window window, double high2) {
        if (!window.hasII() || !legs[0].takesPart() || !legs[1].takesPart()) {
            return 0;
        }
        double zMin = legs[0].x * legs[1].x;
        if (sAntenna * (1 - zMin) * (1 - zMin) <= 4 * zMin * window.low2()) {
            return 0;
        }
        tauMin = window.low2() / sAntenna;
        quarkChi = 1 / (1 + tauMin);
        softRange = LogBound.above(1 + 1 / tauMin);
        double emission = window.initialEmission() * colourBound * 2 * legs[0].sameFlavour * legs[1].sameFlavour;
        rates[SOFT] = emission * softRange;
        for (int side = 0; side < 2; side++) {
            boolean gluon = side == 0 ? gluon1 : gluon2;
            zRange[side] = LogBound.above(1 / legs[side].x);
            rates[COLLINEAR_1 + side] = gluon ? emission * zRange[side] : 0;
            rates[FLAVOUR_1 + side] = window.conversion()
                    * legs[side].conversion
                    * legs[1 - side].sameFlavour
                    * (gluon ? ColourFactors.QUARK * 2 * zRange[side] : quarkChi);
        }
        return totalRate();
    }

    /** The soft channel has chi = 2/(y + tauMin), and a gluon's has chi = 2/(1 - y). */
    @Override
    boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial) {
        if (channel >= FLAVOUR_1) {
            return proposeConversion(channel - FLAVOUR_1, state, random, trial);
        }
        double tau = trial.pT2 / sAntenna;
        double drawn = channel == SOFT
                ? (1 + tauMin) * logUniform(random, softRange) - tauMin
                : 1 - logUniform(random, zRange[channel - COLLINEAR_1]);
        double other = tau * (1 - drawn) / (drawn + tau);
        double x = channel == COLLINEAR_2 ? drawn : other;
        double y = channel == COLLINEAR_2 ? other : drawn;
        double s = trial.pT2 / (x * y);
        double poles = (1 - y) / ((y + tauMin) * x) + (gluon1 ? 1 / x : 0) + (gluon2 ? 1 / y : 0);
        trial.overestimate = colourBound * 2 * poles * s / sAntenna;
        return drawn > 0 && isInside(emission(BranchingKind.II_EMISSION, trial).fromParents(sAntenna, x * s, y * s), 0);
    }

    /** A gluon's conversion has chi = 2/(1 - y), and a quark's has a constant chi. */
    private boolean proposeConversion(int side, PartonState state, UniformRandomProvider random, Trial trial) {
        double mass2 = conversion(state, legs[side], side == 1, random, trial);
        boolean gluon = trial.gluon1;
        double y = gluon ? 1 - logUniform(random, zRange[side]) : random.nextDouble();
        // Both off-shellnesses of a gluon's conversion lack m^2, so s - x s - y s is s_AB + m^2.
        double tau = trial.pT2 / (gluon ? sAntenna + mass2 : sAntenna);
        double x = tau * (1 - y) / (y + tau);
        double s = trial.pT2 / (x * y);
        trial.overestimate =
                (gluon ? gluonConversionColour(model, state, side) * 2 : quarkChi * (1 - y)) * s / (x * sAntenna);
        BranchingKind kind = gluon ? BranchingKind.II_GLUON_FROM_QUARK : BranchingKind.II_QUARK_FROM_GLUON;
        return isInside(trial.branching.invariants.of(kind, 0, mass2, 0).fromParents(sAntenna, x * s, y * s), side);
    }

    private boolean isInside(Invariants v, int side) {
        return v.isPhysical() && legs[side].x * v.growth1() < 1 && legs[1 - side].x * v.growth2() < 1;
    }

    @Override
    double measureShare(Trial trial) {
        Branching b = trial.branching;
        IncomingLeg first = legs[b.one];
        IncomingLeg second = legs[b.two];
        return first.shareOfBound(newIncomingId(trial, first.id), b.invariants.growth1(), trial.pT2)
                * second.shareOfBound(second.id, b.invariants.growth2(), trial.pT2);
    }
}
