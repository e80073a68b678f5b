package org.sextant.merging.internal.weight;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.OtherShower;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.internal.history.History;

/**
 * w1, the term of first order in alpha_s of the CKKW-L weight, which an NLO sample already holds (Lonnblad and Prestel,
 * JHEP 03 (2013) 166). With one history for each event it is a plain sum over the steps. Owned by one
 * thread.
 */
public final class FirstOrder {
    /**
     * The point about which one weight is expanded.
     *
     * @param muF a factor on the NLO samples' factorisation scale
     * @param shower the one whose couplings and densities the weight has
     */
    record About(double alphaS, double muF, OtherShower shower) {}

    /** A trial's density ratio is this many times the nominal one only where a density is about to vanish. */
    private static final double LARGEST_OF_DENSITIES = 10;

    /** Half the step in ln mu of the densities' derivative. */
    private static final double STEP = 0.05;

    private final WeightFactors factors;
    private final HardScales scales;
    private final Shower frozen;
    private final int flavours;

    /**
     * Expands about the scales of an NLO sample.
     *
     * @param frozen the shower with its coupling and its densities frozen at those scales
     * @param flavours the quark flavours whose branchings count in the no-emission probabilities
     */
    public FirstOrder(WeightFactors factors, HardScales scales, Shower frozen, int flavours) {
        this.factors = factors;
        this.scales = scales;
        this.frozen = frozen;
        this.flavours = flavours;
    }

    /**
     * w1 for each weight of an event, by slot. Where the NLO samples follow a weight to other scales or densities, it
     * is expanded about those. All weights share the same trial branchings.
     */
    public double[] ofWeights(
            HardFactors hard,
            int slots,
            History history,
            Born born,
            Event event,
            int trials,
            UniformRandomProvider random) {
        List<About> points = hard.expansions(scales);
        double[] terms = ofNoEmission(history, born, trials, random, points);
        for (int p = 0; p < terms.length; p++) {
            terms[p] =
                    ofDensities(history, born, event, points.get(p)) + terms[p] + ofCouplings(history, points.get(p));
        }
        double[] bySlot = new double[slots];
        Arrays.setAll(bySlot, slot -> terms[hard.pointOf(slot)]);
        return bySlot;
    }

    private About central(double muR) {
        return new About(scales.alphaS(), 1, new OtherShower(factors.model().coupling(), muR, null));
    }

    /** The term of the couplings' ratios, with one more factor on the shower's renormalisation scale. */
    public double ofCouplings(History history, double muR) {
        return ofCouplings(history, central(muR));
    }

    private static double ofCouplings(History history, About about) {
        double sum = 0;
        for (int i = 1; i <= history.steps(); i++) {
            sum += 1
                    - about.alphaS
                            / about.shower
                                    .coupling()
                                    .varied(history.invariants(i), history.effective2(i), about.shower.muR());
        }
        return sum;
    }

    /**
     * The term of the densities' ratios. With dynamic scales it includes the move of the Born's densities and
     * couplings to its own scale.
     */
    public double ofDensities(History history, Born born, Event event) {
        return ofDensities(history, born, event, central(1));
    }

    /** A factor on the factorisation scale moves the Born's scale too, and so leaves the first logarithm alone. */
    private double ofDensities(History history, Born born, Event event, About about) {
        Event hard = scales.on(event);
        double muF2 = muF2(about);
        double slope = slope(history.state(0), about);
        double sum = slope * 0.5 * Math.log(factors.densityScale2(history, 0, hard) / (scales.muF() * scales.muF()));
        for (int i = 1; i <= history.steps(); i++) {
            double before = slope;
            slope = slope(history.state(i), about);
            sum += (slope - before) * 0.5 * Math.log(history.effective2(i) / muF2);
        }
        return sum + Math.log(factors.bornCoupling(history, born, hard));
    }

    /**
     * The term of the no-emission probabilities: minus the number of single branchings that each state has between its
     * two scales, if none is carried out. It is a mean over some trials, and has no bias.
     */
    public double ofNoEmission(History history, Born born, int trials, UniformRandomProvider random) {
        return ofNoEmission(history, born, trials, random, List.of(central(1)))[0];
    }

    private double[] ofNoEmission(
            History history, Born born, int trials, UniformRandomProvider random, List<About> points) {
        frozen.useRandom(random);
        double[] counts = new double[points.size()];
        for (int trial = 0; trial < trials; trial++) {
            for (int i = 0; i < history.steps(); i++) {
                count(history.state(i), born, history.effective2(i), history.effective2(i + 1), points, counts);
            }
        }
        Arrays.setAll(counts, p -> -counts[p] / trials * (points.get(p).alphaS / scales.alphaS()));
        return counts;
    }

    /** A matrix-element correction's weight holds for the branchings that follow it. */
    private void count(PartonState state, Born born, double from2, double to2, List<About> points, double[] counts) {
        double weight = 1;
        for (double scale2 = from2;
                scale2 > to2 && frozen.findSingleBranching(state, born, scale2, to2);
                scale2 = frozen.pT2()) {
            weight *= frozen.takeWeight();
            for (int p = 0; frozen.step().makesOneOf(flavours) && p < counts.length; p++) {
                counts[p] += weight * densityChange(state, frozen.branched(), points.get(p));
            }
        }
        frozen.takeWeight();
    }

    /** A branching's density ratio at a point, over that with which it was drawn. */
    private double densityChange(PartonState before, PartonState after, About about) {
        if (about.muF == 1 && about.shower.densities() == null) {
            return 1;
        }
        double drawn2 = scales.muF() * scales.muF();
        double above = luminosity(after, muF2(about), about) * factors.luminosity(before, drawn2);
        double below = luminosity(before, muF2(about), about) * factors.luminosity(after, drawn2);
        return below > 0 ? Math.min(LARGEST_OF_DENSITIES, above / below) : 1;
    }

    private double muF2(About about) {
        return about.muF * about.muF * scales.muF() * scales.muF();
    }

    private double luminosity(PartonState state, double q2, About about) {
        BeamDensities other = about.shower.densities();
        return other == null ? factors.luminosity(state, q2) : other.luminosity(state, q2);
    }

    /** d ln F / d ln mu at muF, with F the product of the incoming densities. */
    private double slope(PartonState state, About about) {
        double above = luminosity(state, muF2(about) * Math.exp(2 * STEP), about);
        double below = luminosity(state, muF2(about) * Math.exp(-2 * STEP), about);
        return above > 0 && below > 0 ? Math.log(above / below) / (2 * STEP) : 0;
    }
}
