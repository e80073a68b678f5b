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
    void aKickAddsItsMomentumToThePairAndKeepsTheMass() {
        List<Particle> leptons = List.of(prompt(13, 30, 10, 200), prompt(-13, -25, -12, 50));
        Momentum before = Momentum.of(leptons.get(0)).plus(Momentum.of(leptons.get(1)));

        List<Particle> kicked = TuneCheck.kick(leptons, 1.5, -0.5);

        Momentum after = Momentum.of(kicked.get(0)).plus(Momentum.of(kicked.get(1)));
        assertEquals(6.5, after.px(), 1e-9);
        assertEquals(-2.5, after.py(), 1e-9);
        assertEquals(before.mass(), after.mass(), 1e-9);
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
