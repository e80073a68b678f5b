package org.sextant.core.internal.shower;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.Trial;
import org.sextant.core.internal.trial.TrialGenerator;

/**
 * The evolution loop: finds a state's next step by the veto algorithm, eq. (3.17). A step is one branching or, if the
 * settings ask for them, an unordered pair. The loop keeps no memory from one step to the next, so the trial showers of
 * the merging and the real shower are the same call. Owned by one thread; allocates nothing per trial.
 */
public final class Shower {
    private final ShowerModel model;
    private final Correction correction;
    private final ScaleWeights scaleWeights;
    private final CorrectionCounts corrected = new CorrectionCounts();
    private final TrialGenerator trials;
    private final TrialWeights weights;
    private final PairSearch pairs;
    private final SideTrials side;
    private final Trial trial = new Trial();
    private final ShowerStep single = new ShowerStep(trial);
    private final Azimuth azimuth = new Azimuth();
    private final BranchingMaps maps = new BranchingMaps();
    private final SectorVeto sector = new SectorVeto();
    private ShowerStep step = single;
    private UniformRandomProvider random;
    private ContinuousSampler exponential;
    private @Nullable StepVeto veto;
    private double searchRate = 1;

    /**
     * Whether a pair came before the last single trial, which is thus still to be decided, and whether there is one.
     */
    private boolean interrupted;

    private boolean hasTrial;

    /** An uncorrected shower. */
    public Shower(ShowerModel model) {
        this(model, Correction.none(model.functions()));
    }

    /** A shower with no variations of its scale. */
    public Shower(ShowerModel model, Correction correction) {
        this(model, correction, new ScaleWeights(model, List.of(), null));
    }

    public Shower(ShowerModel model, Correction correction, ScaleWeights scaleWeights) {
        this.scaleWeights = scaleWeights;
        this.model = model;
        this.correction = correction;
        trials = new TrialGenerator(model.trials());
        weights = new TrialWeights(model);
        pairs = new PairSearch(model, correction);
        side = new SideTrials(model, trials, sector, scaleWeights);
        random = RandomStreams.of(0, 0, 0, 0);
        exponential = ZigguratSampler.Exponential.of(random);
    }

    /** Forbids the steps that a rule vetoes, in the scale weights too. Null forbids none. */
    public void setVeto(@Nullable StepVeto rule) {
        veto = rule;
        pairs.veto = rule;
        scaleWeights.setVeto(rule);
    }

    /** Takes all further random numbers from this stream. */
    public void useRandom(UniformRandomProvider stream) {
        random = stream;
        exponential = ZigguratSampler.Exponential.of(stream);
    }

    /**
     * Looks for a step between two values of pT^2, and does not carry it out. If there is one, {@link #step}, {@link
     * #pT2} and {@link #branched} describe it until the next call. It is corrected as a system's first is.
     */
    public boolean findBranching(PartonState state, Born born, double from2, double to2) {
        startSearch(state, born, from2, to2, 0, 1);
        return findNext(state, born);
    }

    /** The same, and gives the scale weights the stretch that was passed and the step, as if that were carried out. */
    public boolean findWeighted(PartonState state, Born born, double from2, double to2) {
        startSearch(state, born, from2, to2, 0, 1);
        return findNextWeighted(state, born, from2, to2, 0);
    }

    /** Whether the shower has neither corrections nor pairs. Its scale weights are then cheapest during a search. */
    public boolean isPlain() {
        return !correction.isOn() && !model.settings().isUnordered();
    }

    /** Side trials know nothing of corrections or pairs, so a stretch that can have those is probed afterwards. */
    private boolean findNextWeighted(PartonState state, Born born, double from2, double to2, int done) {
        if (!scaleWeights.needsTrials(from2)) {
            return findNext(state, born);
        }
        boolean isPlain = correction.accuracy() == Correction.Accuracy.NOT_ASKED && !(from2 > model.pairFloor2());
        trials.passenger = isPlain ? side.of(born, veto) : null;
        boolean found = findNext(state, born);
        trials.passenger = null;
        if (!isPlain) {
            scaleWeights.quiet(state, born, from2, found ? pT2() : to2, done);
        }
        if (found) {
            scaleWeights.stepped(state, step);
        }
        return found;
    }

    /** The same as {@link #findBranching} with no unordered pairs, whatever the settings say. */
    public boolean findSingleBranching(PartonState state, Born born, double from2, double to2) {
        startSearch(state, born, from2, to2, 0, 1);
        pairs.start(0, 0, 1);
        return findNext(state, born);
    }

    /**
     * The same as {@link #findBranching} with no single branchings. Returns the pair's own weight, or zero if there is
     * none. Those weights add up to the rate of pairs; the refused trials' are needed only for a Sudakov factor.
     */
    public double findPair(PartonState state, Born born, double from2, double to2) {
        startSearch(state, born, from2, to2, 0, 1);
        step = pairs.step();
        return pairs.findAbove(0, state, born, random, exponential) ? correction.pairWeight() : 0;
    }

    /** Starts on a state that has had so many branchings, with the shower's rate times a factor. */
    void startSearch(PartonState state, Born born, double from2, double to2, int done, double rate) {
        sector.start();
        searchRate = rate;
        interrupted = false;
        trials.start(state, from2, to2, rate * correction.start(state, born, done, false));
        pairs.start(from2, to2, rate);
    }

    /** Single branchings and pairs compete: before a single trial is decided, the pairs are searched down to it. */
    boolean findNext(PartonState state, Born born) {
        while (true) {
            hasTrial = interrupted ? hasTrial : trials.next(state, random, exponential, trial);
            interrupted = pairs.findAbove(hasTrial ? trial.pT2 : 0, state, born, random, exponential);
            step = interrupted ? pairs.step() : single;
            if (interrupted || !hasTrial || isAccepted(state, born)) {
                return interrupted || hasTrial;
            }
            if (correction.raisesRate()) {
                trials.enhance(searchRate * correction.enhancementBelow(trial.pT2));
            }
        }
    }

    /** Showers a state in place, from a value of pT^2 down to the cut-offs. */
    public void evolve(PartonState state, Born born, double from2, BranchingListener listener) {
        resume(state, born, from2, 0, listener);
    }

    /** The same for a state that has already had some branchings, which count towards the corrected ones. */
    public void resume(PartonState state, Born born, double from2, int done, BranchingListener listener) {
        int made = done;
        double scale2 = from2;
        startSearch(state, born, from2, 0, made, 1);
        while (findNextWeighted(state, born, scale2, 0, made)) {
            made += step.size();
            scale2 = pT2();
            report(listener);
            state.copyFrom(branched());
            if (step == single) {
                sector.advance(trial.branching);
                trials.resume(state, trial.branching, correction.start(state, born, made, true));
                pairs.start(scale2, 0, 1);
            } else {
                startSearch(state, born, scale2, 0, made, 1);
            }
        }
    }

    /** The weights for other scales. Only {@link #evolve}, {@link #resume} and {@link #findWeighted} update them. */
    public ScaleWeights scaleWeights() {
        return scaleWeights;
    }

    /** Counts the step that was last found as carried out, and tells the listener of each of its branchings. */
    public void report(BranchingListener listener) {
        for (int n = 0; n < step.size(); n++) {
            corrected.count(step == single ? correction.accuracy() : correction.pairAccuracy());
            listener.branched(step.branching(n).kind(), step.pT2(n));
        }
    }

    /** The product of the corrections' weights since the last call; one without corrections. */
    public double takeWeight() {
        return correction.takeWeight();
    }

    /** The number of trials so far that had a weight. */
    public long weightedTrials() {
        return correction.weightedTrials();
    }

    /** Adds the branchings that were carried out since the last call, and were to be corrected. */
    public void takeCorrected(CorrectionCounts into) {
        into.add(corrected);
        corrected.clear();
    }

    /** The pT^2 above which a step can be an unordered pair. It is infinite if none can. */
    public double pairFloor2() {
        return model.pairFloor2();
    }

    /** The step that was last found. */
    public ShowerStep step() {
        return step;
    }

    /** Its last branching, which is its only one unless it is a pair. */
    public Branching branching() {
        return step.branching(step.size() - 1);
    }

    /** Its place in the evolution. */
    public double pT2() {
        return step.scale2();
    }

    /** The state after it. */
    public PartonState branched() {
        return step.state(step.size() - 1);
    }

    /** The number of trials so far. */
    public long trialsDrawn() {
        return trials.drawn() + pairs.drawn();
    }

    /** The number of times so far that an antenna function, a density ratio or a pair was above its overestimate. */
    public long overestimatesExceeded() {
        return weights.exceeded() + pairs.exceeded() + side.exceeded() + scaleWeights.overestimatesExceeded();
    }

    /** Whether, since the last call, an incoming parton stopped radiating because its density was zero. */
    public boolean takeStranded() {
        return trials.takeStranded();
    }

    private boolean isAccepted(PartonState state, Born born) {
        return !(model.functions().sector() && sector.refusesUnbuilt(trial.branching, state, born))
                && passesWeights(state)
                && passesVetoes(state, born);
    }

    /**
     * One random number meets the accept probability's factors in turn. Each is at most one. The coupling's is worked
     * out only if its bounds leave the answer open.
     */
    private boolean passesWeights(PartonState state) {
        double threshold = random.nextDouble();
        double probability = weights.antenna(state, trial) * correction.share(trial.branching.invariants);
        if (!(threshold < probability)) {
            return false;
        }
        probability *= weights.checked(trials.measureShare(trial));
        return threshold < probability * trial.leastCouplingShare
                || (threshold < probability && threshold < probability * weights.coupling(trial, trial.pT2));
    }

    /** Builds the trial's state, for the sector veto and then the correction. */
    private boolean passesVetoes(PartonState state, Born born) {
        PartonState branched = single.state(0);
        maps.branch(state, trial.branching, azimuth.draw(random), branched);
        if (model.functions().sector() && !sector.accepts(trial.branching, branched, born)) {
            return false;
        }
        if (veto != null && veto.vetoes(single)) {
            return false;
        }
        weights.polarise(branched, trial, random);
        return correction.accepts(trial.branching, branched, born, random);
    }
}
