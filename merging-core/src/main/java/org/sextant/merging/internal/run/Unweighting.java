package org.sextant.merging.internal.run;

import java.util.Map;
import java.util.TreeMap;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * Hit-or-miss unweighting. An event of weight w draws a number r from 0 to 1, and is accepted if |w| / r reaches the
 * largest weight of the run, that is with the probability |w| / largest. So no weight is ever clipped.
 *
 * <p>Sizes are compared on a scale of 4096 levels to each factor of two, on which the largest weight is rounded up. The
 * accepted events can then be counted, before the largest weight is known, in memory that does not grow with the run.
 *
 * @param unitPb a weight that lies exactly on a level, so that events which are equal already are all accepted
 * @param threshold the level that an event must reach
 * @param weightPb the size of every accepted event's weight
 */
record Unweighting(double unitPb, long threshold, double weightPb) {
    private static final int BITS_WITHIN_A_LEVEL = 40;

    boolean accepts(double eventPb, double draw) {
        return eventPb != 0 && level(Math.abs(eventPb) / unitPb / draw) >= threshold;
    }

    /** Gives an accepted event the common weight. Its other weights keep their ratios to the nominal one. */
    void rescale(double[] weightsPb) {
        double size = Math.abs(weightsPb[WeightLayout.NOMINAL]);
        for (int k = 0; k < weightsPb.length; k++) {
            weightsPb[k] = weightPb * (weightsPb[k] / size);
        }
    }

    private static long level(double size) {
        return Double.doubleToLongBits(size) >>> BITS_WITHIN_A_LEVEL;
    }

    /** Counts the events that would be accepted if the run ended with those that it has been shown. */
    static final class Count {
        /** By level, from the threshold up: the events of positive and of negative weight. */
        private final TreeMap<Long, long[]> byLevel = new TreeMap<>();

        private final long[] accepted = new long[2];
        private double unitPb;
        private long threshold;

        void add(double eventPb, double draw) {
            if (eventPb == 0) {
                return;
            }
            unitPb = unitPb == 0 ? Math.abs(eventPb) : unitPb;
            double size = Math.abs(eventPb) / unitPb;
            threshold = Math.max(threshold, level(Math.nextDown(size)) + 1);
            while (!byLevel.isEmpty() && byLevel.firstKey() < threshold) {
                Map.Entry<Long, long[]> lowest = byLevel.pollFirstEntry();
                accepted[0] -= lowest.getValue()[0];
                accepted[1] -= lowest.getValue()[1];
            }
            long level = level(size / draw);
            if (level >= threshold) {
                int sign = eventPb > 0 ? 0 : 1;
                byLevel.computeIfAbsent(level, absent -> new long[2])[sign]++;
                accepted[sign]++;
            }
        }

        long accepted() {
            return accepted[0] + accepted[1];
        }

        /**
         * The unweighting whose events add up to the cross section. If their signs cancel too closely for that, their
         * sizes add up to the sizes of the weighted events instead, which is right on average.
         */
        Unweighting finish(double sumPb, double sumOfSizesPb) {
            double bySize = sumOfSizesPb / (double) Math.max(1, accepted());
            double bySum = sumPb / (double) (accepted[0] - accepted[1]);
            return new Unweighting(unitPb, threshold, bySum > bySize / 2 && bySum < 2 * bySize ? bySum : bySize);
        }
    }
}
