package org.sextant.core.internal.trial;

import static org.sextant.core.internal.state.PartonState.isIncoming;

import java.util.Arrays;
import org.sextant.core.internal.antenna.ColourFactors;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.state.PartonState;

/**
 * The channels in which some of a state's antennae can make one branching of an unordered pair, with their trial
 * rates. The number of trial pairs is the product of two such rates, so these leave out the part of a final gluon's
 * pole that lies beyond its {@link SectorEdge}. Owned by one thread; allocates nothing once its pool has grown.
 */
final class PairChannels {
    /** A splitting to massive quarks can have a pT^2 of up to this many times s_IK / 4. */
    private static final double MASSIVE_REACH = 1.25 * 1.25;

    private final TrialModel model;
    private final PairLeg[] legs;
    private final SectorEdge edge = new SectorEdge();
    private PairChannel[] channels = new PairChannel[0];
    private int count;
    private Window window;
    private double low2;
    private double high2;

    /** Whether the branchings are drawn at low2 itself, so that the limits of phase space are known. */
    private boolean isExact;

    PairChannels(TrialModel model, PairLeg[] legs) {
        this.model = model;
        this.legs = legs;
        window = model.windows[0];
    }

    /** Empties the list. The rates of the channels that are added next hold between two values of pT^2 in a window. */
    void clear(Window newWindow, double newLow2, double newHigh2) {
        window = newWindow;
        low2 = newLow2;
        high2 = newHigh2;
        isExact = low2 == high2;
        count = 0;
    }

    int count() {
        return count;
    }

    PairChannel get(int n) {
        return channels[n];
    }

    /** Adds the channels of the antenna that carries the colour of parton i, and returns the sum of their rates. */
    double add(PartonState state, int i) {
        int k = state.colourNeighbour(i);
        int first = count;
        if (!isIncoming(i) && !isIncoming(k)) {
            addFinalFinal(state, i, k);
        } else if (isIncoming(i) && isIncoming(k)) {
            addInitialInitial(state, i);
        } else {
            addCrossed(state, i, Math.min(i, k), Math.max(i, k));
        }
        return rateFrom(first);
    }

    /** The same for an IF antenna of which only the incoming parton's change of flavour is wanted. */
    double addConversion(PartonState state, int i) {
        int first = count;
        int a = Math.min(i, state.colourNeighbour(i));
        int k = Math.max(i, state.colourNeighbour(i));
        if (window.hasIF() && legs[a].radiates) {
            addCrossedConversion(state, i, a, k, state.invariant(a, k));
        }
        return rateFrom(first);
    }

    private double rateFrom(int first) {
        double rate = 0;
        for (int n = first; n < count; n++) {
            rate += channels[n].height * channels[n].range;
        }
        return rate;
    }

    private void addFinalFinal(PartonState state, int i, int k) {
        double s = state.invariant(i, k);
        double tau = low2 / s;
        if (!window.hasFF() || (isExact && 4 * tau > (model.masses.anyMassive() ? MASSIVE_REACH : 1))) {
            return;
        }
        double least1 = leastFinalShare(state, i, k, i, s);
        double least2 = leastFinalShare(state, i, i, k, s);
        boolean whole1 = least1 < Math.min(1, tau);
        boolean whole2 = least2 < Math.min(1, tau);
        double top = 1 / Math.max(least1, Math.min(1, tau));
        double bottom = tau * Math.max(least2, Math.min(1, tau));
        if (isExact) {
            // Phase space ends where x + y = 1: at y = edge and y = 1 - edge.
            double edge = 2 * tau / (1 + Math.sqrt(Math.max(0, 1 - 4 * tau)));
            top = Math.min(top, PairChannel.finalFinalW(state, i, k, 1 - edge, tau));
            bottom = Math.max(bottom, PairChannel.finalFinalW(state, i, k, edge, tau));
        }
        PairChannel emission = next(BranchingKind.FF_EMISSION, i, i, k, s);
        setEmission(emission, top, 4 * tau < 1 || !isExact ? bottom : top, whole1, whole2);
        emission.height = window.finalEmission() * emission.residue(state) * kallen(state, i, k, s);
        if (state.isGluon(i)) {
            next(BranchingKind.FF_SPLITTING, i, i, k, s).height = window.splitting() * model.flavours;
        }
        if (state.isGluon(k)) {
            next(BranchingKind.FF_SPLITTING, i, k, i, s).height = window.splitting() * model.flavours;
        }
    }

    private void addCrossed(PartonState state, int i, int a, int k) {
        boolean decay = state.isDecay();
        if (decay ? !window.hasFF() : !window.hasIF() || !legs[a].radiates) {
            return;
        }
        double s = state.invariant(a, k);
        double zMin = decay ? leastRecoilFraction(state, k, s) : legs[a].x;
        double measure = decay ? kallen(state, a, k, s) / (zMin * zMin * zMin) : legs[a].sameFlavour;
        if (!(zMin < 1)) {
            return;
        }
        PairChannel emission = next(decay ? BranchingKind.RF_EMISSION : BranchingKind.IF_EMISSION, i, a, k, s);
        edge.attach(state, a, k, a == i, s, true);
        double least = PairChannel.hasPole(state, k) ? 1 - edge.initialFinal(high2) : 1;
        double atPole = low2 / (s + low2);
        double bottom = Math.max(least, atPole) * low2 / (s + 2 * low2);
        double tail = decay ? 0 : legs[a].tail;
        double top = tail > 0 ? PairCeilings.KNEE : (1 - zMin) / (state.isGluon(a) ? zMin : 1);
        setEmission(emission, top, bottom, false, least < atPole);
        addTails(emission, tail, 0);
        emission.height =
                (decay ? window.finalEmission() : window.initialEmission()) * emission.residue(state) * measure;
        emission.zMin = zMin;
        if (state.isGluon(k)) {
            PairChannel splitting = next(decay ? BranchingKind.RF_SPLITTING : BranchingKind.IF_SPLITTING, i, a, k, s);
            splitting.height = window.splitting() * model.flavours * measure;
            splitting.zMin = zMin;
        }
        if (!decay) {
            addCrossedConversion(state, i, a, k, s);
        }
    }

    private void addCrossedConversion(PartonState state, int i, int a, int k, double s) {
        BranchingKind kind = state.isGluon(a) ? BranchingKind.IF_GLUON_FROM_QUARK : BranchingKind.IF_QUARK_FROM_GLUON;
        setConversion(next(kind, i, a, k, s), state, 1);
    }

    private void addInitialInitial(PartonState state, int i) {
        if (!window.hasII() || !legs[0].radiates || !legs[1].radiates) {
            return;
        }
        double s = state.invariant(0, 1);
        PairChannel emission = next(BranchingKind.II_EMISSION, i, 0, 1, s);
        setEmission(emission, reach(state, 0), low2 / ((s + low2) * reach(state, 1)), false, false);
        addTails(emission, legs[0].tail, legs[1].tail);
        emission.height =
                window.initialEmission() * emission.residue(state) * legs[0].sameFlavour * legs[1].sameFlavour;
        for (int a = 0; a < 2; a++) {
            BranchingKind kind =
                    state.isGluon(a) ? BranchingKind.II_GLUON_FROM_QUARK : BranchingKind.II_QUARK_FROM_GLUON;
            setConversion(next(kind, i, a, 1 - a, s), state, legs[1 - a].sameFlavour);
        }
    }

    /** The factor by which an incoming parton's pole extends the central interval of an II emission. */
    private double reach(PartonState state, int side) {
        return legs[side].tail > 0 ? PairCeilings.KNEE : state.isGluon(side) ? 1 / legs[side].x : 1;
    }

    private static void addTails(PairChannel channel, double upper, double lower) {
        channel.upperTail = upper;
        channel.lowerTail = lower;
        channel.range += upper + lower;
    }

    /** The interval's lower end falls with pT^2. So does an end at a pole that is covered whole, once more. */
    private static void setEmission(PairChannel channel, double top, double bottom, boolean whole1, boolean whole2) {
        channel.growthAtTop = whole1 ? 1 : 0;
        channel.growth = 1 + channel.growthAtTop + (whole2 ? 1 : 0);
        channel.top = top;
        channel.range = top > bottom ? LogBound.above(top / bottom) : 0;
    }

    private void setConversion(PairChannel channel, PartonState state, double ofSpectator) {
        PairLeg leg = legs[channel.one];
        boolean gluon = state.isGluon(channel.one);
        channel.height = window.conversion() * leg.conversion() * ofSpectator * (gluon ? 2 * ColourFactors.QUARK : 1);
        channel.range = gluon ? LogBound.above(1 / leg.x) : 1;
        channel.zMin = leg.x;
    }

    /**
     * The least share of its momentum that a parent with a pole keeps in an FF emission inside the sector; one for
     * other parents. Where it is below tau, phase space ends first, and the whole pole is covered.
     */
    private double leastFinalShare(PartonState state, int antenna, int partner, int parent, double s) {
        if (!PairChannel.hasPole(state, parent)) {
            return 1;
        }
        edge.attach(state, partner, parent, partner == antenna, s, true);
        return 1 - edge.finalFinal(isExact ? low2 : 0, high2);
    }

    /** The Kallen factor of eqs. (2.21) and (2.24). */
    private static double kallen(PartonState state, int i, int k, double s) {
        double masses = state.mass2(i) * state.mass2(k);
        return masses == 0 ? 1 : s / Math.sqrt(s * s - 4 * masses);
    }

    private static double leastRecoilFraction(PartonState state, int k, double s) {
        double mass = Math.sqrt(state.mass2(0));
        return s / (2 * mass * (mass - Math.sqrt(Math.max(0, state.mass2(0) + state.mass2(k) - s))));
    }

    private PairChannel next(BranchingKind kind, int antenna, int one, int two, double sAntenna) {
        if (count == channels.length) {
            channels = Arrays.copyOf(channels, 2 * count + 16);
            for (int n = count; n < channels.length; n++) {
                channels[n] = new PairChannel(model);
            }
        }
        PairChannel channel = channels[count++];
        channel.kind = kind;
        channel.antenna = antenna;
        channel.one = one;
        channel.two = two;
        channel.colourFromOne = one == antenna;
        channel.sAntenna = sAntenna;
        channel.range = 1;
        channel.growth = 0;
        channel.upperTail = 0;
        channel.lowerTail = 0;
        return channel;
    }
}
