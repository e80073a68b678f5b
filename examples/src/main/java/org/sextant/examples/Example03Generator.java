package org.sextant.examples;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sextant.event.EventEngine;
import org.sextant.event.EventSettings;
import org.sextant.event.PartonEvent;
import org.sextant.merging.RunSettings;

/** A small generator of e+ e- > d d~ and d d~ g, which merges its events as it makes them, on all cores. */
public final class Example03Generator {
    private static final double ENERGY = 91.188;
    private static final double ALPHA_S = 0.118;
    private static final double MERGING_SCALE = 10;
    private static final int EVENTS = 5000;

    private Example03Generator() {}

    public static void main(String[] args) {
        RunSettings run = RunSettings.defaults()
                .withProcess("e+ e- > j j")
                .withMergingScale(MERGING_SCALE)
                .withMaxJets(1);
        EventEngine engine = EventEngine.of(EventSettings.of(run, -11, 11, ENERGY / 2, ENERGY / 2));

        // The threads share the engine. Each event has a generator of its own, so their order does not matter.
        double twoJets = IntStream.range(0, EVENTS)
                .parallel()
                .mapToDouble(
                        n -> engine.merge(twoPartons(), new SplittableRandom(n)).weight())
                .sum();
        double threeJets = IntStream.range(EVENTS, 2 * EVENTS)
                .parallel()
                .mapToDouble(n -> threeJetWeight(engine, new SplittableRandom(n)))
                .sum();

        System.out.printf(
                Locale.ROOT,
                "over the Born cross section: %.3f + %.3f = %.3f%n",
                twoJets / EVENTS,
                threeJets / EVENTS,
                (twoJets + threeJets) / EVENTS);
    }

    /** Draws y = 1 - x of quark and antiquark evenly in their logarithms. The gluon's pT^2 is y1 y2 s. */
    private static double threeJetWeight(EventEngine engine, SplittableRandom random) {
        double range = 2 * Math.log(ENERGY / MERGING_SCALE);
        double x1 = 1 - Math.exp(-range * random.nextDouble());
        double x2 = 1 - Math.exp(-range * random.nextDouble());
        if (x1 + x2 <= 1) {
            return 0;
        }
        double own = ALPHA_S / (2 * Math.PI) * 4 / 3 * (x1 * x1 + x2 * x2) * range * range;
        return own * engine.merge(threePartons(x1, x2), random).weight();
    }

    private static PartonEvent twoPartons() {
        return PartonEvent.of(
                new int[] {-11, 11, 1, -1},
                new int[] {-1, -1, 1, 1},
                new int[4],
                new int[][] {{0, 0}, {0, 0}, {501, 0}, {0, 501}},
                new double[][] {massless(0, 0, 1), massless(0, 0, -1), massless(1, 0, 0), massless(-1, 0, 0)},
                ENERGY,
                ALPHA_S);
    }

    /** The partons lie in the plane across the beams, since their orientation changes no weight. */
    private static PartonEvent threePartons(double x1, double x2) {
        double along = x2 - 2 * (x1 + x2 - 1) / x1;
        double across = Math.sqrt(x2 * x2 - along * along);
        return PartonEvent.of(
                new int[] {-11, 11, 1, -1, 21},
                new int[] {-1, -1, 1, 1, 1},
                new int[5],
                new int[][] {{0, 0}, {0, 0}, {501, 0}, {0, 502}, {502, 501}},
                new double[][] {
                    massless(0, 0, 1),
                    massless(0, 0, -1),
                    massless(x1, 0, 0),
                    massless(along, across, 0),
                    massless(-x1 - along, -across, 0)
                },
                ENERGY,
                ALPHA_S);
    }

    /** A momentum from its components in units of the beam energy. */
    private static double[] massless(double x, double y, double z) {
        double unit = ENERGY / 2;
        return new double[] {unit * x, unit * y, unit * z, unit * Math.sqrt(x * x + y * y + z * z), 0};
    }
}
