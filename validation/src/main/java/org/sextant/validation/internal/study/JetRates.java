package org.sextant.validation.internal.study;

import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.observables.Observables;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;

/** The distributions of the kT at which the first and the second extra jet are resolved, in fine bins. */
final class JetRates implements EventSink<double[][][]> {
    static final int RATES = 2;
    static final int BINS_PER_OCTAVE = 4;
    static final int BINS = 6 * BINS_PER_OCTAVE;

    private static final int SUMS = 3;

    private final boolean hasHadron;
    private final int bornJets;
    private final double lowest;

    /** By rate and bin: the sums of the weights, of their squares, and of the weights of unordered events. */
    private final double[][][] sums = newBatch();

    JetRates(boolean hasHadron, int bornJets, double lowest) {
        this.hasHadron = hasHadron;
        this.bornJets = bornJets;
        this.lowest = lowest;
    }

    /** The kT, in GeV, at a position counted in bins. */
    double kT(double position) {
        return lowest * Math.pow(2, position / BINS_PER_OCTAVE);
    }

    /** The ratio to another run in the bins from one to below another, and its error. */
    Ratio over(JetRates other, int rate, int from, int to) {
        double[] own = range(rate, from, to);
        double[] theirs = other.range(rate, from, to);
        double ratio = own[0] / theirs[0];
        return new Ratio(ratio, ratio * Math.sqrt(own[1] / (own[0] * own[0]) + theirs[1] / (theirs[0] * theirs[0])));
    }

    /** The share of those bins that comes from events with unordered histories. */
    double unorderedShare(int rate, int from, int to) {
        double[] own = range(rate, from, to);
        return own[2] / own[0];
    }

    record Ratio(double value, double error) {}

    @Override
    public double[][][] newBatch() {
        return new double[RATES][BINS][SUMS];
    }

    @Override
    public void add(double[][][] batch, ShoweredEvent showered) {
        Event event = showered.toEvent();
        double[] kT = Observables.jetResolutions(event, hasHadron, bornJets + RATES - 1);
        for (int rate = 0; rate < RATES; rate++) {
            double position = BINS_PER_OCTAVE * Math.log(kT[bornJets + rate] / lowest) / Math.log(2);
            if (position >= 0 && position < BINS) {
                batch[rate][(int) position][0] += event.weight();
                batch[rate][(int) position][1] += event.weight() * event.weight();
                batch[rate][(int) position][2] += showered.unordered ? event.weight() : 0;
            }
        }
    }

    @Override
    public void commit(double[][][] batch, CrossSection soFar) {
        for (int rate = 0; rate < RATES; rate++) {
            for (int bin = 0; bin < BINS; bin++) {
                addTo(sums[rate][bin], batch[rate][bin]);
            }
        }
    }

    private static void addTo(double[] total, double[] part) {
        for (int n = 0; n < SUMS; n++) {
            total[n] += part[n];
        }
    }

    private double[] range(int rate, int from, int to) {
        double[] total = new double[SUMS];
        for (int bin = from; bin < to; bin++) {
            addTo(total, sums[rate][bin]);
        }
        return total;
    }
}
