package org.sextant.merging.internal.weight;

import java.util.stream.DoubleStream;

/**
 * The merging scales at which an event still counts: those below the measure of its own states, and not below that of
 * its shower's first branching. Nothing else in the weight depends on the scale. Mutable, to be reused.
 */
public final class OpenScales {
    /** The nominal scale comes first. */
    private final double[] scales2;

    private double cut2;
    private double veto2;

    public OpenScales(MergingRules rules) {
        scales2 = DoubleStream.concat(
                        DoubleStream.of(rules.scale().value()),
                        rules.otherScales().stream().mapToDouble(Double::doubleValue))
                .map(scale -> scale * scale)
                .toArray();
    }

    public void openAll() {
        openBetween(0, Double.POSITIVE_INFINITY);
    }

    /** Opens the scales whose square is at least the first value and below the second. False if there is none. */
    public boolean openBetween(double low2, double high2) {
        veto2 = low2;
        cut2 = high2;
        return anyIsOpen();
    }

    /** The least squared measure that a state had to pass. No scale from there up is open. */
    public double cut2() {
        return cut2;
    }

    public double scale2(int scale) {
        return scales2[scale];
    }

    /** Closes the scales that a state with this squared measure fails. False if none is left. */
    public boolean requirePassing(double measure2) {
        cut2 = Math.min(cut2, measure2);
        return anyIsOpen();
    }

    /** Closes those that it passes. False if none is left. */
    public boolean requireFailing(double measure2) {
        veto2 = Math.max(veto2, measure2);
        return anyIsOpen();
    }

    /** The place of the lowest scale. */
    public int lowest() {
        int lowest = 0;
        for (int scale = 1; scale < scales2.length; scale++) {
            lowest = scales2[scale] < scales2[lowest] ? scale : lowest;
        }
        return lowest;
    }

    public int count() {
        return scales2.length;
    }

    public boolean isOpen(int scale) {
        return cut2 > scales2[scale] && veto2 <= scales2[scale];
    }

    private boolean anyIsOpen() {
        for (int scale = 0; scale < scales2.length; scale++) {
            if (isOpen(scale)) {
                return true;
            }
        }
        return false;
    }
}
