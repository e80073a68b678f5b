package org.sextant.validation.internal.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.Momentum;

/** The analysis of whole Z events and the tools of the tune, on events that are worked out on paper. */
class WholeEventsTest {
    private static final double AREA = 10 * Math.PI / 3;

    /** The leptons are back to back, so the Z has the pT of the one photon that dresses them, along +x. */
    @Test
    void onlyAPromptPhotonDressesALeptonAndTracksFallIntoTheirRegions() {
        List<Particle> event = List.of(
                prompt(11, 42, 0, 0),
                prompt(-11, -42, 0, 0),
                prompt(22, 5, 0, 0.1),
                new Particle(22, Particle.FINAL, Selection.FROM_A_DECAY, 0, 0, 3, 0, 0, 3, 0),
                prompt(211, 2, 0, 0),
                prompt(-211, 0, 1, 0),
                prompt(2212, 0, -3, 0),
                prompt(321, 0, -1, 0),
                prompt(3222, -2, 0, 0),
                prompt(211, -0.4, 0, 0),
                prompt(211, -1, 0, 7));
        Map<String, double[]> entries = new HashMap<>();

        new AtlasZEvents(true).analyse(event, (name, x, y) -> entries.put(name, new double[] {x, y}));

        Map<String, Double> expected = Map.of(
                "toward_count", 1 / AREA,
                "toward_sum_pt", 2 / AREA,
                "trans_min_sum_pt", 2 / AREA,
                "trans_max_count", 4 / AREA,
                "trans_max_mean_pt", 2.0,
                "away_count", 0.0);
        expected.forEach(
                (name, value) -> assertEquals(value, entries.getOrDefault(name, new double[0])[1], 1e-12, name));
        assertEquals(5, entries.getOrDefault(AtlasZEvents.PT, new double[0])[0], 1e-12);
        assertEquals(null, entries.get("away_mean_pt"));
    }

    @Test
    void aKickIsSharedByEnergyAndDampedByTheMass() {
        List<Particle> pair = List.of(prompt(13, 0, 49.5, 0), prompt(-13, 0, -49.5, 0));
        List<Particle> withGluons = List.of(pair.get(0), pair.get(1), prompt(21, 0, 0, 50), prompt(21, 0, 0, -50));

        List<Particle> alone = TuneCheck.kick(pair, 2, 0);
        List<Particle> sharing = TuneCheck.kick(withGluons, 2, 0);

        Momentum z = Momentum.of(alone.get(0)).plus(Momentum.of(alone.get(1)));
        assertEquals(2 * 99.0 / 100, z.px(), 1e-9);
        assertEquals(99, z.mass(), 1e-9);
        assertEquals(2 * 99.0 / 200, sharing.get(0).px() + sharing.get(1).px(), 1e-9);
    }

    @Test
    void chargesFollowFromTheCodes() {
        Map.of(11, -3, 12, 0, 22, 0, 211, 3, -321, -3, 130, 0, 310, 0, 2212, 3, -3312, 3, 3122, 0)
                .forEach((id, charge) -> assertEquals(charge, LostEvents.threeCharge(id), "particle " + id));
    }

    private static Particle prompt(int id, double px, double py, double pz) {
        return new Particle(id, Particle.FINAL, 0, 0, 0, px, py, pz, Math.sqrt(px * px + py * py + pz * pz), 0);
    }
}
