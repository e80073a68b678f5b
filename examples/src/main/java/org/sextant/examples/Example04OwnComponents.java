package org.sextant.examples;

import java.util.Locale;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.sextant.event.EventEngine;
import org.sextant.event.EventHistory;
import org.sextant.event.EventResult;
import org.sextant.event.EventSettings;
import org.sextant.event.PartonEvent;
import org.sextant.merging.RunSettings;

/**
 * Merges one event many times, with the caller's own densities, coupling, merging-scale measure and random numbers.
 * {@code cpp/example05_own_components.cc} does the same from C++, and prints the same.
 */
public final class Example04OwnComponents {
    private static final int TIMES = 1000;

    private Example04OwnComponents() {}

    public static void main(String[] args) {
        RunSettings run = RunSettings.defaults()
                .withProcess("p p > e+ ve")
                .withMergingScale(20)
                .withMaxJets(2);
        EventEngine engine = EventEngine.of(EventSettings.of(run, 2212, 2212, 6500, 6500)
                .withDensities(Example04OwnComponents::xf)
                .withCoupling(Example04OwnComponents::alphaS)
                .withMeasure(Example04OwnComponents::softest));
        RandomGenerator random = new SplittableRandom(42);
        PartonEvent event = Example02History.wPlusJet();

        EventHistory history = engine.history(event);
        System.out.printf(
                Locale.ROOT,
                "%s at pT = %.3f GeV, coupling factor %.4f, PDF factor %.4f%n",
                history.steps().get(0).kind(),
                history.steps().get(0).pt(),
                history.couplingFactor(),
                history.pdfFactor());

        double weights = 0;
        int kept = 0;
        int particles = 0;
        for (int n = 0; n < TIMES; n++) {
            EventResult result = engine.merge(event, random);
            weights += result.weight();
            if (result.fate() == EventResult.Fate.KEPT) {
                kept++;
                particles += result.event().size();
            }
        }
        System.out.printf(
                Locale.ROOT, "mean weight %.4f, %d kept with %d particles%n", weights / TIMES, kept, particles);

        EventResult stopped = engine.weigh(event, random);
        while (stopped.fate() != EventResult.Fate.KEPT) {
            stopped = engine.weigh(event, random);
        }
        System.out.printf(Locale.ROOT, "another shower would go on from %.3f GeV%n", stopped.restartScale(0));
    }

    /** A toy with three flavours and no evolution. */
    private static double xf(int id, double x, double q2) {
        if (id == 21) {
            return 2 * Math.pow(x, -0.2) * Math.pow(1 - x, 5);
        }
        double valence = id == 1 || id == 2 ? id * Math.sqrt(x) * Math.pow(1 - x, 3) : 0;
        return Math.abs(id) > 3 ? 0 : valence + 0.15 * Math.pow(x, -0.2) * Math.pow(1 - x, 7);
    }

    /** One loop, five flavours, and Lambda = 0.2 GeV. */
    private static double alphaS(double mu2) {
        return 12 * Math.PI / (23 * Math.log(mu2 / 0.04));
    }

    /** The least of the final partons' transverse momenta and pair masses. */
    private static double softest(PartonEvent event) {
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < event.size(); i++) {
            if (isJet(event, i)) {
                double[] p = event.momentum(i);
                least = Math.min(least, Math.hypot(p[0], p[1]));
                for (int k = 0; k < i; k++) {
                    double[] q = event.momentum(k);
                    double mass2 = 2 * (p[3] * q[3] - p[0] * q[0] - p[1] * q[1] - p[2] * q[2]);
                    least = isJet(event, k) ? Math.min(least, Math.sqrt(Math.max(0, mass2))) : least;
                }
            }
        }
        return least;
    }

    private static boolean isJet(PartonEvent event, int i) {
        return event.status(i) == 1 && (event.colour(i) != 0 || event.anticolour(i) != 0);
    }
}
