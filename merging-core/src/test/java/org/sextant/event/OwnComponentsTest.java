package org.sextant.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sextant.event.EventEngineTest.assertFault;
import static org.sextant.event.SampleEvents.W;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.sextant.core.ShowerSettings;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.pdf.PdfSets;

/** A caller's densities, coupling and measure. */
class OwnComponentsTest {
    private static final ProtonDensities EMBEDDED = new ProtonDensities() {
        @Override
        public double xf(int id, double x, double q2) {
            return PdfSets.embedded().xf(id, x, q2);
        }

        @Override
        public double threshold(int quark) {
            return PdfSets.embedded().threshold(quark);
        }
    };

    @Test
    void densitiesEqualToTheBuiltInOnesChangeNothing() {
        assertEquals(outcomes(W, 1), outcomes(W.withDensities(EMBEDDED), 1));
    }

    @Test
    void flatDensitiesHaveNoRatiosToApply() {
        EventEngine engine = EventEngine.of(W.withDensities((id, x, q2) -> 1));

        for (PartonEvent event : SampleEvents.of("pp-w", 2)) {
            assertEquals(1, engine.history(event).pdfFactor(), 1e-12);
        }
    }

    @Test
    void aMeasureEqualToTheBuiltInKtChangesNothing() {
        for (int jets = 0; jets <= 2; jets++) {
            assertEquals(outcomes(W, jets), outcomes(W.withMeasure(OwnComponentsTest::kt), jets));
        }
    }

    @Test
    void aFixedCouplingGivesItsPowerAsTheFactor() {
        EventEngine engine = EventEngine.of(W.withCoupling(mu2 -> 0.2));

        for (PartonEvent event : SampleEvents.of("pp-w", 2)) {
            EventHistory history = engine.history(event);
            assertEquals(Math.pow(0.2 / event.alphaS(), history.steps().size()), history.couplingFactor(), 1e-12);
        }
    }

    /** The bounds differ, and so do the events; the mean number of partons may not. */
    @Test
    void aCouplingEqualToTheBuiltInOneRadiatesAsMuch() {
        SummaryStatistics builtIn = sizes(W);
        SummaryStatistics own = sizes(W.withCoupling(new StrongCoupling(ShowerSettings.defaults())::at));

        double error = Math.sqrt((builtIn.getVariance() + own.getVariance()) / own.getN());
        assertEquals(builtIn.getMean(), own.getMean(), 4 * error);
    }

    @Test
    void aCouplingThatRisesIsBoundedAndOneThatVanishesMakesNoRadiation() {
        // The Born has four particles, and this coupling adds about two.
        assertTrue(sizes(W.withCoupling(mu2 -> 0.03 * Math.log(2 + mu2))).getMean() > 5);
        assertEquals(4, sizes(W.withCoupling(mu2 -> 0)).getMax());
    }

    @Test
    void valuesThatAreNotNumbersAreRefusedAndExceptionsPassedOn() {
        assertFault("densities that were supplied", () -> outcomes(W.withDensities((id, x, q2) -> Double.NaN), 1));
        assertFault("coupling that was supplied", () -> outcomes(W.withCoupling(mu2 -> -1), 1));
        assertFault("measure that was supplied", () -> outcomes(W.withMeasure(event -> Double.NaN), 1));

        IllegalStateException own = new IllegalStateException();
        EventSettings failing = W.withMeasure(event -> {
            throw own;
        });
        assertSame(own, assertThrows(IllegalStateException.class, () -> outcomes(failing, 1)));
    }

    private static List<List<String>> outcomes(EventSettings settings, int jets) {
        return SampleEvents.merge(settings, "pp-w", jets).stream()
                .map(SampleEvents::describe)
                .toList();
    }

    private static SummaryStatistics sizes(EventSettings settings) {
        EventEngine engine = EventEngine.of(settings);
        SplittableRandom random = new SplittableRandom(3);
        List<PartonEvent> events = SampleEvents.of("pp-w", 0);
        SummaryStatistics sizes = new SummaryStatistics();
        for (int i = 0; i < 1000; i++) {
            EventResult result = engine.shower(events.get(i % events.size()), random);
            assertEquals(0, result.overestimatesExceeded());
            sizes.addValue(result.event().size());
        }
        return sizes;
    }

    /** MadGraph's ktdurham for hadron beams, with D = 0.4. */
    private static double kt(PartonEvent event) {
        List<double[]> jets = new ArrayList<>();
        IntStream.range(0, event.size())
                .filter(i -> event.status(i) == 1 && event.colour(i) + event.anticolour(i) > 0)
                .mapToObj(event::momentum)
                .forEach(p -> jets.add(new double[] {
                    Math.hypot(p[0], p[1]), 0.5 * Math.log((p[3] + p[2]) / (p[3] - p[2])), Math.atan2(p[1], p[0])
                }));
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < jets.size(); i++) {
            double[] a = jets.get(i);
            least = Math.min(least, a[0]);
            for (double[] b : jets.subList(0, i)) {
                double deltaR = Math.hypot(a[1] - b[1], Math.IEEEremainder(a[2] - b[2], 2 * Math.PI));
                least = Math.min(least, Math.min(a[0], b[0]) * deltaR / 0.4);
            }
        }
        return least;
    }
}
