package org.sextant.core.internal.shower;

import java.util.Objects;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.Trial;
import org.sextant.core.internal.trial.TrialGenerator;

/**
 * Estimates the weight of a stretch with no branching, exp(-integral of (r - 1) dP), while the shower passes through
 * it.
 *
 * <p>Further trials are drawn from the shower's own overestimates, at k times their rate, where k follows the size of
 * r - 1 from scale to scale. If a trial has the accept probability p, the product of 1 - (r - 1) p / k over all of them
 * has exactly that mean. Taking p as a weight, where a probe would accept or reject, removes the variance of that
 * choice. The costly steps are then spent where they matter: a trial is dropped at random if its p |r - 1| is small,
 * and counts for more if it stays. Owned by one thread.
 */
final class SideTrials implements TrialGenerator.Passenger {
    /** k over the largest |r - 1| nearby. Above one, the weights are positive. */
    private static final double MARGIN = 2.5;

    /**
     * The trials that are followed to the end, for each unit of the integral of |r - 1| dP. The variance that they add
     * is about that integral over this number.
     */
    private static final double FOLLOWED = 7;

    private final ShowerModel model;
    private final TrialGenerator trials;
    private final SectorVeto sector;
    private final ScaleWeights target;
    private final RateRatios ratios;
    private final TrialWeights weights;
    private final Trial trial = new Trial();
    private final ShowerStep step = new ShowerStep(trial);
    private final Azimuth azimuth = new Azimuth();
    private final BranchingMaps maps = new BranchingMaps();
    private final double lnFloor2;
    private @Nullable Born born;
    private @Nullable StepVeto veto;

    /**
     * The generator and the sector veto are the shower's. A trial here leaves nothing in them that the shower reads.
     */
    SideTrials(ShowerModel model, TrialGenerator trials, SectorVeto sector, ScaleWeights target) {
        this.model = model;
        this.trials = trials;
        this.sector = sector;
        this.target = target;
        ratios = target.ratios();
        weights = new TrialWeights(model);
        lnFloor2 = Math.log(model.coupling().floor2());
    }

    /** Gets ready for a search of the shower's. */
    SideTrials of(Born process, @Nullable StepVeto rule) {
        born = process;
        veto = rule;
        return this;
    }

    long exceeded() {
        return weights.exceeded();
    }

    @Override
    public void passed(PartonState state, double lnHigh2, double lnLow2, double rate) {
        double lnEnd2 = Math.max(lnLow2, lnFloor2);
        if (!(lnHigh2 > lnEnd2)) {
            return;
        }
        double k = MARGIN * Math.max(ratios.changeNear(lnHigh2), ratios.changeNear(lnEnd2));
        double own = rate * k;
        double lnScale2 = lnHigh2;
        while (lnScale2 > lnEnd2 && own > 0) {
            double untilNext = target.untilSideTrial((lnScale2 - lnEnd2) * own);
            if (untilNext < 0) {
                return;
            }
            lnScale2 -= untilNext / own;
            if (trials.propose(lnScale2, state, target.random(), trial) && !isSureToLoseItsSector(state)) {
                weigh(state, k, FOLLOWED * ratios.guessedChange(trial, lnScale2) / k);
            }
        }
    }

    private boolean isSureToLoseItsSector(PartonState state) {
        return model.functions().sector()
                && sector.refusesUnbuilt(trial.branching, state, Objects.requireNonNull(born));
    }

    /** The trial stays with the probability p times its importance, or for certain if that is above one. */
    private void weigh(PartonState state, double k, double importance) {
        UniformRandomProvider random = target.random();
        double threshold = random.nextDouble();
        double share = weights.antenna(state, trial);
        if (!(threshold < importance * share)) {
            return;
        }
        share *= weights.checked(trials.measureShare(trial));
        if (threshold < importance * share && isAllowed(state, random)) {
            double kept = Math.min(1, importance * share);
            target.missed(state, step, share * weights.coupling(trial, trial.pT2) / (kept * k));
        }
    }

    private boolean isAllowed(PartonState state, UniformRandomProvider random) {
        maps.branch(state, trial.branching, azimuth.draw(random), step.state(0));
        return (!model.functions().sector()
                        || sector.accepts(trial.branching, step.state(0), Objects.requireNonNull(born)))
                && (veto == null || !veto.vetoes(step));
    }
}
