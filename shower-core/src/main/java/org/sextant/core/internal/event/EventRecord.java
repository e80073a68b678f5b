package org.sextant.core.internal.event;

import java.util.ArrayList;
import java.util.List;

/** An event on its way to a file. Mutable, and reused from event to event so that filling it allocates nothing. */
public final class EventRecord {
    /** A {@link Particle} that can be overwritten. */
    public static final class Line {
        public int id;
        public int status;
        public int mother;
        public int colour;
        public int anticolour;
        public double px;
        public double py;
        public double pz;
        public double e;
        public double mass;
        public int helicity;

        /** The shower system that the particle belongs to; 0 is the hard one. */
        public int system;

        /** The pT in GeV from which its shower is to go on, if the record {@link #restarts}. */
        public double restartScale;
    }

    /** Distinct within a run. */
    public long number;

    public int extraJets;

    /** In GeV: the input's SCALUP. */
    public double scale;

    public double alphaQed;
    public double alphaS;

    /** Whether the shower has stopped early, so that each line has a scale to restart from. */
    public boolean restarts;

    private final List<Line> lines = new ArrayList<>();
    private int size;

    /** A record with an event's particles, scale and couplings. */
    public static EventRecord of(Event event) {
        EventRecord record = new EventRecord();
        record.takeScales(event);
        for (Particle p : event.particles()) {
            Line line = record.add();
            line.id = p.id();
            line.status = p.status();
            line.mother = p.mother();
            line.colour = p.colour();
            line.anticolour = p.anticolour();
            line.px = p.px();
            line.py = p.py();
            line.pz = p.pz();
            line.e = p.e();
            line.mass = p.mass();
            line.helicity = p.helicity();
        }
        return record;
    }

    public void takeScales(Event event) {
        scale = event.scale();
        alphaQed = event.alphaQed();
        alphaS = event.alphaS();
    }

    public int size() {
        return size;
    }

    /** From 0. */
    public Line line(int i) {
        return lines.get(i);
    }

    public void clearLines() {
        size = 0;
    }

    /** Appends a line, all of whose fields the caller must set. */
    public Line add() {
        if (size == lines.size()) {
            lines.add(new Line());
        }
        return lines.get(size++);
    }

    /** A copy of the lines. */
    public List<Particle> particles() {
        List<Particle> particles = new ArrayList<>(size);
        for (int i = 0; i < size; i++) {
            Line p = lines.get(i);
            particles.add(new Particle(
                    p.id, p.status, p.mother, p.colour, p.anticolour, p.px, p.py, p.pz, p.e, p.mass, p.helicity));
        }
        return particles;
    }
}
