package org.sextant.merging.internal.cuts;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * The values that a cut lets through. Every quantity is positive, so a range from 0 to infinity is no cut.
 *
 * @param max infinite if there is no upper limit. For a pair's mass it may be below the lower limit, and the masses
 *     between the two are then cut out
 */
public record CutRange(double min, double max) {
    /** No cut. */
    public static final CutRange ALL = new CutRange(0, Double.POSITIVE_INFINITY);

    /** Tells whether the cut lets a value through. */
    public boolean contains(double value) {
        return value >= min && value <= max;
    }

    /** Tells whether this range lets through all that another one does. */
    public boolean covers(CutRange other) {
        return min <= other.min && max >= other.max;
    }

    /** Tells whether two ranges share no more than an end. */
    public boolean isApartFrom(CutRange other) {
        if (min > max || other.min > other.max) {
            return min > max ? max <= other.min && other.min <= other.max && other.max <= min : other.isApartFrom(this);
        }
        return max <= other.min || other.max <= min;
    }

    /** Joins the ranges that touch or overlap, and returns the result in ascending order. */
    public static List<CutRange> union(Collection<CutRange> ranges) {
        List<CutRange> joined = new ArrayList<>();
        for (CutRange next : ranges.stream()
                .sorted(Comparator.comparingDouble(CutRange::min))
                .toList()) {
            int last = joined.size() - 1;
            if (last >= 0 && next.min <= joined.get(last).max) {
                joined.set(last, new CutRange(joined.get(last).min, Math.max(joined.get(last).max, next.max)));
            } else {
                joined.add(next);
            }
        }
        return joined;
    }
}
