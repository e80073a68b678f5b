package org.sextant.merging.internal.histogram;

import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.observables.EventMeasures;
import org.sextant.merging.internal.weight.JetScales;

/** Measures kept events and enters them in histograms. An event that lacks a jet is in that rate's underflow. */
public final class HistogramFiller {
    private HistogramFiller() {}

    /**
     * Enters one event.
     *
     * @param weights in pb, the nominal first
     * @param scales null unless the run merges
     */
    public static void fill(
            RunHistograms into, EventMeasures event, int extraJets, double[] weights, @Nullable JetScales scales) {
        Booking booking = into.booking();
        double[] values = measure(booking, event);
        for (int i = 0; i < values.length; i++) {
            into.families().get(i).fill(values[i], extraJets, weights);
        }
        for (int jet = 1; scales != null && jet <= into.nearScale().size(); jet++) {
            if (!Double.isNaN(scales.of(jet))) {
                RunHistograms.NearScale near = into.nearScale().get(jet - 1);
                near.all().fill(scales.of(jet), weights[0]);
                near.ordered().fill(scales.of(jet), scales.isOrdered() ? weights[0] : 0);
            }
        }
        for (int k = 0; k < weights.length; k++) {
            into.counter(k).fill(Math.signum(weights[k]), weights[k]);
        }
        Family sizes = into.weightSizes();
        sizes.byJets().get(extraJets).fill(Math.abs(weights[0]), Math.abs(weights[0]));
        for (int k = 0; k < sizes.byWeight().size(); k++) {
            sizes.byWeight().get(k).fill(Math.abs(weights[k]), Math.abs(weights[k]));
        }
    }

    private static double[] measure(Booking booking, EventMeasures event) {
        double[] values = new double[Booking.RATES + 2];
        int mostJets = booking.bornJets() + Booking.RATES - 1;
        double[] kT;
        if (booking.hasHadron()) {
            kT = event.ktResolutions(booking.radius(), mostJets);
            values[Booking.RATES] = event.systemPt();
            values[Booking.RATES + 1] = event.antiKtJets(Booking.JET_RADIUS, Booking.JET_PT);
        } else {
            kT = event.durhamResolutions(mostJets);
            values[Booking.RATES] = event.oneMinusThrust();
            values[Booking.RATES + 1] = event.cParameter();
        }
        System.arraycopy(kT, booking.bornJets(), values, 0, Booking.RATES);
        return values;
    }
}
