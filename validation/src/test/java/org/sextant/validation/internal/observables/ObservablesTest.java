package org.sextant.validation.internal.observables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;

class ObservablesTest {
    private static final double WEIGHT = 2.5;

    private final Histograms h = new Histograms();

    @Test
    void leptonCollision() {
        // Energy fractions x = 13/15, 12/15 and 5/15: T = max x and C = 6 prod (1 - x) / x.
        Observables.fillEvent(h, event(parton(1, 36, 15), parton(-1, -36, 0), parton(Pdg.GLUON, 0, -15)), false);

        assertOnlyEntry("total", 0.5);
        assertOnlyEntry("partons", 3);
        assertOnlyEntry("quarks", 2);
        assertOnlyEntry("one_minus_thrust", 2.0 / 15);
        assertOnlyEntry("log10_y23", Math.log10(1.0 / 18));
        assertOnlyEntry("c_parameter", 6.0 / 13);
        assertOnlyEntry("d_parameter", 0);
        assertEquals(0, entries("log10_y34"));
    }

    @Test
    void hadronCollisionUsesFinalParticlesAndCountsTopsInTheSystem() {
        Event event = event(
                new Particle(2, Particle.INCOMING, 0, 501, 0, 0, 0, 500, 500, 0),
                new Particle(24, Particle.RESONANCE, 1, 0, 0, 300, 0, 0, 311, 80.4),
                new Particle(Pdg.TOP, Particle.FINAL, 1, 501, 0, -200, 0, 0, 264, 173),
                new Particle(-11, Particle.FINAL, 2, 0, 0, 130, 0, 0, 130, 0),
                parton(Pdg.GLUON, 90, 0),
                parton(-Pdg.BOTTOM, -20, 0));

        Observables.fillEvent(h, event, true);

        assertOnlyEntry("partons", 2);
        assertOnlyEntry("quarks", 1);
        assertOnlyEntry("log10_pt_system", Math.log10(70));
        assertOnlyEntry("log10_kt01", Math.log10(90));
        assertOnlyEntry("log10_kt12", Math.log10(20));
        assertOnlyEntry("jets_above_30", 1);
        assertEquals(0, entries("log10_kt23"));
    }

    @Test
    void hadronCollisionWithoutPartonsHasNoJets() {
        Observables.fillEvent(h, event(new Particle(Pdg.HIGGS, Particle.FINAL, 1, 0, 0, 0, 0, 0, 125, 125)), true);

        assertOnlyEntry("jets_above_30", 0);
        assertEquals(0, entries("log10_kt01"));
        assertEquals(0, entries("log10_pt_system"));
    }

    @Test
    void branchingsAreFilledByOrderAndByKind() {
        List<String> kinds = List.of("II-emission", "FF-emission", "FF-emission", "FF-splitting", "FF-emission");

        Observables.fillBranchings(h, kinds, new double[] {50, 20, 5, 2, 0.9}, WEIGHT);

        assertOnlyEntry("log10_pt_branching1", Math.log10(50));
        assertOnlyEntry("log10_pt_branching2", Math.log10(20));
        assertOnlyEntry("log10_pt_branching3", Math.log10(5));
        assertOnlyEntry("log10_pt_II-emission", Math.log10(50));
        assertOnlyEntry("log10_pt_FF-splitting", Math.log10(2));
        assertEquals(2, entries("log10_pt_FF-emission"));
    }

    @Test
    void everyBranchingNeedsAScale() {
        assertThrows(
                IllegalArgumentException.class,
                () -> Observables.fillBranchings(h, List.of("FF-emission"), new double[0], WEIGHT));
    }

    private void assertOnlyEntry(String observable, double x) {
        double[] edges = h.edges(observable);
        assertEquals(1, entries(observable), observable);
        for (int bin = 0; bin + 1 < edges.length; bin++) {
            assertEquals(edges[bin] <= x && x < edges[bin + 1] ? WEIGHT : 0, h.sum(observable, bin), observable);
        }
    }

    private double entries(String observable) {
        return IntStream.range(0, h.edges(observable).length - 1)
                .mapToDouble(bin -> h.sum(observable, bin) / WEIGHT)
                .sum();
    }

    private static Event event(Particle... particles) {
        return new Event(List.of(particles), WEIGHT, 91.2, 0.0078, 0.118);
    }

    private static Particle parton(int id, double px, double py) {
        return new Particle(id, Particle.FINAL, 1, 0, 0, px, py, 0, Math.hypot(px, py), 0);
    }
}
