package org.sextant.core.internal.shower;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.antenna.PolarisedAntenna;
import org.sextant.core.internal.correction.Correction;
import org.sextant.core.internal.correction.CorrectionCounts;
import org.sextant.core.internal.kinematics.Azimuth;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingMaps;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.sector.SectorVeto;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.Trial;
import org.sextant.core.internal.trial.TrialGenerator;

/**
 * The evolution loop: finds a state's next branching by the veto algorithm, eq. (3.17). It keeps no memory from one
 * branching to the next, so the trial showers of the merging and the real shower are the same call. Owned by one
 * thread; allocates nothing per trial.
 */
public final class Shower {
    /** A share of a bound above this is counted as a failure of the bound, and not as rounding. */
    private static final double EXCEEDED = 1 + 1e-9;

    private final ShowerModel model;
    private final Correction correction;
    private final ScaleWeights scaleWeights;
    private final CorrectionCounts corrected = new CorrectionCounts();
    private final TrialGenerator trials;
    private final PolarisedAntenna polarised;
    private final Trial trial = new Trial();
    private final Azimuth azimuth = new Azimuth();
    private final BranchingMaps maps = new BranchingMaps();
    private final SectorVeto sector = new SectorVeto();
    private final PartonState branched = new PartonState();
    private UniformRandomProvider random;
    private ContinuousSampler exponential;
    private long exceeded;
    private double searchRate = 1;

    /** An uncorrected shower. */
    public Shower(ShowerModel model) {
        this(model, Correction.none(model.functions()));
    }

    /** A shower with no variations of its scale. */
    public Shower(ShowerModel model, Correction correction) {
        this(model, correction, new ScaleWeights(model.coupling(), new double[0], null));
    }

    public Shower(ShowerModel model, Correction correction, ScaleWeights scaleWeights) {
        this.scaleWeights = scaleWeights;
        this.model = model;
        this.correction = correction;
        trials = new TrialGenerator(model.trials());
        polarised = new PolarisedAntenna(model.functions());
        random = RandomStreams.of(0, 0, 0, 0);
        exponential = ZigguratSampler.Exponential.of(random);
    }

    /** Takes all further random numbers from this stream. */
    public void useRandom(UniformRandomProvider stream) {
        random = stream;
        exponential = ZigguratSampler.Exponential.of(stream);
    }

    /**
     * Looks for a branching between two values of pT^2, and does not carry it out. If there is one, {@link
     * #branching}, {@link #pT2} and {@link #branched} describe it until the next call. It is corrected as a system's
     * first is.
     */
    public boolean findBranching(PartonState state, Born born, double from2, double to2) {
        startSearch(state, born, from2, to2, 0, 1);
        return findNext(state, born);
    }

    /** Starts on a state that has had so many branchings, with the shower's rate times a factor. */
    void startSearch(PartonState state, Born born, double from2, double to2, int done, double rate) {
        sector.start();
        searchRate = rate;
        trials.start(state, from2, to2, rate * correction.start(state, born, done, false));
    }

    boolean findNext(PartonState state, Born born) {
        while (trials.next(state, random, exponential, trial)) {
            if (passesWeights(state)) {
                maps.branch(state, trial.branching, azimuth.draw(random), branched);
                if (!model.functions().sector() || sector.accepts(trial.branching, branched, born)) {
                    if (state.isPolarised()) {
                        polarised.polarise(branched, trial.branching, random.nextDouble());
                    }
                    if (correction.accepts(trial.branching, branched, born, random)) {
                        return true;
                    }
                    trials.enhance(searchRate * correction.enhancement());
                }
            }
        }
        return false;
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
        while (findNext(state, born)) {
            scaleWeights.quiet(state, born, scale2, trial.pT2, made++);
            scaleWeights.branched(trial.branching.kind(), trial.pT2);
            scale2 = trial.pT2;
            report(listener);
            state.copyFrom(branched);
            sector.advance();
            trials.resume(state, trial.branching, correction.start(state, born, made, true));
        }
        scaleWeights.quiet(state, born, scale2, 0, made);
    }

    /** The weights for other scales. {@link #evolve} and {@link #resume} update them; a search does not. */
    public ScaleWeights scaleWeights() {
        return scaleWeights;
    }

    /** Counts the branching that was last found as carried out, and tells the listener. */
    public void report(BranchingListener listener) {
        corrected.count(correction.accuracy());
        listener.branched(trial.branching.kind(), trial.pT2);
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

    public Branching branching() {
        return trial.branching;
    }

    public double pT2() {
        return trial.pT2;
    }

    /** The state after the branching. */
    public PartonState branched() {
        return branched;
    }

    /** The number of trials so far. */
    public long trialsDrawn() {
        return trials.drawn();
    }

    /** The number of times so far that an antenna function or a density ratio was above its overestimate. */
    public long overestimatesExceeded() {
        return exceeded + scaleWeights.overestimatesExceeded();
    }

    /** Whether, since the last call, an incoming parton stopped radiating because its density was zero. */
    public boolean takeStranded() {
        return trials.takeStranded();
    }

    /** One random number meets the accept probability's factors in turn, the cheapest first. Each is at most one. */
    private boolean passesWeights(PartonState state) {
        Invariants v = trial.branching.invariants;
        double threshold = random.nextDouble();
        double antenna = ColourFactors.at(v, trial.octet1, trial.octet2) * antennaFunction(state);
        double probability = checked(antenna / trial.overestimate) * correction.share(v);
        if (!(threshold < probability)) {
            return false;
        }
        probability *= checked(model.coupling().at(v.kind, trial.pT2) / trial.alphaS);
        return threshold < probability && threshold < probability * checked(trials.measureShare(trial));
    }

    private double antennaFunction(PartonState state) {
        Branching b = trial.branching;
        return state.isPolarised()
                ? polarised.at(b.invariants, trial.gluon1, trial.gluon2, state.helicity(b.one), state.helicity(b.two))
                : model.functions().at(b.invariants, trial.gluon1, trial.gluon2);
    }

    private double checked(double share) {
        if (!(share <= EXCEEDED)) {
            exceeded++;
        }
        return share;
    }
}
