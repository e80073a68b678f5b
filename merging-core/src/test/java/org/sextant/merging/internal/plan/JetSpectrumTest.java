package org.sextant.merging.internal.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class JetSpectrumTest {
    private final SplittableRandom random = new SplittableRandom(1);

    /** With the exchange of a W, the share below a cut c is c^2 / (c^2 + M^2). */
    @Test
    void theShareBelowTheCutAndItsErrorAreThoseOfAnExchange() {
        double expected = 400.0 / (400 + 6400);
        DoubleSummaryStatistics pulls = new DoubleSummaryStatistics();
        DoubleSummaryStatistics squares = new DoubleSummaryStatistics();
        for (int run = 0; run < 200; run++) {
            JetSpectrum spectrum = exchange(20, 20, 80);
            assertTrue(spectrum.isFinite());
            double pull = (spectrum.share() - expected) / spectrum.shareError();
            pulls.accept(pull);
            squares.accept(pull * pull);
        }

        // Three standard errors of 200 pulls.
        assertEquals(0, pulls.getAverage(), 0.21);
        assertEquals(1, squares.getAverage(), 0.3);
    }

    @Test
    void aMasslessExchangeHasNoFiniteRest() {
        JetSpectrum spectrum = exchange(20, 20, 0);

        assertTrue(spectrum.reachesCut());
        assertFalse(spectrum.isFinite());
    }

    @Test
    void jetsThatAnotherCutKeepsHardDoNotReachTheCut() {
        assertFalse(exchange(20, 25, 0).reachesCut());
        assertFalse(exchange(20, 50, 80).reachesCut());
    }

    private JetSpectrum exchange(double cut, double start, double mass) {
        JetSpectrum spectrum = new JetSpectrum(cut);
        for (int n = 0; n < 5000; n++) {
            spectrum.add(Math.sqrt((start * start + mass * mass) / (1 - random.nextDouble()) - mass * mass), 1);
        }
        return spectrum;
    }
}
