package org.sextant.core.internal.trial;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.state.PartonState;

/**
 * Draws the trial branchings of a state in decreasing pT (section 3.2). All antennae compete at once: within a window
 * their rates are constant, so the next trial is one exponential step away and falls to a channel in proportion to its
 * rate. Owned by one thread; allocates nothing once its pool has grown.
 */
public final class TrialGenerator {
    /** Hears of each range of ln pT^2 that the evolution passes with no trial, while the range's rates still hold. */
    public interface Passenger {
        /** The rate is that of all trials per unit of ln pT^2, with no enhancement. */
        void passed(PartonState state, double lnHigh2, double lnLow2, double rate);
    }

    /** Null if there is none. */
    public @Nullable Passenger passenger;

    private final TrialModel model;
    private final IncomingLeg[] legs;
    /** One for the resonance's colour and one for its anticolour. An octet has both. */
    private final Antenna[] resonanceFinal;

    /** Two of each, as a gluon has two neighbours: IF on side 0, IF on side 1, and II. */
    private final Antenna[] initial;

    private FinalFinalAntenna[] finalFinal = new FinalFinalAntenna[0];

    /** By the slot of the parton whose colour starts the antenna. A slot with no colour has no rate. */
    private Antenna[] antennae = new Antenna[0];

    private double[] rates = new double[0];
    private double[] cumulativeRates = new double[0];
    private int count;
    private int chosen;
    private Window window;
    private boolean hasLegs;
    private double lnScale2;
    private double lnStop2;
    private double lastPt2;

    /** The present rates hold down to this scale. */
    private double lnRatesEnd2;

    private double totalRate;
    private double rateFactor = 1;
    private long drawn;

    public TrialGenerator(TrialModel model) {
        this.model = model;
        window = model.windows[0];
        resonanceFinal = new Antenna[] {new ResonanceFinalAntenna(model), new ResonanceFinalAntenna(model)};
        if (model.densities == null || model.ceilings == null) {
            legs = new IncomingLeg[0];
            initial = new Antenna[0];
            return;
        }
        legs = new IncomingLeg[2];
        initial = new Antenna[6];
        for (int n = 0; n < 2; n++) {
            legs[n] = new IncomingLeg(n, model.densities, model.ceilings, model.flavours, window);
            initial[2 * n] = new InitialFinalAntenna(model, legs[n]);
            initial[2 * n + 1] = new InitialFinalAntenna(model, legs[n]);
            initial[4 + n] = new InitialInitialAntenna(model, legs);
        }
    }

    /**
     * Starts on a state, which must stay unchanged while trials are drawn between the two squared scales. All rates are
     * multiplied by the enhancement.
     */
    public void start(PartonState state, double from2, double to2, double enhancement) {
        for (IncomingLeg leg : legs) {
            leg.forget();
        }
        Window[] windows = model.windows;
        lnScale2 = Math.min(Math.log(from2), windows[windows.length - 1].lnHigh2());
        lnStop2 = to2 > windows[0].low2() ? Math.log(to2) : windows[0].lnLow2();
        hasLegs = legs.length > 0 && !state.isDecay();
        attachAll(state, enhancement);
    }

    /**
     * Goes on from the last trial, with the state that it has made. Only the antennae near its partons are set up anew,
     * unless its recoil has moved them all.
     */
    public void resume(PartonState state, Branching last, double enhancement) {
        if (last.kind().geometry == Geometry.II || state.size() > Long.SIZE) {
            attachAll(state, enhancement);
            return;
        }
        reserve(state.size());
        rateFactor = enhancement;
        if (last.kind().geometry == Geometry.IF) {
            coverLegs(state);
        }
        long near = near(state, last.one) | near(state, last.j) | near(state, last.two);
        for (; near != 0; near &= near - 1) {
            int i = Long.numberOfTrailingZeros(near);
            rates[i] = attach(state, i) ? antennae[i].overestimate(window, lastPt2) : 0;
        }
        addUpRates();
    }

    /** The antennae, as a bit set, that have parton i at an end or as one of the two that set their sector's edges. */
    private static long near(PartonState state, int i) {
        int before = state.anticolourNeighbour(i);
        int after = state.colourNeighbour(i);
        long near = 1L << i | (after == PartonState.NONE ? 0 : 1L << after);
        if (before == PartonState.NONE) {
            return near;
        }
        int further = state.anticolourNeighbour(before);
        return near | 1L << before | (further == PartonState.NONE ? 0 : 1L << further);
    }

    /** Changes the factor on all rates, from the last trial on. */
    public void enhance(double enhancement) {
        rateFactor = enhancement;
    }

    /**
     * Draws the next trial that lies inside phase space and may lie inside its sector. False once the lower scale is
     * reached.
     */
    public boolean next(PartonState state, UniformRandomProvider random, ContinuousSampler exponential, Trial trial) {
        while (true) {
            double lnFrom2 = lnScale2;
            lnScale2 = totalRate > 0 ? lnScale2 - exponential.sample() / (rateFactor * totalRate) : lnRatesEnd2;
            if (passenger != null) {
                passenger.passed(state, lnFrom2, Math.max(lnScale2, lnRatesEnd2), totalRate);
            }
            if (lnScale2 > lnRatesEnd2) {
                drawn++;
                if (propose(lnScale2, state, random, trial)) {
                    lastPt2 = trial.pT2;
                    return true;
                }
            } else if (lnRatesEnd2 > lnStop2) {
                lnScale2 = lnRatesEnd2;
                setRates(state);
            } else {
                return false;
            }
        }
    }

    /** The last trial's density ratio or RF phase-space factor, over its bound. */
    public double measureShare(Trial trial) {
        return antennae[chosen].measureShare(trial);
    }

    /** The number of trials so far, inside phase space or not. */
    public long drawn() {
        return drawn;
    }

    /** Whether, since the last call, an incoming parton stopped radiating because its density was zero. */
    public boolean takeStranded() {
        boolean stranded = false;
        for (IncomingLeg leg : legs) {
            stranded |= leg.stranded;
            leg.stranded = false;
        }
        return stranded;
    }

    /**
     * Draws a trial at a given scale, and tells whether it lies inside phase space. A passenger may call this within
     * the range that it hears of, with random numbers of its own, and so leave the evolution as it is.
     */
    public boolean propose(double lnPt2, PartonState state, UniformRandomProvider random, Trial trial) {
        double position = random.nextDouble() * totalRate;
        int n = 0;
        for (int i = 1; i <= count; i++) {
            n += Antenna.reaches(position, cumulativeRates[i]);
        }
        if (n == count) {
            return false; // the product was rounded up to the total
        }
        chosen = n;
        trial.pT2 = TableExp.of(lnPt2);
        if (!antennae[n].propose(antennae[n].channelAt(position - cumulativeRates[n]), state, random, trial)) {
            return false;
        }
        trial.leastCouplingShare = window.leastShare();
        trial.alphaS = window.alphaS(trial.branching.kind());
        return true;
    }

    private void setRates(PartonState state) {
        window = model.windowAt(lnScale2, window);
        coverLegs(state);
        double high2 = TableExp.of(lnScale2);
        for (int i = 0; i < count; i++) {
            rates[i] = state.colourNeighbour(i) == PartonState.NONE ? 0 : antennae[i].overestimate(window, high2);
        }
        addUpRates();
    }

    private void coverLegs(PartonState state) {
        lnRatesEnd2 = Math.max(window.lnLow2(), lnStop2);
        if (hasLegs && (window.hasIF() || window.hasII())) {
            for (int side = 0; side < legs.length; side++) {
                if (state.isColoured(side)) {
                    legs[side].cover(state, window, lnScale2);
                    lnRatesEnd2 = Math.max(lnRatesEnd2, legs[side].lnLow2);
                }
            }
        }
    }

    private void addUpRates() {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += rates[i];
            cumulativeRates[i + 1] = sum;
        }
        totalRate = sum;
    }

    /** The rates are left to the next trial's search. */
    private void attachAll(PartonState state, double enhancement) {
        reserve(state.size());
        rateFactor = enhancement;
        lnRatesEnd2 = lnScale2;
        totalRate = 0;
        for (int i = 0; i < count; i++) {
            attach(state, i);
        }
    }

    /** Sets up the antenna that the colour of parton i starts. False if there is none. */
    private boolean attach(PartonState state, int i) {
        int k = state.colourNeighbour(i);
        if (k == PartonState.NONE) {
            return false;
        }
        if (PartonState.isIncoming(Math.min(i, k))) {
            antennae[i] = withIncoming(state, i, k);
            antennae[i].attach(state, Math.min(i, k), Math.max(i, k), i < k, state.invariant(i, k));
        } else {
            antennae[i] = finalFinal[i];
            finalFinal[i].attach(state, i, k, true, state.invariant(i, k));
        }
        return true;
    }

    private Antenna withIncoming(PartonState state, int i, int k) {
        if (state.isDecay()) {
            return resonanceFinal[i < k ? 0 : 1];
        }
        int pair = PartonState.isIncoming(Math.max(i, k)) ? 2 : Math.min(i, k);
        return initial[2 * pair + (i < k ? 0 : 1)];
    }

    private void reserve(int slots) {
        count = slots;
        int had = finalFinal.length;
        if (slots > had) {
            finalFinal = Arrays.copyOf(finalFinal, 2 * slots);
            for (int i = had; i < finalFinal.length; i++) {
                finalFinal[i] = new FinalFinalAntenna(model);
            }
            antennae = Arrays.copyOf(antennae, finalFinal.length);
            rates = Arrays.copyOf(rates, finalFinal.length);
            cumulativeRates = new double[finalFinal.length + 1];
        }
    }
}
