package org.sextant.validation.internal.study;

import java.util.stream.IntStream;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.validation.internal.observables.Histograms;
import org.sextant.validation.internal.observables.Observables;

/** The distributions of the kT at which the first and the second extra jet are resolved, in fine bins. */
final class JetRates implements EventSink<Histograms> {
    static final int RATES = 2;
    static final int BINS_PER_OCTAVE = 4;
    static final int BINS = 6 * BINS_PER_OCTAVE;

    /** Its x is the position in bins. */
    private static final Axis AXIS = Axis.linear(BINS, 0, BINS);

    private final boolean hasHadron;
    private final int bornJets;
    private final double lowest;

    private final Histograms sums = new Histograms();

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
        double ratio = sum("rate " + rate, from, to) / other.sum("rate " + rate, from, to);
        return new Ratio(ratio, ratio * Math.hypot(relativeError(rate, from, to), other.relativeError(rate, from, to)));
    }

    /** The share of those bins that comes from events with unordered histories. */
    double unorderedShare(int rate, int from, int to) {
        return sum("unordered " + rate, from, to) / sum("rate " + rate, from, to);
    }

    record Ratio(double value, double error) {}

    @Override
    public Histograms newBatch() {
        return new Histograms();
    }

    @Override
    public void add(Histograms batch, ShoweredEvent showered) {
        Event event = showered.toEvent();
        double[] kT = Observables.jetResolutions(event, hasHadron, bornJets + RATES - 1);
        for (int rate = 0; rate < RATES; rate++) {
            double position = BINS_PER_OCTAVE * Math.log(kT[bornJets + rate] / lowest) / Math.log(2);
            batch.fill("rate " + rate, AXIS, position, event.weight());
            batch.fill("unordered " + rate, AXIS, position, showered.unordered ? event.weight() : 0);
        }
    }

    @Override
    public void commit(Histograms batch, CrossSection soFar) {
        sums.add(batch);
    }

    private double sum(String name, int from, int to) {
        return IntStream.range(from, to).mapToDouble(bin -> sums.sum(name, bin)).sum();
    }

    private double relativeError(int rate, int from, int to) {
        double squares = IntStream.range(from, to)
                .mapToDouble(bin -> sums.squares("rate " + rate, bin))
                .sum();
        return Math.sqrt(squares) / sum("rate " + rate, from, to);
    }
}
