package org.sextant.io.internal.hepmc;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.record.GraphBuilder;

/** Random events with a closed chain of 18 gluons, balanced to rounding. */
final class GluonEvents {
    static final Beams PROTONS = new Beams(2212, 2212, 6500, 6500);
    static final Beams LEPTONS = new Beams(-11, 11, 6500, 6500);

    /** The HepMC3 library throws if it finds more names than weights. */
    static final List<String> NAMES = List.of("Weight", "one name\\|with\tbreaks\n");

    static final double WEIGHT = 0.25;

    private static final int GLUONS = 18;

    private GluonEvents() {}

    static HepMcBatch batch(HepMcWriter writer, Beams beams, int firstNumber, int size) {
        HepMcBatch batch = writer.newBatch();
        GraphBuilder graphs = new GraphBuilder(beams);
        for (int number = firstNumber; number < firstNumber + size; number++) {
            Event event = event(beams, new Random(number));
            EventRecord record = EventRecord.of(event);
            record.number = number;
            record.extraJets = 1;
            batch.add(record, graphs.build(record, event.particles()), new double[] {WEIGHT, -1});
        }
        return batch;
    }

    static Event event(Beams beams, Random random) {
        List<Particle> particles = new ArrayList<>();
        for (int i = 0; i < GLUONS; i += 2) {
            double px = 30 * random.nextGaussian();
            double py = 30 * random.nextGaussian();
            particles.add(gluon(i, px, py, 300 * random.nextGaussian()));
            particles.add(gluon(i + 1, -px, -py, 300 * random.nextGaussian()));
        }
        double plus = particles.stream().mapToDouble(p -> p.e() + p.pz()).sum() / 2;
        double minus = particles.stream().mapToDouble(p -> p.e() - p.pz()).sum() / 2;
        boolean quarks = beams.hasHadron();
        int tag = quarks ? 900 : 0;
        particles.add(0, new Particle(quarks ? 2 : -11, Particle.INCOMING, 0, tag, 0, 0, 0, plus, plus, 0));
        particles.add(1, new Particle(quarks ? -2 : 11, Particle.INCOMING, 0, 0, tag, 0, 0, -minus, minus, 0));
        return new Event(particles, WEIGHT, 91.188, 0.0075, 0.118);
    }

    private static Particle gluon(int i, double px, double py, double pz) {
        double e = Math.sqrt(px * px + py * py + pz * pz);
        return new Particle(21, Particle.FINAL, 1, 501 + i, 501 + (i + 1) % GLUONS, px, py, pz, e, 0);
    }
}
