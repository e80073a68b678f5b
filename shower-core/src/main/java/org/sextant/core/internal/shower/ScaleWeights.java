package org.sextant.core.internal.shower;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.Invariants;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * The weights that turn a shower into others, with other couplings or densities (Mrenna and Skands, arXiv:1605.08352).
 * With r the ratio of the rates, a branching gets the weight r, and a stretch with none gets exp(-integral of (r - 1)
 * dP).
 *
 * <p>The veto algorithm gives the second factor as the product of 1 - (r - 1) / k over its rejected trials, where k is
 * their rate over the shower's. The shower's own trials are too tight for that: k is often near zero. So further trials
 * are drawn for the purpose, from random numbers of their own, which leaves the nominal shower as it is. Most come from
 * {@link SideTrials}. Stretches with corrections, pairs or skipped steps go to a probe: a second shower at k
 * times the rate, whose steps are never carried out. Owned by one thread.
 */
public final class ScaleWeights {
    /** k over the largest |r - 1|. Above one, the weights are positive; more costs time and narrows them. */
    private static final double PROBE_MARGIN = 1.6;

    private final RateRatios ratios;
    private final double floor2;
    private final double[] weights;
    private final @Nullable Shower probe;
    private final double probeRate;
    private UniformRandomProvider random = RandomStreams.ofProbe(0, 0, 0, 0);
    private ContinuousSampler exponential = ZigguratSampler.Exponential.of(random);

    /** The mean number of side trials that is still to pass before the next one. */
    private double untilSideTrial = exponential.sample();

    private boolean wanted;

    /** The probe must be like the model's shower, and is null if there are no others. */
    public ScaleWeights(ShowerModel model, List<OtherShower> others, @Nullable Shower probe) {
        ratios = new RateRatios(model, others);
        floor2 = model.coupling().floor2();
        this.probe = probe;
        weights = new double[others.size()];
        probeRate = probe == null ? 0 : PROBE_MARGIN * ratios.largestChange(model.pairFloor2());
        reset();
    }

    /** The further trials take their random numbers from this stream. */
    public void useRandom(UniformRandomProvider stream) {
        if (probe != null) {
            probe.useRandom(stream);
            random = stream;
            exponential = ZigguratSampler.Exponential.of(stream);
            untilSideTrial = exponential.sample();
        }
    }

    void setVeto(@Nullable StepVeto rule) {
        if (probe != null) {
            probe.setVeto(rule);
        }
    }

    public int count() {
        return weights.length;
    }

    public double weight(int variation) {
        return weights[variation];
    }

    /** Sets all weights to one. */
    public void reset() {
        Arrays.fill(weights, 1);
        wanted = true;
    }

    /** Sets all weights to zero, which spares the probe until the next {@link #reset}. */
    public void discard() {
        Arrays.fill(weights, 0);
        wanted = false;
    }

    /** Reweights the coupling of a step of a history. Its densities are the merging weight's concern. */
    public void branched(Invariants branching, double pT2) {
        if (weights.length > 0 && pT2 >= floor2) {
            multiply(ratios.ofCouplings(branching, pT2));
        }
    }

    /** Reweights a step that the shower makes from a state. */
    public void stepped(PartonState before, ShowerStep step) {
        if (weights.length > 0 && wanted && step.scale2() >= floor2) {
            multiply(ratios.of(before, step));
        }
    }

    private void multiply(double[] factors) {
        for (int n = 0; n < weights.length; n++) {
            weights[n] *= factors[n];
        }
    }

    /** Reweights a stretch in which a state, after so many branchings, has had none. */
    public void quiet(PartonState state, Born born, double from2, double to2, int done) {
        quiet(state, born, from2, to2, done, Pdg.TOP);
    }

    /** The same for a stretch with no branching that makes a gluon or one of the first so many flavours. */
    public void quiet(PartonState state, Born born, double from2, double to2, int done, int flavours) {
        if (probe == null || !wanted || !(from2 > Math.max(to2, floor2) && probeRate > 0)) {
            return;
        }
        probe.startSearch(state, born, from2, Math.max(to2, floor2), done, probeRate);
        while (probe.findNext(state, born)) {
            if (probe.step().makesOneOf(flavours)) {
                missed(state, probe.step(), 1 / probeRate);
            }
        }
        double ofCorrections = probe.takeWeight();
        for (int n = 0; n < weights.length; n++) {
            weights[n] *= ofCorrections;
        }
    }

    /** Reweights a step that the shower did not make, and that stands for so much of its probability. */
    void missed(PartonState state, ShowerStep step, double probability) {
        double[] r = ratios.of(state, step);
        for (int n = 0; n < weights.length; n++) {
            weights[n] *= 1 - (r[n] - 1) * probability;
        }
    }

    /** Whether a stretch that starts at this pT^2 needs further trials. */
    boolean needsTrials(double from2) {
        return wanted && probeRate > 0 && from2 > floor2;
    }

    RateRatios ratios() {
        return ratios;
    }

    UniformRandomProvider random() {
        return random;
    }

    /** Moves on through a mean number of side trials, and returns the part of it before the next; -1 if none comes. */
    double untilSideTrial(double mean) {
        double until = untilSideTrial;
        untilSideTrial = until < mean ? exponential.sample() : until - mean;
        return until < mean ? until : -1;
    }

    long overestimatesExceeded() {
        return probe == null ? 0 : probe.overestimatesExceeded();
    }
}
