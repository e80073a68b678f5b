package org.sextant.core.internal.event;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each event is given by its PDG codes, the two incoming ones first. The lines after a W are its products. */
class UntaggedColourTest {
    @ParameterizedTest
    @CsvSource({
        "11 -11 -4 21 4,   0/0 0/0 0/502 502/501 501/0",
        "1 -1 11 -11,      501/0 0/501 0/0 0/0",
        "21 2 23 2,        501/502 502/0 0/0 501/0",
        "21 21 25,         502/501 501/502 0/0",
        "2 -1 24 4 -3,     501/0 0/501 0/0 502/0 0/502"
    })
    void theOnlyFlowIsSupplied(String ids, String tags) {
        assertEquals(
                tags,
                UntaggedColour.supplied(event(ids)).particles().stream()
                        .map(p -> p.colour() + "/" + p.anticolour())
                        .collect(Collectors.joining(" ")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"11 -11 4 21 21 -4", "2 -2 1 -1", "21 21 21 21", "21 21 25 21", "11 -11 13 -13"})
    void noFlowIsGuessed(String ids) {
        Event event = event(ids);
        assertSame(event, UntaggedColour.supplied(event));
    }

    private static Event event(String ids) {
        List<Particle> particles = new ArrayList<>();
        int mother = 1;
        for (String word : ids.split(" ")) {
            int id = Integer.parseInt(word);
            int status = particles.size() < 2 ? Particle.INCOMING : id == Pdg.W ? Particle.RESONANCE : Particle.FINAL;
            particles.add(new Particle(id, status, particles.size() < 2 ? 0 : mother, 0, 0, 0, 0, 0, 0, 0));
            mother = id == Pdg.W ? particles.size() : mother;
        }
        return new Event(particles, 1, 0, 0, 0);
    }
}
