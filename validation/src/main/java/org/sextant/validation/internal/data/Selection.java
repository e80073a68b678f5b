package org.sextant.validation.internal.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.observables.Momentum;

/** Picks out of an event what the analyses share. */
final class Selection {
    static final int ELECTRON = 11;
    static final int MUON = 13;

    /** Stands for the mother of a particle that comes from the decay of a hadron or a tau. */
    static final int FROM_A_DECAY = -1;

    /** Jets are made of the particles within this pseudorapidity. */
    private static final double CALORIMETER = 4.5;

    private Selection() {}

    static Stream<Particle> finals(List<Particle> particles) {
        return particles.stream().filter(particle -> particle.status() == Particle.FINAL);
    }

    /** Whether a particle is final, and no hadron or tau is among its ancestors. */
    static boolean isPrompt(Particle particle) {
        return particle.status() == Particle.FINAL && particle.mother() != FROM_A_DECAY;
    }

    /** What the analyses take of a whole event: its final particles and b hadrons. */
    static List<Particle> of(EventGraph whole) {
        List<Particle> particles = new ArrayList<>();
        BitSet decays = new BitSet();
        for (int i = 2; i < whole.size(); i++) {
            EventGraph.Node p = whole.node(i);
            int mother = decays.get(p.start) ? FROM_A_DECAY : 0;
            if (p.end != EventGraph.NO_VERTEX && (p.status == EventGraph.DECAYED || mother == FROM_A_DECAY)) {
                decays.set(p.end);
            }
            if (p.status == EventGraph.FINAL || isBHadron(p.id)) {
                particles.add(new Particle(p.id, p.status, mother, 0, 0, p.px, p.py, p.pz, p.e, p.mass));
            }
        }
        return particles;
    }

    /** The final particle of greatest pT with a code. */
    static Optional<Particle> hardest(List<Particle> particles, int id) {
        return finals(particles)
                .filter(particle -> particle.id() == id)
                .max(Comparator.comparingDouble(
                        particle -> Momentum.of(particle).pt()));
    }

    /** The final particles that a calorimeter sees, without those that are left out. */
    static List<Momentum> jetInputs(List<Particle> particles, Predicate<Particle> leftOut) {
        double mostSlope = Math.sinh(CALORIMETER);
        return finals(particles)
                .filter(particle -> !isNeutrino(particle.id()) && !leftOut.test(particle))
                .map(Momentum::of)
                .filter(p -> Math.abs(p.pz()) < mostSlope * p.pt())
                .toList();
    }

    /** Whether a PDG code is that of a meson or baryon with a b quark, bottomonium aside. */
    static boolean isBHadron(int id) {
        int quarks = Math.abs(id) / 10 % 1000;
        return (quarks / 10 == 5 && quarks != 55) || (quarks / 100 == 5 && quarks % 10 != 0);
    }

    private static boolean isNeutrino(int id) {
        return Math.abs(id) == 12 || Math.abs(id) == 14 || Math.abs(id) == 16;
    }
}
