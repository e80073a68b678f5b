package org.sextant.core.internal.shower;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.coupling.BranchingCoupling;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.core.internal.sector.Born;
import org.sextant.core.internal.state.PartonState;

/**
 * The weights that turn a shower into those with other renormalisation scales (Mrenna and Skands, arXiv:1605.08352).
 * With r the ratio of the couplings, a branching gets the weight r, and a stretch with none gets exp(-integral of (r -
 * 1) dP).
 *
 * <p>The veto algorithm gives the second factor as the product of 1 - (r - 1) / k over its rejected trials, where k is
 * their rate over the shower's. The shower's own trials are too tight for that: k is often near zero. So a probe draws
 * the rejected trials apart, at a constant k and from random numbers of its own. That leaves the nominal shower as it
 * is, and keeps the weights positive, but for those of corrections in the probe. Owned by one thread.
 */
public final class ScaleWeights {
    /** k over the largest |r - 1|. Above one, the weights are positive; more costs time and narrows them. */
    private static final double PROBE_MARGIN = 1.3;

    private final BranchingCoupling coupling;
    private final double[] factors;
    private final double[] weights;
    private final @Nullable Shower probe;
    private final double probeRate;
    private boolean wanted;

    /** The factors multiply the nominal scale. The probe must be like the shower, and is null if there are none. */
    public ScaleWeights(BranchingCoupling coupling, double[] factors, @Nullable Shower probe) {
        this.coupling = coupling;
        this.factors = factors.clone();
        this.probe = probe;
        weights = new double[factors.length];
        probeRate = PROBE_MARGIN * largestChange(probe == null ? Double.POSITIVE_INFINITY : probe.pairFloor2());
        reset();
    }

    /** The probe takes its random numbers from this stream. */
    public void useRandom(UniformRandomProvider stream) {
        if (probe != null) {
            probe.useRandom(stream);
        }
    }

    void setVeto(@Nullable BranchingVeto rule) {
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

    /** Reweights a branching, or a step of a history. */
    public void branched(BranchingKind kind, double pT2) {
        if (weights.length > 0 && pT2 >= coupling.floor2()) {
            double nominal = coupling.at(kind, pT2);
            for (int n = 0; n < weights.length; n++) {
                weights[n] *= coupling.varied(kind, pT2, factors[n]) / nominal;
            }
        }
    }

    /** Reweights a step of the shower. A pair has two couplings, both at its scale. */
    public void stepped(ShowerStep step) {
        for (int n = 0; n < step.size(); n++) {
            branched(step.branching(n).kind(), step.scale2());
        }
    }

    /** Reweights a stretch in which a state, after so many branchings, has had none. */
    public void quiet(PartonState state, Born born, double from2, double to2, int done) {
        quiet(state, born, from2, to2, done, Pdg.TOP);
    }

    /** The same for a stretch with no branching that makes a gluon or one of the first so many flavours. */
    public void quiet(PartonState state, Born born, double from2, double to2, int done, int flavours) {
        if (probe == null || !wanted || !(from2 > Math.max(to2, coupling.floor2()) && probeRate > 0)) {
            return;
        }
        probe.startSearch(state, born, from2, Math.max(to2, coupling.floor2()), done, probeRate);
        while (probe.findNext(state, born)) {
            if (probe.step().makesOneOf(flavours)) {
                for (int n = 0; n < weights.length; n++) {
                    weights[n] *= 1 - (ratio(probe.step(), factors[n]) - 1) / probeRate;
                }
            }
        }
        double ofCorrections = probe.takeWeight();
        for (int n = 0; n < weights.length; n++) {
            weights[n] *= ofCorrections;
        }
    }

    long overestimatesExceeded() {
        return probe == null ? 0 : probe.overestimatesExceeded();
    }

    /** r for a step. */
    private double ratio(ShowerStep step, double factor) {
        double ratio = 1;
        for (int n = 0; n < step.size(); n++) {
            ratio *= ratio(step.branching(n).kind(), step.scale2(), factor);
        }
        return ratio;
    }

    private double ratio(BranchingKind kind, double pT2, double factor) {
        return coupling.varied(kind, pT2, factor) / coupling.at(kind, pT2);
    }

    /** The largest |r - 1|, sampled from the floor upwards. Above their own floor, pairs have r squared. */
    private double largestChange(double pairFloor2) {
        double largest = 0;
        for (double factor : factors) {
            for (double pT2 = Math.max(coupling.floor2(), 0.25);
                    pT2 < Math.max(1e4, 16 * coupling.floor2());
                    pT2 *= 2) {
                for (BranchingKind kind : BranchingKind.values()) {
                    double ofPair =
                            pairFloor2 < Double.POSITIVE_INFINITY ? ratio(kind, Math.max(pT2, pairFloor2), factor) : 1;
                    largest = Math.max(largest, Math.abs(ratio(kind, pT2, factor) - 1));
                    largest = Math.max(largest, Math.abs(ofPair * ofPair - 1));
                }
            }
        }
        return largest;
    }
}
