package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * The emissions and splittings that IF and RF antennae share. Here z = 1 - y = s_AK/s and pT^2 = x y s_AK / z. The beam
 * or the recoilers set a least z.
 */
abstract class CrossedAntenna extends Antenna {
    private final BranchingKind emissionKind;
    private final BranchingKind splittingKind;

    double zMin;

    /** A bound on ln(1 / zMin). */
    double zRange;

    private double xMax;
    private double yMin;
    private double softRange;
    private double finalRange;

    CrossedAntenna(TrialModel model, BranchingKind emissionKind, BranchingKind splittingKind) {
        super(model);
        this.emissionKind = emissionKind;
        this.splittingKind = splittingKind;
    }

    /**
     * Sets the rates of all channels but the conversion's, from {@link #zMin} and the x at which an emission's sector
     * ends. False if phase space is closed.
     */
    final boolean overestimateFinal(Window window, double coupling, double measureBound, double sectorEdge) {
        xMax = sectorEdge;
        yMin = window.low2() / (sAntenna + window.low2());
        if (!(yMin < 1 - zMin)) {
            return false;
        }
        zRange = LogBound.above(1 / zMin);
        softRange = LogBound.above((1 - zMin) / yMin);
        finalRange = LogBound.above((1 + yMin) / (1 - xMax + yMin));
        double emission = coupling * colourBound * 2 * measureBound;
        rates[SOFT] = emission * softRange;
        rates[COLLINEAR_1] = emission * incomingPole() * zRange;
        rates[COLLINEAR_2] = emission * finalPole() * finalRange;
        rates[FLAVOUR_2] = gluon2 ? window.splitting() * model.flavours * measureBound : 0;
        return true;
    }

    /** The weight of 2/(x z). */
    private double incomingPole() {
        return gluon1 ? 1 : 0;
    }

    /** The weight of 2/(y z (1 - x + yMin)). The 1/z covers an incoming gluon's pole in the sector term. */
    private double finalPole() {
        return pole2;
    }

    @Override
    boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial) {
        if (channel == FLAVOUR_2) {
            return proposeSplitting(random, trial);
        }
        double tau = trial.pT2 / sAntenna;
        double x;
        double y;
        if (channel == COLLINEAR_2) {
            x = (1 + yMin) * (1 - logUniform(random, finalRange));
            y = tau / (x + tau);
        } else {
            y = channel == SOFT ? (1 - zMin) * logUniform(random, softRange) : 1 - logUniform(random, zRange);
            x = tau * (1 - y) / y;
        }
        double z = 1 - y;
        trial.overestimate =
                colourBound * 2 * (1 / (x * y) + incomingPole() / (x * z) + finalPole() / (y * z * (1 - x + yMin)));
        return x < xMax && isInside(emission(emissionKind, trial), x, y);
    }

    /** The trial function is 1/(y z) for each flavour, and x is flat. */
    private boolean proposeSplitting(UniformRandomProvider random, Trial trial) {
        int flavour = 1 + random.nextInt(model.flavours);
        describe(trial, false, colourFromOne ? -flavour : flavour);
        double mass2 = model.masses.mass2(flavour);
        double x = random.nextDouble();
        double y = trial.pT2 / (x * sAntenna + trial.pT2);
        trial.overestimate = 1 / (y * (1 - y));
        Invariants v = trial.branching.invariants.of(splittingKind, m1Sq, mass2, mass2);
        return isInside(v, x, y) && v.sj2 > model.pairThreshold[flavour];
    }

    /** Completes the invariants, and tests them against phase space. */
    final boolean isInside(Invariants v, double x, double y) {
        double s = sAntenna / (1 - y);
        return 1 - y > zMin && v.fromParents(sAntenna, x * s, y * s).isPhysical();
    }
}
