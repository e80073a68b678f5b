package org.sextant.validation.internal.expansion;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.core.internal.kinematics.BranchingKind;
import org.sextant.merging.internal.histogram.Axis;
import org.sextant.validation.internal.observables.Histograms;

/**
 * Cross sections in bins, in pb. The entries from one input event are correlated, so they are summed before they are
 * squared.
 */
final class Spectra {
    /** A bin of one observable, among the states with this many extra jets whose last branching is of this kind. */
    record Bin(int jets, BranchingKind kind, String observable, int index) implements Comparable<Bin> {
        @Override
        public int compareTo(Bin other) {
            int byName =
                    (jets + kind.label() + observable).compareTo(other.jets + other.kind.label() + other.observable);
            return byName != 0 ? byName : Integer.compare(index, other.index);
        }
    }

    /** Which bins occur is not known beforehand, so each is a histogram of its own. */
    private static final Axis ONE_BIN = Axis.linear(1, 0, 1);

    private final Map<Bin, String> names = new HashMap<>();
    private final Histograms sums = new Histograms();
    private final Map<Bin, Double> ofEvent = new HashMap<>();
    private long events;
    long overestimatesExceeded;

    /** The number of events that came with a weak colour flow, and the number that the flows' shares would give. */
    double weakSeen;

    double weakExpected;

    void fill(Bin bin, double weight) {
        ofEvent.merge(bin, weight, Double::sum);
    }

    void endEvent() {
        ofEvent.forEach((bin, weight) -> sums.fill(names.computeIfAbsent(bin, Bin::toString), ONE_BIN, 0, weight));
        ofEvent.clear();
        events++;
    }

    void add(Spectra other) {
        names.putAll(other.names);
        sums.add(other.sums);
        events += other.events;
        weakSeen += other.weakSeen;
        weakExpected += other.weakExpected;
        overestimatesExceeded += other.overestimatesExceeded;
    }

    /** The bins that have an entry, in order. */
    Iterable<Bin> bins() {
        return new TreeMap<>(names).keySet();
    }

    double value(Bin bin) {
        return sums.sum(bin.toString(), 0);
    }

    /** The mean of an event's entry in a bin, with each event counted in proportion to it. Zero for an empty bin. */
    double meanEntry(Bin bin) {
        return value(bin) > 0 ? sums.squares(bin.toString(), 0) / value(bin) : 0;
    }

    /** From the scatter between the input events, whose number is fixed. */
    double error(Bin bin) {
        double sum = value(bin);
        return events == 0 ? 0 : Math.sqrt(Math.max(0, sums.squares(bin.toString(), 0) - sum * sum / events));
    }
}
