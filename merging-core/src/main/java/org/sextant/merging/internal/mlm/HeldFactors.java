package org.sextant.merging.internal.mlm;

import java.util.List;

/**
 * The couplings and densities that MLM matching has put into the weight of one event. Scales are in GeV.
 *
 * @param centralScale where the event's own alpha_s (AQCDUP) was taken
 * @param nodeScales the scale of each power of alpha_s that was taken elsewhere, before {@code alpsfact}
 * @param first the leg of the subprocess's first parton, which comes from beam 2 if the event is mirrored
 */
record HeldFactors(double centralScale, List<Double> nodeScales, Incoming first, Incoming second) {
    /**
     * The densities of one incoming particle.
     *
     * @param side 0 for beam 1, and 1 for beam 2
     * @param id its PDG code, or 0 if it has no parton density
     * @param scale where its own density is meant to be
     * @param ratios those of the leg's later nodes
     */
    record Incoming(int side, int id, double x, double scale, List<Ratio> ratios) {
        boolean hasDensity() {
            return id != 0;
        }
    }

    /** The ratio f(id, x, to) / f(id, x, from). */
    record Ratio(int id, double x, double from, double to) {}

    boolean isMirrored() {
        return first.side == 1;
    }

    /** Whether the weight has nothing but the two incoming densities and the event's own alpha_s. */
    boolean hasNoNode() {
        return nodeScales.isEmpty() && first.ratios.isEmpty() && second.ratios.isEmpty();
    }
}
