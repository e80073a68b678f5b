package org.sextant.core.internal.correction;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.antenna.AntennaFunctions;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Branching;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * The last veto of a corrected shower. The shower draws its trials at a raised rate and applies all its own vetoes;
 * this class thins what is left to the rate of the matrix element. Owned by one thread.
 */
public final class Correction {
    /** To what a branching was corrected. */
    public enum Accuracy {
        /** It was not to be corrected. */
        NOT_ASKED,
        NO_MATRIX_ELEMENT,
        LEADING_COLOUR,
        FULL_COLOUR
    }

    private final int branchings;
    private final boolean countsFromBorn;
    private final boolean fullColour;
    private final double colourHeadroom;
    private final MatrixElementRatio[] ratios;
    private final PairRatio[] pairRatios;
    private final WeightedVeto veto = new WeightedVeto();
    private final Headroom headroom = new Headroom();
    private boolean hasParent;
    private boolean correctsPairs;
    private double pairEnhancement = 1;
    private Accuracy accuracy = Accuracy.NOT_ASKED;
    private Accuracy pairAccuracy = Accuracy.NOT_ASKED;

    /** Corrects the first branchings of each system, with the first source that has both parent and daughter. */
    public Correction(
            int branchings, boolean fullColour, List<StateMatrixElements> sources, AntennaFunctions functions) {
        this(branchings, false, fullColour, sources, functions);
    }

    /**
     * The same, where the branchings can be counted from the Born instead of from the shower's start. The jets that an
     * event brings along then count among the corrected branchings.
     */
    public Correction(
            int branchings,
            boolean countsFromBorn,
            boolean fullColour,
            List<StateMatrixElements> sources,
            AntennaFunctions functions) {
        this.branchings = branchings;
        this.countsFromBorn = countsFromBorn;
        this.fullColour = fullColour;
        colourHeadroom = fullColour ? Headroom.COLOUR : 1;
        ratios = sources.stream()
                .map(source -> new MatrixElementRatio(source, functions))
                .toArray(MatrixElementRatio[]::new);
        pairRatios =
                sources.stream().map(source -> new PairRatio(source, functions)).toArray(PairRatio[]::new);
    }

    /** Whether it corrects any branching. */
    public boolean isOn() {
        return branchings > 0;
    }

    /** Corrects nothing. */
    public static Correction none(AntennaFunctions functions) {
        return new Correction(0, false, List.of(), functions);
    }

    /**
     * Starts on a state that has had this many branchings, and returns the factor by which to raise its trial rate. It
     * is the last daughter if it is the state of the last accepted trial. Its heavy coloured particles, such as
     * tops, lose their helicities.
     */
    public double start(PartonState state, Born born, int done, boolean isLastDaughter) {
        hasParent = false;
        int left = branchings - (countsFromBorn ? state.finalPartons() - born.partons() : done);
        correctsPairs = left >= 2;
        pairEnhancement = 1;
        if (left <= 0) {
            accuracy = Accuracy.NOT_ASKED;
            return 1;
        }
        accuracy = Accuracy.NO_MATRIX_ELEMENT;
        sumOverHeavySpins(state);
        for (PairRatio ratio : pairRatios) {
            ratio.forgetParent();
        }
        for (MatrixElementRatio ratio : ratios) {
            if (ratio.start(state, born, isLastDaughter) && !hasParent) {
                hasParent = true;
                headroom.setFor(state, ratio.leptonSuppression(born));
            }
        }
        pairEnhancement = weighsPairs() ? headroom.ofPairs() * colourHeadroom : 1;
        return enhancement();
    }

    /** Whether the present state's branchings are corrected, so that its trial rate is raised. */
    public boolean raisesRate() {
        return hasParent;
    }

    /**
     * The factor by which to raise the trial rate from a refused trial on. It falls with the scale, and can grow when
     * {@link #accepts} has refused that trial.
     */
    public double enhancementBelow(double pT2) {
        headroom.descendTo(pT2);
        return enhancement();
    }

    private double enhancement() {
        return hasParent ? headroom.ceiling() * colourHeadroom : 1;
    }

    /** The share of the raised rate that a trial needs. The shower vetoes the rest, before any momenta are built. */
    public double share(Invariants v) {
        return hasParent ? headroom.at(v) / headroom.ceiling() : 1;
    }

    /** Decides on a trial that has passed all other vetoes. The full colour sum costs the most, so it comes last. */
    public boolean accepts(Branching b, PartonState daughter, Born born, UniformRandomProvider random) {
        if (!hasParent) {
            return true;
        }
        double estimate = headroom.at(b.invariants);
        veto.startTrial();
        for (MatrixElementRatio ratio : ratios) {
            ratio.forgetDaughter();
        }
        for (MatrixElementRatio ratio : ratios) {
            double leading = ratio.leading(b, daughter, born);
            if (leading >= 0 && leading < Double.POSITIVE_INFINITY) {
                accuracy = Accuracy.LEADING_COLOUR;
                if (leading > estimate) {
                    headroom.raise(leading / estimate);
                }
                if (!veto.accepts(leading / estimate, random)) {
                    return false;
                }
                double factor = fullColour ? ratio.colour(b, daughter, born) : Double.NaN;
                accuracy = accuracyWith(factor);
                return !fullColour || acceptsColour(factor, random);
            }
        }
        accuracy = Accuracy.NO_MATRIX_ELEMENT;
        return veto.accepts(1 / (estimate * colourHeadroom), random);
    }

    /** Whether pairs are corrected: both their branchings are to be, and the state has a matrix element. */
    public boolean weighsPairs() {
        return correctsPairs && hasParent;
    }

    /** The factor by which to raise the rate of trial pairs. */
    public double pairEnhancement() {
        return pairEnhancement;
    }

    /**
     * Decides on a trial pair, if {@link #weighsPairs}. The weight is the probability with which an uncorrected shower
     * would accept it, and may be above one.
     */
    public boolean acceptsPair(UnorderedPair pair, double weight, Born born, UniformRandomProvider random) {
        pairAccuracy = Accuracy.NO_MATRIX_ELEMENT;
        veto.startTrial();
        for (PairRatio ratio : pairRatios) {
            double leading = ratio.leading(pair, born);
            if (leading >= 0 && leading < Double.POSITIVE_INFINITY) {
                pairAccuracy = Accuracy.LEADING_COLOUR;
                if (!veto.accepts(weight * leading * colourHeadroom / pairEnhancement, random)) {
                    return false;
                }
                double factor = fullColour ? ratio.colour(pair, born) : Double.NaN;
                pairAccuracy = accuracyWith(factor);
                return !fullColour || acceptsColour(factor, random);
            }
        }
        return veto.accepts(weight / pairEnhancement, random);
    }

    /**
     * A slow top's helicity turns with every recoil, which no antenna describes: holding it fixed gives corrections in
     * the thousands. Without it, the state is still an exact sample of the other helicities.
     */
    private static void sumOverHeavySpins(PartonState state) {
        for (int i = 0; i < state.size(); i++) {
            if (state.isColoured(i) && !Pdg.isParton(state.id(i))) {
                state.setHelicity(i, Particle.UNPOLARISED);
            }
        }
    }

    private boolean acceptsColour(double factor, UniformRandomProvider random) {
        return veto.accepts((accuracyWith(factor) == Accuracy.FULL_COLOUR ? factor : 1) / colourHeadroom, random);
    }

    private static Accuracy accuracyWith(double colourFactor) {
        return colourFactor >= 0 && colourFactor < Double.POSITIVE_INFINITY
                ? Accuracy.FULL_COLOUR
                : Accuracy.LEADING_COLOUR;
    }

    /** The weight of the pair that was just accepted, without those of the trials before it. */
    public double pairWeight() {
        return weighsPairs() ? veto.ofTrial() : 1;
    }

    /** That of the last accepted pair. */
    public Accuracy pairAccuracy() {
        return weighsPairs() ? pairAccuracy : correctsPairs ? Accuracy.NO_MATRIX_ELEMENT : Accuracy.NOT_ASKED;
    }

    /** That of the last accepted trial. */
    public Accuracy accuracy() {
        return accuracy;
    }

    /** The number of times so far that a correction was above its estimate, and became a weight. */
    public long weightedTrials() {
        return veto.weighted();
    }

    /** The product of the weights of all trials since the last call. */
    public double takeWeight() {
        return veto.takeWeight();
    }
}
