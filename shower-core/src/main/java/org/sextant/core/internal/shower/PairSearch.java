package org.sextant.core.internal.shower;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.UnorderedPair;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.PairTrials;
import org.sextant.core.internal.trial.Trial;

/**
 * The veto algorithm for unordered pairs, the direct double branchings of Li and Skands, arXiv:1611.00013. The first
 * branching must pass all its own vetoes before the second is drawn, and each must be the sector of the state that it
 * makes. Owned by one thread; allocates nothing per trial.
 */
final class PairSearch {
    /** The least k of {@link #findsSecond}. It grows with the number of trials, which keeps shortfalls away. */
    private static final int PARTS = 10;

    private final double floor2;
    private final Correction correction;
    private final PairTrials trials;
    private final TrialWeights weights;
    private final ShowerStep step;
    private final UnorderedPair pair;
    private final Azimuth azimuth = new Azimuth();
    private final BranchingMaps maps = new BranchingMaps();
    private final SectorVeto sector = new SectorVeto();

    @Nullable
    StepVeto veto;

    PairSearch(ShowerModel model, Correction correction) {
        this.correction = correction;
        floor2 = model.pairFloor2();
        trials = new PairTrials(model.trials());
        weights = new TrialWeights(model);
        step = new ShowerStep(trials.first, trials.second);
        pair = new UnorderedPair(new PartonState(), step.branching(0), step.state(0), step.branching(1), step.state(1));
    }

    /** Starts on a state, with the rate of pairs times a factor. Nothing is found below the floor. */
    void start(double from2, double to2, double rate) {
        trials.start(from2, Math.max(to2, floor2), rate * correction.pairEnhancement());
    }

    /** Goes on to the next pair above a value of pT^2. If there is one, it is the {@link #step}. */
    boolean findAbove(
            double above2, PartonState state, Born born, UniformRandomProvider random, ContinuousSampler exponential) {
        while (trials.nextFirst(state, above2, random, exponential)) {
            if (acceptsFirst(state, born, random)
                    && (correction.weighsPairs()
                            ? findsCorrectedSecond(state, born, random)
                            : (findsSecond(born, random) && !isVetoed()))) {
                return true;
            }
        }
        return false;
    }

    ShowerStep step() {
        return step;
    }

    long drawn() {
        return trials.drawn();
    }

    long exceeded() {
        return weights.exceeded();
    }

    /** One second trial stands for their mean number. Its factors and the correction make one accept probability. */
    private boolean findsCorrectedSecond(PartonState state, Born born, UniformRandomProvider random) {
        PartonState between = step.state(0);
        double weight = trials.startSeconds(between);
        if (!trials.proposeSecond(between, random)) {
            return false;
        }
        weight *= weights.antenna(between, trials.second);
        if (!(weight > 0 && isSector(between, trials.second, step.state(1), born, random))) {
            return false;
        }
        weight *= weights.coupling(trials.second, step.scale2()) * trials.secondMeasureShare();
        pair.parent().copyFrom(state);
        return weight > 0 && !isVetoed() && correction.acceptsPair(pair, weight, born, random);
    }

    private boolean isVetoed() {
        return veto != null && veto.vetoes(step);
    }

    private boolean acceptsFirst(PartonState state, Born born, UniformRandomProvider random) {
        double threshold = random.nextDouble();
        double probability = weights.antenna(state, trials.first);
        if (!(threshold < probability)) {
            return false;
        }
        probability *= weights.checked(trials.firstMeasureShare());
        return threshold < probability
                && threshold < probability * weights.coupling(trials.first, step.scale2())
                && isSector(state, trials.first, step.state(0), born, random);
    }

    /**
     * Accepts with a probability that is the mean number of second trials that pass. With at most one trial, that is
     * the chance that it does. Otherwise k times as many are drawn, and the pair needs the n-th that passes, with n
     * uniform from 1 to k. That falls short only if more than k pass, so it is counted whenever the k-th is reached.
     */
    private boolean findsSecond(Born born, UniformRandomProvider random) {
        double mean = trials.startSeconds(step.state(0));
        int parts = mean > 1 ? (int) (PARTS * Math.sqrt(Math.min(mean, 16))) : 1;
        int needed = parts == 1 ? 1 : 1 + random.nextInt(parts);
        int passed = 0;
        for (int left = (int) (mean * parts + random.nextDouble()); passed + left >= needed; left--) {
            if (acceptsSecond(born, random) && ++passed == needed) {
                weights.checked(parts > 1 && needed == parts ? 2 : 1);
                return true;
            }
        }
        return false;
    }

    private boolean acceptsSecond(Born born, UniformRandomProvider random) {
        PartonState between = step.state(0);
        if (!trials.proposeSecond(between, random)) {
            return false;
        }
        double threshold = random.nextDouble();
        double probability = weights.antenna(between, trials.second);
        if (!(threshold < probability)) {
            return false;
        }
        probability *= weights.coupling(trials.second, step.scale2());
        return threshold < probability
                && threshold < probability * weights.checked(trials.secondMeasureShare())
                && isSector(between, trials.second, step.state(1), born, random);
    }

    private boolean isSector(
            PartonState parent, Trial trial, PartonState branched, Born born, UniformRandomProvider random) {
        maps.branch(parent, trial.branching, azimuth.draw(random), branched);
        if (!sector.accepts(trial.branching, branched, born)) {
            return false;
        }
        weights.polarise(branched, trial, random);
        return true;
    }
}
