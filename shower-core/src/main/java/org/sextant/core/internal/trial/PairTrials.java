package org.sextant.core.internal.trial;

import static org.sextant.core.internal.state.PartonState.NONE;
import static org.sextant.core.internal.state.PartonState.isIncoming;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.BranchingKind.Change;
import org.sextant.core.internal.kinematics.BranchingKind.Geometry;
import org.sextant.core.internal.state.PartonState;

/**
 * Draws the trials of unordered pairs in decreasing scale t. A pair is a branching at p_1 < t and then one at t, with
 * the rate dP_1 dP_2 (p_1 / t)^2, and with both couplings and both density ratios at t.
 *
 * <p>The second branching's rate is not known before the first is made. So each first trial is drawn with a
 * <i>budget</i>: its rate is multiplied by a guess of the second's trial rate. The second then gets its real trial rate
 * over that guess as its number of trials. So the guesses set the cost, never the result. Owned by one thread;
 * allocates nothing once its pools have grown.
 */
public final class PairTrials {
    /** Far more than the rounding in a resolution. */
    private static final double MARGIN = 1.001;

    /** The first branching, at its own pT. */
    public final Trial first = new Trial();

    /** The second branching, whose pT is the pair's scale. */
    public final Trial second = new Trial();

    private final TrialModel model;
    private final IncomingLeg[] parents;
    private final PairLeg[] firstLegs;
    private final PairLeg[] secondLegs;
    private final PairChannels firsts;
    private final PairChannels seconds;
    private final PairBudgets budgets;
    private boolean isCorrected;
    private boolean isAnywhere;
    private double guess;
    private double[] cumulativeRates = new double[0];
    private Window window;
    private double lnScale2;
    private double lnStop2;
    private double lnRatesEnd2;
    private double totalRate;
    private double rateFactor;

    /** The scale of the next trial or, if the rates have to be set first, of that; zero after the last. */
    private double next2;

    private boolean nextIsTrial;
    private int chosenFirst;
    private int chosenSecond;
    private double secondRate;
    private long drawn;

    public PairTrials(TrialModel model) {
        this.model = model;
        window = model.windows[0];
        int sides = model.densities == null ? 0 : 2;
        parents = new IncomingLeg[sides];
        firstLegs = new PairLeg[sides];
        secondLegs = new PairLeg[sides];
        if (model.densities != null && model.ceilings != null) {
            PairCeilings ceilings = new PairCeilings(model.ceilings, model.windows.length, model.flavours);
            for (int side = 0; side < sides; side++) {
                parents[side] = new IncomingLeg(side, model.densities, model.ceilings, model.flavours, window);
                firstLegs[side] = new PairLeg(side, model.densities, ceilings, model.flavours, window);
                secondLegs[side] = new PairLeg(side, model.densities, ceilings, model.flavours, window);
            }
        }
        firsts = new PairChannels(model, firstLegs);
        seconds = new PairChannels(model, secondLegs);
        budgets = new PairBudgets(firstLegs);
    }

    /** Starts on a state, which must stay unchanged between the two squared scales. All rates get the factor. */
    public void start(double from2, double to2, double factor, boolean corrected) {
        Window[] windows = model.windows;
        double stop2 = Math.max(to2, windows[0].low2());
        next2 = 0;
        if (from2 > stop2) {
            for (IncomingLeg leg : parents) {
                leg.forget();
            }
            lnScale2 = Math.min(Math.log(from2), windows[windows.length - 1].lnHigh2());
            lnStop2 = Math.max(Math.log(stop2), windows[0].lnLow2());
            rateFactor = factor;
            isCorrected = corrected;
            next2 = lnScale2 > lnStop2 ? from2 : 0;
            nextIsTrial = false;
        }
    }

    /**
     * Draws the next {@link #first} trial that lies inside phase space, and sets the pair's scale. False if there is
     * none above the given pT^2; a later call can then go on below it.
     */
    public boolean nextFirst(
            PartonState state, double above2, UniformRandomProvider random, ContinuousSampler exponential) {
        while (next2 > above2) {
            boolean isTrial = nextIsTrial;
            second.pT2 = next2;
            if (!isTrial) {
                setRates(state);
            }
            advance(exponential);
            if (isTrial && proposeFirst(state, random, exponential)) {
                return true;
            }
        }
        return false;
    }

    /**
     * The factor on the first trial's accept probability that its own guess of the second's rate needs, given the
     * budget with which it was drawn. It can be above one.
     */
    public double firstGain() {
        isAnywhere = MARGIN * first.branching.invariants.resolution2() > second.pT2;
        PairChannel channel = firsts.get(chosenFirst);
        guess = isAnywhere ? channel.wholeGuess : channel.nearGuess;
        return guess / (channel.budget * channel.thinning);
    }

    /** The first trial's stand-in for its density ratio, or its RF phase-space factor, over the bound. */
    public double firstMeasureShare() {
        Branching b = first.branching;
        double share = firsts.get(chosenFirst).recoilShare(b.invariants);
        for (int side = 0; side < secondLegs.length; side++) {
            if (changes(b, side)) {
                share *= secondLegs[side].setChanged(firstLegs[side], newId(first, firstLegs, side), growth(b, side));
            }
        }
        return share;
    }

    /**
     * Prepares the second trials, given the state that the first has made, and returns their mean number. {@link
     * #firstGain} and {@link #firstMeasureShare} must have been called. If the first's resolution is below the scale,
     * only a second that moves one of its three partons can be the sector.
     */
    public double startSeconds(PartonState between) {
        Branching b = first.branching;
        for (int side = 0; side < secondLegs.length; side++) {
            if (!changes(b, side)) {
                secondLegs[side].setUnchanged(firstLegs[side]);
            }
        }
        seconds.clear(window, second.pT2, second.pT2);
        secondRate = 0;
        for (int i = 0; i < between.size(); i++) {
            int k = between.colourNeighbour(i);
            if (k != NONE && (isAnywhere || canLift(b, i, k, second.pT2))) {
                boolean converts = !isAnywhere && onlyStretches(b, between, i, k);
                secondRate += converts ? seconds.addConversion(between, i) : seconds.add(between, i);
            }
        }
        return secondRate / guess;
    }

    /**
     * Whether a branching of the antenna from i to k can lift the first's resolution to the scale. It must move one of
     * the first's partons. A gluon's resolution is at most its invariant with a final neighbour, so if that is too
     * small, one of those two must move.
     */
    static boolean canLift(Branching first, int i, int k, double scale2) {
        if (first.kind().change != Change.EMISSION || i == first.j || k == first.j) {
            return first.moves(i) || first.moves(k);
        }
        boolean movesOne = i == first.one || k == first.one;
        boolean movesTwo = i == first.two || k == first.two;
        return (movesOne && (movesTwo || isIncoming(first.two) || MARGIN * first.invariants.sj2 > scale2))
                || (movesTwo && (isIncoming(first.one) || MARGIN * first.invariants.s1j > scale2));
    }

    /**
     * Whether an antenna's emissions and splittings do no more to a first emission than stretch an incoming parent
     * along its beam. That leaves the resolution as it is, by eqs. (3.27) and (3.28).
     */
    static boolean onlyStretches(Branching first, PartonState between, int i, int k) {
        return first.kind().change == Change.EMISSION
                && !between.isDecay()
                && isIncoming(i) != isIncoming(k)
                && !first.moves(Math.max(i, k));
    }

    /** Draws one {@link #second} trial, and returns false if it falls outside phase space. */
    public boolean proposeSecond(PartonState between, UniformRandomProvider random, ContinuousSampler exponential) {
        drawn++;
        double left = random.nextDouble() * secondRate;
        for (chosenSecond = 0; chosenSecond < seconds.count(); chosenSecond++) {
            PairChannel channel = seconds.get(chosenSecond);
            left -= channel.height * channel.range;
            if (left < 0) {
                second.alphaS = window.alphaS(channel.kind);
                return channel.propose(between, secondLegs, 0, random, exponential, second);
            }
        }
        return false; // the product was rounded up to the total
    }

    /** The whole pair's density ratio, or the second's RF phase-space factor, over what is left of its bound. */
    public double secondMeasureShare() {
        Branching b = second.branching;
        PairChannel channel = seconds.get(chosenSecond);
        double share = channel.recoilShare(b.invariants) / channel.thinning;
        for (int side = 0; side < secondLegs.length && share > 0; side++) {
            PairLeg leg = secondLegs[side];
            if (changes(b, side)) {
                share *= leg.shareAfter(firstLegs[side], newId(second, secondLegs, side), growth(b, side), second.pT2);
            } else if (changes(first.branching, side)) {
                share *= leg.shareAsItIs(firstLegs[side], second.pT2);
            }
        }
        return share;
    }

    /** The number of first and second trials so far, inside phase space or not. */
    public long drawn() {
        return drawn;
    }

    private static boolean changes(Branching b, int side) {
        return b.kind().geometry == Geometry.II || (b.kind().geometry == Geometry.IF && b.one == side);
    }

    private static int newId(Trial trial, PairLeg[] legs, int side) {
        return trial.branching.one == side ? Antenna.newIncomingId(trial, legs[side].id) : legs[side].id;
    }

    private static double growth(Branching b, int side) {
        return b.one == side ? b.invariants.growth1() : b.invariants.growth2();
    }

    private void advance(ContinuousSampler exponential) {
        lnScale2 = totalRate > 0 ? lnScale2 - exponential.sample() / (rateFactor * totalRate) : lnRatesEnd2;
        nextIsTrial = lnScale2 > lnRatesEnd2;
        if (!nextIsTrial) {
            lnScale2 = lnRatesEnd2;
        }
        next2 = lnScale2 > lnStop2 ? TableExp.of(lnScale2) : 0;
    }

    /**
     * With l = ln(t^2 / p_1^2), the damping is exp(-l). An emission's range grows with l, so its l is drawn from (range
     * + growth l) exp(-l): as one exponential number, or with the weight growth / (range + growth) as the sum of two.
     */
    private boolean proposeFirst(PartonState state, UniformRandomProvider random, ContinuousSampler exponential) {
        drawn++;
        double position = random.nextDouble() * totalRate;
        chosenFirst = 0;
        while (chosenFirst < firsts.count() && cumulativeRates[chosenFirst] <= position) {
            chosenFirst++;
        }
        if (chosenFirst == firsts.count()) {
            return false; // the product was rounded up to the total
        }
        PairChannel channel = firsts.get(chosenFirst);
        double below = exponential.sample();
        if (cumulativeRates[chosenFirst] - position < channel.growth * channel.height * channel.budget) {
            below += exponential.sample();
        }
        first.pT2 = second.pT2 * TableExp.of(-below);
        first.alphaS = window.alphaS(channel.kind);
        return channel.propose(state, firstLegs, below, random, exponential, first);
    }

    private void setRates(PartonState state) {
        window = model.windowAt(lnScale2, window);
        lnRatesEnd2 = Math.max(window.lnLow2(), lnStop2);
        for (int side = 0; side < parents.length; side++) {
            firstLegs[side].radiates = false;
            if (!state.isDecay() && state.isColoured(side) && (window.hasIF() || window.hasII())) {
                parents[side].cover(state, window, lnScale2);
                lnRatesEnd2 = Math.max(lnRatesEnd2, parents[side].lnLow2);
                firstLegs[side].setForFirst(parents[side], window);
            }
        }
        double low2 = TableExp.of(lnRatesEnd2);
        firsts.clear(window, low2, second.pT2);
        budgets.fill(firsts, state, window, low2, isCorrected);
        if (cumulativeRates.length < firsts.count()) {
            cumulativeRates = new double[2 * firsts.count()];
        }
        totalRate = 0;
        for (int n = 0; n < firsts.count(); n++) {
            PairChannel channel = firsts.get(n);
            totalRate += channel.height * (channel.range + channel.growth) * channel.budget;
            cumulativeRates[n] = totalRate;
        }
    }
}
