package org.sextant.me.internal.point;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.core.internal.record.EventException;

/**
 * Turns an event's incoming and final particles into an unpolarised point with no colour flow. Files round their
 * numbers, which gauge cancellations would magnify, so the point is put on shell and made to conserve momentum.
 */
public final class EventPoints {
    /** Rounding to 11 digits moves a squared mass by less than this share of the squared energy. */
    private static final double ROUNDING = 1e-9;

    /** The imbalance that rounding can explain, as a share of the incoming energy. */
    private static final double IMBALANCE = 1e-3;

    private static final int STRANGE = 3;
    private static final String DAMAGED = "The event is damaged. Generate the file again.";

    private EventPoints() {}

    /**
     * The event's point, with the incoming particles first.
     *
     * @throws EventException unless one or two particles come in, and momentum is conserved up to rounding
     */
    public static Point of(Event event) {
        List<Particle> particles = new ArrayList<>(withStatus(event, Particle.INCOMING));
        int incoming = particles.size();
        particles.addAll(withStatus(event, Particle.FINAL));
        if (incoming < 1 || incoming > 2 || particles.size() == incoming) {
            throw new EventException(
                    "has %d incoming and %d final particles".formatted(incoming, particles.size() - incoming),
                    "A matrix element needs one or two particles of status -1, and some of status 1.");
        }
        Point point =
                new Point(incoming, particles.stream().mapToInt(Particle::id).toArray());
        for (int i = 0; i < point.size(); i++) {
            Particle p = particles.get(i);
            point.set(i, statedMass(p), p.px(), p.py(), p.pz());
        }
        requireBalance(point, "does not conserve momentum, with its particles on their mass shells");
        for (int i = 0; i < point.size(); i++) {
            point.set(i, massOfFlavour(particles.get(i), particles), point.px(i), point.py(i), point.pz(i));
        }
        Balance.restore(point);
        requireBalance(point, "leaves its final particles no room to move");
        return point;
    }

    /**
     * Whether the event's resonances show that it has a W, Z or Higgs boson beyond the one of its colourless particles.
     * The engine may have a number for the same particles, but from other diagrams.
     */
    public static boolean hasAnotherBoson(Event event) {
        long resonances = withStatus(event, Particle.RESONANCE).stream()
                .filter(EventPoints::isHeavyBoson)
                .count();
        boolean leptons = event.particles().stream().anyMatch(p -> Pdg.isLepton(p.id()));
        return resonances > (leptons ? 1 : 0);
    }

    private static boolean isHeavyBoson(Particle p) {
        return Math.abs(p.id()) >= Pdg.Z && Math.abs(p.id()) <= Pdg.HIGGS;
    }

    private static List<Particle> withStatus(Event event, int status) {
        return event.particles().stream().filter(p -> p.status() == status).toList();
    }

    private static void requireBalance(Point point, String fault) {
        if (!(Balance.violation(point) <= IMBALANCE)) {
            throw new EventException(fault, DAMAGED);
        }
    }

    /** The mass column; but a boson off that shell has the mass of its momentum. */
    private static double statedMass(Particle p) {
        double mass = Math.max(p.mass(), 0);
        double mass2 = p.e() * p.e() - p.px() * p.px() - p.py() * p.py() - p.pz() * p.pz();
        return isHeavyBoson(p) && Math.abs(mass2 - mass * mass) > ROUNDING * p.e() * p.e() ? Math.sqrt(mass2) : mass;
    }

    /** Masses of one flavour that differ only by rounding become that of its slowest particle, or zero. */
    private static double massOfFlavour(Particle p, List<Particle> particles) {
        if (p.id() == Pdg.GLUON || Math.abs(p.id()) <= STRANGE) {
            return 0;
        }
        List<Particle> alike = particles.stream()
                .filter(other -> Math.abs(other.id()) == Math.abs(p.id()))
                .sorted(Comparator.comparingDouble(Particle::e))
                .toList();
        double common = statedMass(alike.get(0));
        common = common * common < ROUNDING * Math.pow(alike.get(0).e(), 2) ? 0 : common;
        double own = statedMass(p);
        return Math.abs(own * own - common * common) < ROUNDING * p.e() * p.e() ? common : own;
    }
}
