package org.sextant.merging.internal.survey;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.merging.internal.pipeline.Strand;

/** What depends on the order of a file's events: how they are sorted, and the momenta of the first few. */
public final class EventSequence {
    /** Enough to tell two files apart even if an event has one free momentum, as in g g > h. */
    private static final int KEYED_EVENTS = 8;

    /** Momenta are rounded to 14 bits, and to 1/64 GeV, so that the digits to which a file gives them do not matter. */
    private static final int DROPPED_BITS = 38;

    private static final double LEAST_MOMENTUM = 256;

    private final EventOrder byKind = new EventOrder();
    private final EventOrder byParticles = new EventOrder();
    private final List<Long> keys = new ArrayList<>();
    private long events;
    private long momenta;

    /** Enters the next event, given a number that stands for its process and multiplicity. */
    void add(Event event, int kind) {
        int coloured = 0;
        for (Particle p : event.particles()) {
            momenta += mix(Double.doubleToLongBits(p.px()) + p.id(), Double.doubleToLongBits(p.pz()) >>> 1);
            coloured += p.status() == Particle.FINAL && p.colour() + p.anticolour() != 0 ? 1 : 0;
        }
        byKind.add(kind);
        byParticles.add(coloured);
        if (events++ < KEYED_EVENTS) {
            keys.add(keyOf(event));
        }
    }

    /** Adds the later events of the same file. */
    void append(EventSequence later) {
        byKind.append(later.byKind);
        byParticles.append(later.byParticles);
        later.keys.stream().limit(KEYED_EVENTS - keys.size()).forEach(keys::add);
        events += later.events;
        momenta += later.momenta;
    }

    /** The strands that must be read side by side for every stretch of the reading to be a fair sample. */
    public List<Strand> strands() {
        return byKind.strands().or(byParticles::strands).orElse(List.of(Strand.whole(events)));
    }

    /** A number that follows from the momenta of the first events, and from nothing else in the file. */
    public long momentumKey() {
        return keys.stream().reduce(0L, EventSequence::mix);
    }

    /** Tells files apart that differ in any event's momenta. */
    public long checksum() {
        return mix(momentumKey(), momenta);
    }

    /** Joins two keys into one. */
    public static long mix(long key, long next) {
        long product = (key + next + 1) * 0x9e3779b97f4a7c15L;
        return product ^ (product >>> 29);
    }

    /** A sum over the final particles, since neither their order nor the listing of resonances changes the event. */
    private static long keyOf(Event event) {
        long sum = 0;
        for (Particle p : event.particles()) {
            if (p.status() == Particle.FINAL) {
                sum += mix(mix(mix(0, rounded(p.px())), rounded(p.py())), rounded(p.pz()));
            }
        }
        return sum;
    }

    private static long rounded(double momentum) {
        long bits = Double.doubleToLongBits(Math.abs(momentum) + LEAST_MOMENTUM);
        long size = ((bits + (1L << (DROPPED_BITS - 1))) >>> DROPPED_BITS)
                - (Double.doubleToLongBits(LEAST_MOMENTUM) >>> DROPPED_BITS);
        return momentum < 0 ? -size : size;
    }
}
