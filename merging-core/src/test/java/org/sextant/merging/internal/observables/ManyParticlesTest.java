package org.sextant.merging.internal.observables;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sextant.merging.internal.observables.AntiKt.Jet;

class ManyParticlesTest {
    @Test
    void antiKtJetsAreThoseOfThePlainAlgorithm() {
        for (int seed = 0; seed < 20; seed++) {
            Momenta particles = TestMomenta.sprays(seed, 40);
            PlainClustering plain = PlainClustering.generalisedKt(particles, 0.6, -1);

            List<Jet> jets = AntiKt.jets(unpacked(particles), 0.6, 20);

            assertEquals(plain.jetsAbove(20), jets.size());
            for (int n = 0; n < jets.size(); n++) {
                // The sum of the constituents has the pT of the plain algorithm's n-th jet.
                double pt = jets.get(n).constituents().stream()
                        .reduce(Momentum::plus)
                        .orElseThrow()
                        .pt();
                assertEquals(n + 1, plain.jetsAbove(pt * (1 - 1e-12)));
                assertEquals(n, plain.jetsAbove(pt * (1 + 1e-12)));
            }
        }
    }

    /** A search can end on a lower maximum. Its loss must be rare, and far below the measurement's bins of 0.025. */
    @Test
    void theSearchFindsTheExactThrust() {
        Random random = new Random(1);
        int events = 300;
        int exact = 0;
        for (int n = 0; n < events; n++) {
            List<Momentum> particles = jets(random, 2 + n % 3);

            double loss = Thrust.of(Momentum.packed(particles))
                    - HadronShapes.of(particles).thrust();

            assertTrue(loss > -1e-12 && loss < 0.0025, "loss " + loss);
            exact += loss < 1e-12 ? 1 : 0;
        }
        assertTrue(exact >= 0.95 * events, exact + " are exact");
    }

    @Test
    void symmetricThreeJetsHaveTheirKnownShapes() {
        HadronShapes shapes = HadronShapes.of(unpacked(TestMomenta.symmetricThreeJets()));

        assertEquals(2.0 / 3, shapes.thrust(), 1e-12);
        assertEquals(0.75, shapes.c(), 1e-12);
        assertEquals(0, shapes.d(), 1e-12);
    }

    /** Jets of 14 particles in random directions, and a last one that balances them. */
    private static List<Momentum> jets(Random random, int count) {
        List<Momentum> particles = new ArrayList<>();
        double[] rest = new double[3];
        for (int jet = 0; jet < count; jet++) {
            double[] axis = new double[3];
            for (int i = 0; i < 3; i++) {
                axis[i] = jet < count - 1 ? 15 * random.nextGaussian() : rest[i];
                rest[i] -= axis[i];
            }
            for (int k = 0; k < 14; k++) {
                double share = -Math.log(random.nextDouble()) / 14;
                double x = share * axis[0] + 0.35 * random.nextGaussian();
                double y = share * axis[1] + 0.35 * random.nextGaussian();
                double z = share * axis[2] + 0.35 * random.nextGaussian();
                particles.add(new Momentum(x, y, z, Math.sqrt(x * x + y * y + z * z)));
            }
        }
        return particles;
    }

    private static List<Momentum> unpacked(Momenta p) {
        return IntStream.range(0, p.size())
                .mapToObj(i -> new Momentum(p.px(i), p.py(i), p.pz(i), p.e(i)))
                .toList();
    }
}
