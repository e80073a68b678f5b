package org.sextant.merging.internal.histogram;

import java.util.List;
import java.util.stream.IntStream;
import org.sextant.merging.internal.sums.Ledger;

/** All histograms of a batch, a shard or a run. They live in its ledger, so they add up as exactly as that does. */
public final class RunHistograms {
    /** An extra jet's merging measure within an octave of the scale: in all events, and in the ordered ones. */
    public record NearScale(Bins all, Bins ordered) {}

    private static final Axis SIGN = Axis.linear(1, 0, 2);

    private final Booking booking;
    private final List<Family> families;
    private final Family weightSizes;
    private final List<Bins> signs;
    private final List<NearScale> nearScale;

    /** Finds the histograms in a ledger, and enters empty ones where it has none. */
    public RunHistograms(Booking booking, Ledger ledger, int weights, int highestJets) {
        if (booking.ownWeights() > weights) {
            throw new IllegalArgumentException("its histograms have more weights than the run");
        }
        this.booking = booking;
        families = booking.observables().stream()
                .map(observable -> Family.in(ledger, observable, weights, highestJets, booking.ownWeights() - 1))
                .toList();
        weightSizes = Family.in(ledger, booking.weightSize(), booking.ownWeights(), highestJets, 0);
        signs = IntStream.range(0, weights)
                .mapToObj(k -> new Bins(ledger, "sign weight " + k, SIGN))
                .toList();
        Axis near = Axis.around(booking.mergingScale());
        int merged = booking.crossesScale() ? Math.min(Booking.RATES, highestJets) : 0;
        nearScale = IntStream.rangeClosed(1, merged)
                .mapToObj(jet -> new NearScale(
                        new Bins(ledger, "step " + jet, near), new Bins(ledger, "step " + jet + " ordered", near)))
                .toList();
    }

    public Booking booking() {
        return booking;
    }

    /** The jet rates, then the other observables. */
    public List<Family> families() {
        return families;
    }

    /** Of |w|, filled with |w|: for the nominal weight and the run's variations. */
    public Family weightSizes() {
        return weightSizes;
    }

    /** All events under weight k. Those whose weight is negative are in the underflow. */
    public Bins counter(int k) {
        return signs.get(k);
    }

    /** By extra jet, from the first, for those that the samples have. */
    public List<NearScale> nearScale() {
        return nearScale;
    }
}
