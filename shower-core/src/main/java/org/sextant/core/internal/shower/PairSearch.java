package org.sextant.core.internal.shower;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.UnorderedPair;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.PairTrials;

/**
 * The veto algorithm for unordered pairs, the direct double branchings of Li and Skands, arXiv:1611.00013. The first
 * branching must pass its weights before the second is drawn, and each must be the sector of the state that it makes.
 * Owned by one thread; allocates nothing per trial.
 */
final class PairSearch {
    /** {@link #findsSecond} gives up where this many trials in a row could pass, and still not be enough. */
    private static final int DEPTH = 10;

    /** A corrected second whose factors are below this is vetoed, or kept with this value, before it is built. */
    private static final double LEAST_WEIGHT = 0.2;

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
        trials.start(from2, Math.max(to2, floor2), rate * correction.pairEnhancement(), correction.weighsPairs());
    }

    /** Goes on to the next pair above a value of pT^2. If there is one, it is the {@link #step}. */
    boolean findAbove(
            double above2, PartonState state, Born born, UniformRandomProvider random, ContinuousSampler exponential) {
        while (trials.nextFirst(state, above2, random, exponential)) {
            double mean = weighFirst(state, born, random);
            if (mean > 0
                    && (correction.weighsPairs()
                            ? findsCorrectedSecond(mean, state, born, random, exponential)
                            : (findsSecond(mean, born, random, exponential) && !isVetoed()))) {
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
    private boolean findsCorrectedSecond(
            double mean, PartonState state, Born born, UniformRandomProvider random, ContinuousSampler exponential) {
        PartonState between = step.state(0);
        if (!trials.proposeSecond(between, random, exponential)) {
            return false;
        }
        double threshold = LEAST_WEIGHT * random.nextDouble();
        double weight = weights.antenna(between, trials.second);
        if (!(threshold < weight)) {
            return false;
        }
        weight *= weights.coupling(trials.second, step.scale2()) * weights.checked(trials.secondMeasureShare());
        if (!(threshold < weight && secondIsSector(born, random) && firstIsSector(born))) {
            return false;
        }
        pair.parent().copyFrom(state);
        return !isVetoed() && correction.acceptsPair(pair, mean * Math.max(weight, LEAST_WEIGHT), born, random);
    }

    private boolean isVetoed() {
        return veto != null && veto.vetoes(step);
    }

    /**
     * Returns the mean number of second trials that the first trial gets, which is zero if it is vetoed. Its factors
     * meet one random number in turn. If their product is above one, the excess goes into that mean.
     */
    private double weighFirst(PartonState state, Born born, UniformRandomProvider random) {
        double threshold = random.nextDouble();
        double weight = trials.firstGain() * weights.antenna(state, trials.first);
        if (!(threshold < weight)) {
            return 0;
        }
        weight *= weights.checked(trials.firstMeasureShare());
        if (!(threshold < weight)) {
            return 0;
        }
        weight *= weights.coupling(trials.first, step.scale2());
        if (!(threshold < weight)) {
            return 0;
        }
        Branching first = trials.first.branching;
        PartonState between = step.state(0);
        maps.branch(state, first, azimuth.draw(random), between);
        if (defersSector() ? SectorVeto.losesToNeighbour(first, between) : !sector.accepts(first, between, born)) {
            return 0;
        }
        weights.polarise(between, trials.first, random);
        return Math.max(1, weight) * trials.startSeconds(between);
    }

    private boolean firstIsSector(Born born) {
        return !defersSector() || sector.accepts(trials.first.branching, step.state(0), born);
    }

    /** Whether the first is of a kind that is the sector more often than not, so that the search waits for a second. */
    private boolean defersSector() {
        BranchingKind kind = trials.first.branching.kind();
        return kind.change != Change.SPLITTING && kind != BranchingKind.IF_GLUON_FROM_QUARK;
    }

    /**
     * Accepts with a probability that is the mean number of trials times the chance that one passes, without knowing
     * that chance. It is the share of the time for which a server is busy if each trial takes one unit of time, and one
     * that passes brings it as much work as that mean. Going back from a random moment, the server is busy as soon as
     * the work exceeds the time. The search gives up at a limit, and a success from its last step before
     * that counts as a shortfall: it is more likely than one from beyond.
     */
    private boolean findsSecond(double mean, Born born, UniformRandomProvider random, ContinuousSampler exponential) {
        double gain = Math.max(0, mean - 1);
        double limit = mean + (DEPTH - 1) * gain;
        double deepest = 0;
        for (double idle = random.nextDouble(); idle < limit; idle++) {
            if (acceptsSecond(born, random, exponential)) {
                deepest = Math.max(deepest, idle);
                idle -= mean;
                if (idle < 0) {
                    boolean found = firstIsSector(born);
                    weights.checked(found && deepest > limit - gain ? 2 : 1);
                    return found;
                }
            }
        }
        return false;
    }

    private boolean acceptsSecond(Born born, UniformRandomProvider random, ContinuousSampler exponential) {
        PartonState between = step.state(0);
        if (!trials.proposeSecond(between, random, exponential)) {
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
                && secondIsSector(born, random);
    }

    private boolean secondIsSector(Born born, UniformRandomProvider random) {
        PartonState branched = step.state(1);
        maps.branch(step.state(0), trials.second.branching, azimuth.draw(random), branched);
        if (!sector.accepts(trials.second.branching, branched, born)) {
            return false;
        }
        weights.polarise(branched, trials.second, random);
        return true;
    }
}
