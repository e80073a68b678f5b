package org.sextant.merging.internal.weight;

import org.apache.commons.rng.UniformRandomProvider;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.shower.Shower;
import org.sextant.core.internal.state.PartonState;
import org.sextant.merging.internal.history.History;

/**
 * w1, the term of first order in alpha_s of the CKKW-L weight, which an NLO sample already holds (Lonnblad and Prestel,
 * JHEP 03 (2013) 166). With one history for each event it is a plain sum over the steps. Owned by one
 * thread.
 */
public final class FirstOrder {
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

    /** The term of the couplings' ratios, with one more factor on the shower's renormalisation scale. */
    public double ofCouplings(History history, double muR) {
        double sum = 0;
        for (int i = 1; i <= history.steps(); i++) {
            sum += 1
                    - scales.alphaS()
                            / factors.model().coupling().varied(history.invariants(i), history.effective2(i), muR);
        }
        return sum;
    }

    /**
     * The term of the densities' ratios. With dynamic scales it includes the move of the Born's densities and
     * couplings to its own scale.
     */
    public double ofDensities(History history, Born born, Event event) {
        Event hard = scales.on(event);
        double muF2 = scales.muF() * scales.muF();
        double slope = slope(history.state(0));
        double sum = slope * 0.5 * Math.log(factors.densityScale2(history, 0, hard) / muF2);
        for (int i = 1; i <= history.steps(); i++) {
            double before = slope;
            slope = slope(history.state(i));
            sum += (slope - before) * 0.5 * Math.log(history.effective2(i) / muF2);
        }
        return sum + Math.log(factors.bornCoupling(history, born, hard));
    }

    /**
     * The term of the no-emission probabilities: minus the number of single branchings that each state has between its
     * two scales, if none is carried out. It is a mean over some trials, and has no bias.
     */
    public double ofNoEmission(History history, Born born, int trials, UniformRandomProvider random) {
        frozen.useRandom(random);
        double sum = 0;
        for (int trial = 0; trial < trials; trial++) {
            for (int i = 0; i < history.steps(); i++) {
                sum += branchings(history.state(i), born, history.effective2(i), history.effective2(i + 1));
            }
        }
        return -sum / trials;
    }

    /** A matrix-element correction's weight holds for the branchings that follow it. */
    private double branchings(PartonState state, Born born, double from2, double to2) {
        double count = 0;
        double weight = 1;
        for (double scale2 = from2;
                scale2 > to2 && frozen.findSingleBranching(state, born, scale2, to2);
                scale2 = frozen.pT2()) {
            weight *= frozen.takeWeight();
            count += frozen.step().makesOneOf(flavours) ? weight : 0;
        }
        frozen.takeWeight();
        return count;
    }

    /** d ln F / d ln mu at muF, with F the product of the incoming densities. */
    private double slope(PartonState state) {
        double muF2 = scales.muF() * scales.muF();
        double above = factors.luminosity(state, muF2 * Math.exp(2 * STEP));
        double below = factors.luminosity(state, muF2 * Math.exp(-2 * STEP));
        return above > 0 && below > 0 ? Math.log(above / below) / (2 * STEP) : 0;
    }
}
