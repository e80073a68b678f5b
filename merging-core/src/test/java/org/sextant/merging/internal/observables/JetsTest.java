package org.sextant.merging.internal.observables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sextant.merging.internal.observables.TestMomenta.atRapidity;
import static org.sextant.merging.internal.observables.TestMomenta.massless;
import static org.sextant.merging.internal.observables.TestMomenta.vector;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class JetsTest {
    private static final double RADIUS = 0.4;
    private static final int MOST_PARTONS = 40;

    /** Relative. The plain formulas lose digits in 1 - cos theta and E - pz. */
    private static final double ROUNDING = 1e-7;

    @Property(seed = "1", tries = 200)
    void durhamAgreesWithThePlainAlgorithm(@ForAll long seed, @ForAll @IntRange(max = MOST_PARTONS) int count) {
        Momenta partons = TestMomenta.sprays(seed, count);
        PlainClustering plain = PlainClustering.durham(partons);

        double[] y = DurhamJets.resolutions(partons, MOST_PARTONS);

        for (int n = 1; n <= MOST_PARTONS; n++) {
            assertEquals(plain.distance(n), y[n], ROUNDING * plain.distance(n));
        }
    }

    @Property(seed = "2", tries = 200)
    void ktAgreesWithThePlainAlgorithm(@ForAll long seed, @ForAll @IntRange(max = MOST_PARTONS) int count) {
        Momenta partons = TestMomenta.sprays(seed, count);
        PlainClustering plain = PlainClustering.generalisedKt(partons, RADIUS, 1);

        double[] d = new HadronJets(partons, RADIUS).ktDistances(MOST_PARTONS);

        for (int n = 0; n <= MOST_PARTONS; n++) {
            assertEquals(plain.distance(n), d[n], ROUNDING * plain.distance(n));
        }
    }

    @Property(seed = "3", tries = 200)
    void antiKtAgreesWithThePlainAlgorithm(@ForAll long seed, @ForAll @IntRange(max = MOST_PARTONS) int count) {
        Momenta partons = TestMomenta.sprays(seed, count);
        PlainClustering plain = PlainClustering.generalisedKt(partons, RADIUS, -1);

        for (double ptMin : new double[] {0.5, 3, 10, 30, 60, 100}) {
            assertEquals(plain.jetsAbove(ptMin), new HadronJets(partons, RADIUS).antiKtMultiplicity(ptMin));
        }
    }

    @Test
    void symmetricThreeJetsAreResolvedAtOneThird() {
        assertEquals(1.0 / 3, DurhamJets.resolutions(TestMomenta.symmetricThreeJets(), 2)[2], 1e-14);
    }

    @Test
    void ktCountsRecombinationsWithTheBeamAndWrapsTheAzimuth() {
        Momenta partons =
                massless(atRapidity(40, 0, Math.PI - 0.1), atRapidity(20, 0, 0.1 - Math.PI), atRapidity(5, 2, 0));
        double pairPtSq = 40 * 40 + 20 * 20 + 2 * 40 * 20 * Math.cos(0.2);

        assertArrayEquals(new double[] {pairPtSq, 100, 25, 0}, new HadronJets(partons, RADIUS).ktDistances(3), 1e-9);
    }

    @Test
    void ktDistanceIsThatOfTheStepAndNotTheRunningMaximum() {
        // The first two combine at d = 25 GeV^2, and their sum is only 22.3 GeV^2 from the third.
        Momenta partons = massless(atRapidity(10, 0.1, 0), atRapidity(10, -0.1, 0), atRapidity(10.5, 0, 0.18));
        double[] d = new HadronJets(partons, RADIUS).ktDistances(2);

        assertEquals(Math.pow(10 * 0.2 / RADIUS, 2), d[2], 1e-9);
        assertEquals(Math.pow(10.5 * 0.18 / RADIUS, 2), d[1], 1e-9);
    }

    @Test
    void aJetAtTheThresholdCounts() {
        assertEquals(1, new HadronJets(massless(vector(30, 0, 0), vector(-29.9, 0, 0)), RADIUS).antiKtMultiplicity(30));
    }

    @Test
    void partonsAlongTheBeamLeaveTheJetsAlone() {
        Momenta partons = massless(vector(0, 0, 70), vector(50, 0, 0), vector(0, 0, 20), vector(0, 0, -20));

        assertArrayEquals(new double[] {2500, 0, 0, 0}, new HadronJets(partons, RADIUS).ktDistances(3));
        assertEquals(1, new HadronJets(partons, RADIUS).antiKtMultiplicity(30));
    }
}
