package org.sextant.merging.internal.histogram;

import java.util.function.IntToDoubleFunction;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.merging.internal.observables.EventMeasures;

/** Measures kept events and enters them in histograms. An event that lacks a jet is in that rate's underflow. */
public final class HistogramFiller {
    private HistogramFiller() {}

    /**
     * Enters one event.
     *
     * @param weights in pb, the nominal first
     * @param ordered whether the input event's history is ordered
     * @param branchingPt gives the evolution pT of the event's n-th branching from the Born, from 1, or 0 for none
     */
    public static void fill(
            RunHistograms into, EventRecord event, double[] weights, boolean ordered, IntToDoubleFunction branchingPt) {
        Booking booking = into.booking();
        double[] values = measure(booking, new EventMeasures(event));
        for (int i = 0; i < values.length; i++) {
            into.families().get(i).fill(values[i], event.extraJets, weights);
        }
        for (int rate = 0; rate < into.nearScale().size(); rate++) {
            double x = booking.steps() == Booking.StepMeasure.PT ? branchingPt.applyAsDouble(rate + 1) : values[rate];
            into.nearScale().get(rate).all().fill(x, weights[0]);
            into.nearScale().get(rate).ordered().fill(x, ordered ? weights[0] : 0);
        }
        for (int k = 0; k < weights.length; k++) {
            into.counter(k).fill(Math.signum(weights[k]), weights[k]);
        }
        Family sizes = into.weightSizes();
        sizes.byJets().get(event.extraJets).fill(Math.abs(weights[0]), Math.abs(weights[0]));
        for (int k = 0; k < sizes.byWeight().size(); k++) {
            sizes.byWeight().get(k).fill(Math.abs(weights[k]), Math.abs(weights[k]));
        }
    }

    private static double[] measure(Booking booking, EventMeasures event) {
        double[] values = new double[Booking.RATES + 2];
        int mostJets = booking.bornJets() + Booking.RATES - 1;
        double[] kT;
        if (booking.hadronBeams()) {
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
