package org.sextant.merging.internal.histogram;

import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.sums.Ledger;
import org.sextant.merging.internal.sums.Sums;

/** One histogram, as a row of exact sums in a ledger. Its contents are not divided by the bins' widths. */
public final class Bins {
    /** The sums of each bin, in the order of YODA's columns and of the stored row: w, w^2, w x, w x^2 and 1. */
    static final int MOMENTS = 5;

    private final Axis axis;
    private final Ledger ledger;
    private final Sums sums;

    /** What the ledger's present group has put in each bin so far; made when it is first needed. */
    private @Nullable Int2DoubleOpenHashMap ofGroup;

    private long group;

    public Bins(Ledger ledger, String name, Axis axis) {
        this.axis = axis;
        this.ledger = ledger;
        sums = ledger.row("histogram " + name, MOMENTS * (axis.bins() + 2));
    }

    public Axis axis() {
        return axis;
    }

    /** A weight of zero is no entry, so the events that a variation adds leave the other weights' histograms alone. */
    public void fill(double x, double weight) {
        fill(axis.binOf(x), x, weight);
    }

    void fill(int bin, double x, double weight) {
        if (weight != 0) {
            int at = MOMENTS * bin;
            sums.add(at, weight);
            double before = ledger.group() == 0 ? 0 : addToGroup(bin, weight);
            sums.add(at + 1, (before + weight) * (before + weight));
            sums.add(at + 1, -before * before);
            sums.add(at + 2, weight * x);
            sums.add(at + 3, weight * x * x);
            sums.add(at + 4, 1);
        }
    }

    /** Returns what the event's other contributions have put in the bin. Their sum is squared, not each of them. */
    private double addToGroup(int bin, double weight) {
        if (ofGroup == null) {
            ofGroup = new Int2DoubleOpenHashMap(2);
        }
        if (group != ledger.group()) {
            group = ledger.group();
            ofGroup.clear();
        }
        return ofGroup.addTo(bin, weight);
    }

    public double sum(int bin) {
        return moment(bin, 0);
    }

    public double squares(int bin) {
        return moment(bin, 1);
    }

    public long entries(int bin) {
        return (long) moment(bin, 4);
    }

    /** Like the two below, this includes the underflow and the overflow. */
    public double totalSum() {
        return total(0);
    }

    public double totalSquares() {
        return total(1);
    }

    public long totalEntries() {
        return (long) total(4);
    }

    double moment(int bin, int moment) {
        return sums.value(MOMENTS * bin + moment);
    }

    double total(int moment) {
        return IntStream.range(0, axis.bins() + 2)
                .mapToDouble(bin -> moment(bin, moment))
                .sum();
    }
}
