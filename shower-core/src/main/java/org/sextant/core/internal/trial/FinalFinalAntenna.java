package org.sextant.core.internal.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.state.PartonState;

/**
 * Trials for two final partons. Here pT^2 = x y s_IK, and r is the Kallen factor of eq. (2.21), a constant. Emissions
 * are drawn up to the edges of their sector, x &lt; xMax and y &lt; yMax.
 */
final class FinalFinalAntenna extends Antenna {
    /** A massive pair's off-shellnesses add up to at most (1 + 1/4) s_IK, where massless ones reach s_IK. */
    private static final double MASSIVE_REACH = 1.25 * 1.25;

    /**
     * Up to this share z for j, (1 - z + z^2)^2 &lt; 1 - z, and the eikonal alone bounds a massless, unpolarised and
     * undamped sector function.
     */
    private static final double EIKONAL_SUFFICES = 0.43;

    private final SectorEdge edge1 = new SectorEdge();
    private final SectorEdge edge2 = new SectorEdge();

    private double xMax;
    private double yMax;

    /** The share for j above which the channels of the two poles are drawn. */
    private double poleStart;

    /** The ranges of ln y, ln(1 - y) and ln(1 - x) in the three emission channels. */
    private double softRange;

    private double range1;
    private double range2;

    /** The flavours whose thresholds the antenna may pass. */
    private int flavours;

    FinalFinalAntenna(TrialModel model) {
        super(model);
    }

    @Override
    void attach(PartonState state, int slot1, int slot2, boolean fromOne, double invariant) {
        super.attach(state, slot1, slot2, fromOne, invariant);
        edge1.attach(state, two, one, !fromOne, invariant, model.sector);
        edge2.attach(state, one, two, fromOne, invariant, model.sector);
        boolean plain = model.addedPole == 1 && !state.isPolarised() && m1Sq + m2Sq == 0;
        poleStart = plain ? EIKONAL_SUFFICES : 0;
        flavours = model.flavours;
        while (flavours > 0 && model.pairThreshold[flavours] >= invariant) {
            flavours--;
        }
    }

    /** A bound on the pT^2 of any branching. */
    private double reach() {
        return (model.masses.anyMassive() ? MASSIVE_REACH : 1) * 0.25 * sAntenna;
    }

    @Override
    double overestimate(Window window, double high2) {
        return window.hasFF() && reach() > window.low2() ? setRates(window, high2) : 0;
    }

    private double setRates(Window window, double high2) {
        double tauMin = window.low2() / sAntenna;
        yMax = Math.min(1 - tauMin, edge1.finalFinal(window.low2(), high2));
        xMax = Math.min(1 - tauMin, edge2.finalFinal(window.low2(), high2));
        softRange = range(xMax * yMax / tauMin);
        range1 = pole1 > 0 ? range((1 - poleStart) / (1 - yMax)) : 0;
        range2 = pole2 > 0 ? range((1 - poleStart) / (1 - xMax)) : 0;
        double kallen = m1Sq * m2Sq == 0 ? 1 : sAntenna / Math.sqrt(sAntenna * sAntenna - 4 * m1Sq * m2Sq);
        double emission = window.finalEmission() * colourBound * 2 * kallen;
        double splitting = window.splitting() * flavours;
        rates[SOFT] = emission * softRange;
        rates[COLLINEAR_1] = emission * pole1 * range1;
        rates[COLLINEAR_2] = emission * pole2 * range2;
        rates[FLAVOUR_1] = gluon1 ? splitting : 0;
        rates[FLAVOUR_2] = gluon2 ? splitting : 0;
        return totalRate();
    }

    private static double range(double ratio) {
        return ratio > 1 ? LogBound.above(ratio) : 0;
    }

    @Override
    boolean propose(int channel, PartonState state, UniformRandomProvider random, Trial trial) {
        if (channel >= FLAVOUR_1) {
            return proposeSplitting(channel == FLAVOUR_2, random, trial);
        }
        double share = logUniform(random, channel == SOFT ? softRange : channel == COLLINEAR_1 ? range1 : range2);
        double drawn = channel == SOFT ? yMax * share : 1 - (1 - poleStart) * share;
        double other = trial.pT2 / (sAntenna * drawn);
        double x = channel == COLLINEAR_2 ? drawn : other;
        double y = channel == COLLINEAR_2 ? other : drawn;
        if (!(x + y < 1 && x <= xMax && y <= yMax)) {
            return false;
        }
        double poles = (y > poleStart ? pole1 * y / (1 - y) : 0) + (x > poleStart ? pole2 * x / (1 - x) : 0);
        trial.overestimate = colourBound * 2 * (1 + poles) / (x * y);
        return emission(BranchingKind.FF_EMISSION, trial)
                .fromParents(sAntenna, x * sAntenna, y * sAntenna)
                .isPhysical();
    }

    /** The trial function is 1/x for each flavour, and y is flat. */
    private boolean proposeSplitting(boolean mirrored, UniformRandomProvider random, Trial trial) {
        int flavour = 1 + random.nextInt(flavours);
        describe(trial, mirrored, colourFromOne != mirrored ? flavour : -flavour);
        double mass2 = model.masses.mass2(flavour);
        double y = random.nextDouble();
        double virtuality = trial.pT2 / y;
        trial.overestimate = sAntenna / virtuality;
        Invariants v = trial.branching
                .invariants
                .of(BranchingKind.FF_SPLITTING, mass2, mass2, mirrored ? m1Sq : m2Sq)
                .fromParents(sAntenna, virtuality, y * sAntenna);
        return v.s1j > model.pairThreshold[flavour] && v.isPhysical();
    }

    @Override
    double measureShare(Trial trial) {
        return 1;
    }
}
