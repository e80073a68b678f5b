package org.sextant.merging.internal.mlm;

/**
 * Tests on the events whether a sample has crossed scales. Two like beams make an event and its mirror image equally
 * often. If the mirrored one has its densities at crossed scales, which multiplies it by r, it takes the share r / (1 +
 * r) of the pair. The test compares the mirrored events with that share, each in proportion to ln r, since that is how
 * much an event can tell.
 */
public final class BeamBalance {
    private final double[] excess = new double[2];
    private final double[] variance = new double[2];
    private boolean hasMirrored;

    /** Enters an event whose incoming partons differ, as only those have a mirrored subprocess. */
    void add(double weight, double r, boolean isMirrored) {
        double sensitivity = weight * Math.log(r);
        for (int crossed = 0; crossed < 2; crossed++) {
            double share = crossed == 1 ? r / (1 + r) : 0.5;
            excess[crossed] += sensitivity * ((isMirrored ? 1 : 0) - share);
            variance[crossed] += sensitivity * sensitivity * share * (1 - share);
        }
        hasMirrored |= isMirrored;
    }

    /** Enters the events of another file. One with no mirrored event was made without mirroring, and tells nothing. */
    public void add(BeamBalance other) {
        for (int crossed = 0; crossed < 2 && other.hasMirrored; crossed++) {
            excess[crossed] += other.excess[crossed];
            variance[crossed] += other.variance[crossed];
        }
        hasMirrored |= other.hasMirrored;
    }

    /** Tells whether any event depends on the answer. */
    public boolean isTested() {
        return hasMirrored && variance[0] > 0 && variance[1] > 0;
    }

    /** Returns by how many standard errors the two beams differ, if the scales are taken as crossed, or as not. */
    public double difference(boolean crossed) {
        int k = crossed ? 1 : 0;
        return isTested() ? Math.abs(excess[k]) / Math.sqrt(variance[k]) : 0;
    }
}
