package org.sextant.merging.internal.plan;

/**
 * The pT spectrum of a Born's softest jet just above a cut, from which the cross section below the cut is estimated.
 * The spectrum is taken as that of an exchanged particle, d sigma / d pT^2 ~ 1 / (pT^2 + M^2)^2. That is flat for a
 * large M, and has no finite integral for M = 0. The cross sections in two bins, from the cut to twice and on to four
 * times the cut, fix M.
 */
final class JetSpectrum {
    /** A gap above the cut is real if a flat spectrum would have put this many events into it. */
    private static final double EVENTS_IN_GAP = 6;

    private final double cut;
    private final double[] sums = new double[3];
    private final double[] squares = new double[3];
    private long events;
    private long nearCut;
    private double least = Double.POSITIVE_INFINITY;

    /** The cut is in GeV. */
    JetSpectrum(double cut) {
        this.cut = cut;
    }

    void add(double pT, double weight) {
        int bin = pT < 2 * cut ? 0 : pT < 4 * cut ? 1 : 2;
        sums[bin] += weight;
        squares[bin] += weight * weight;
        events++;
        nearCut += bin == 0 ? 1 : 0;
        least = Math.min(least, pT);
    }

    long events() {
        return events;
    }

    /** The lowest pT that was seen. */
    double least() {
        return least;
    }

    /** Whether the spectrum reaches down to the cut, or is ended above it by something else. */
    boolean reachesCut() {
        return nearCut > 0 && nearCut * (least * least / (cut * cut) - 1) / 3 < EVENTS_IN_GAP;
    }

    /** Whether the spectrum rises towards the cut too slowly, by two standard errors, for M to be zero. */
    boolean isFinite() {
        return 4 * sums[1] - sums[0] > 2 * Math.sqrt(16 * squares[1] + squares[0]);
    }

    /** The cross section below the cut, in the unit of the weights. */
    double below() {
        return sums[0] * (sums[0] + sums[1]) / (4 * sums[1] - sums[0]);
    }

    /** The part of the whole cross section that is below the cut. */
    double share() {
        return below() / (below() + sums[0] + sums[1] + sums[2]);
    }

    /** The statistical error of {@link #share}, from the derivatives of its logarithm by the three sums. */
    double shareError() {
        double near = sums[0] + sums[1];
        double denominator = 4 * sums[1] - sums[0];
        double byTotal = -1 / (near + sums[2]);
        double first = 1 / sums[0] + 1 / near + 1 / denominator + byTotal;
        double second = 1 / near - 4 / denominator + byTotal;
        double variance = first * first * squares[0] + second * second * squares[1] + byTotal * byTotal * squares[2];
        return share() * (1 - share()) * Math.sqrt(variance);
    }
}
