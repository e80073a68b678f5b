package org.sextant.validation.internal.study;

import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.io.internal.hepmc.CrossSection;
import org.sextant.merging.internal.output.EventSink;
import org.sextant.merging.internal.output.ShoweredEvent;
import org.sextant.validation.internal.observables.Observables;

/**
 * The total and the first two jet rates of a run, at its nominal merging scale and at its one other. The sums are kept
 * for groups of input events, so the errors allow for the passes that share an event and the scales that share a
 * shower.
 */
final class TwoScaleRates implements EventSink<double[][][]> {
    private static final int GROUPS = 40;

    private final RateBins bins;
    private final double[][][] sums = newBatch();

    TwoScaleRates(RateBins bins) {
        this.bins = bins;
    }

    @Override
    public double[][][] newBatch() {
        return new double[RateBins.COUNT][2][GROUPS];
    }

    @Override
    public void add(double[][][] batch, ShoweredEvent showered) {
        Event input = showered.input();
        int group = Math.floorMod(
                Double.hashCode(
                        input.particles().get(input.particles().size() - 1).pz()),
                GROUPS);
        double[] kT = Observables.jetResolutions(showered.toEvent(), bins.hasHadron(), bins.bornJets() + 1);
        for (int bin :
                new int[] {RateBins.TOTAL, bins.of(0, kT[bins.bornJets()]), bins.of(1, kT[bins.bornJets() + 1])}) {
            if (bin >= 0) {
                batch[bin][0][group] += showered.weights[0];
                batch[bin][1][group] += showered.weights[1];
            }
        }
    }

    @Override
    public void commit(double[][][] batch, CrossSection soFar) {
        for (int bin = 0; bin < RateBins.COUNT; bin++) {
            for (int n = 0; n < 2 * GROUPS; n++) {
                sums[bin][n / GROUPS][n % GROUPS] += batch[bin][n / GROUPS][n % GROUPS];
            }
        }
    }

    /** The nominal scale's bins over the other's. */
    ScaleDependence dependence() {
        ScaleDependence.Bin[] ratios = new ScaleDependence.Bin[RateBins.COUNT];
        for (int bin = 0; bin < ratios.length; bin++) {
            double low = 0;
            double high = 0;
            for (int group = 0; group < GROUPS; group++) {
                low += sums[bin][0][group];
                high += sums[bin][1][group];
            }
            double squares = 0;
            for (int group = 0; group < GROUPS; group++) {
                squares += Math.pow(sums[bin][0][group] - low / high * sums[bin][1][group], 2);
            }
            ratios[bin] = new ScaleDependence.Bin(
                    high, low / high, Math.sqrt(squares * GROUPS / (GROUPS - 1)) / Math.abs(high));
        }
        return new ScaleDependence(bins, List.of(ratios));
    }
}
