package org.sextant.validation.internal.expansion;

import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sextant.core.internal.kinematics.BranchingKind;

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

    private static final class Sums {
        double sum;
        double squares;
    }

    private final Map<Bin, Sums> bins = new HashMap<>();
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
        ofEvent.forEach((bin, weight) -> add(bin, weight, weight * weight));
        ofEvent.clear();
        events++;
    }

    void add(Spectra other) {
        other.bins.forEach((bin, sums) -> add(bin, sums.sum, sums.squares));
        events += other.events;
        weakSeen += other.weakSeen;
        weakExpected += other.weakExpected;
        overestimatesExceeded += other.overestimatesExceeded;
    }

    private void add(Bin bin, double sum, double squares) {
        Sums sums = bins.computeIfAbsent(bin, key -> new Sums());
        sums.sum += sum;
        sums.squares += squares;
    }

    /** The bins that have an entry, in order. */
    Iterable<Bin> bins() {
        return new TreeMap<>(bins).keySet();
    }

    double value(Bin bin) {
        Sums sums = bins.get(bin);
        return sums == null ? 0 : sums.sum;
    }

    /** From the scatter between the input events, whose number is fixed. */
    double error(Bin bin) {
        Sums sums = bins.get(bin);
        return sums == null ? 0 : Math.sqrt(Math.max(0, sums.squares - sums.sum * sums.sum / events));
    }
}
