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

        /** What the shower knows of the spin: +1, -1 or {@link Particle#UNPOLARISED}. */
        public int helicity;

        /** As {@link Particle#spin}. */
        public double spin;

        /** As {@link Particle#lifetime}. */
        public double lifetime;

        /** The line of the input, from 0, that this particle is, or that {@link #isEmitted emitted} it. */
        public int origin;

        /** Whether the shower made the particle. */
        public boolean isEmitted;

        /** Whether the particle took part in a branching, other than by following a recoil. */
        public boolean hasBranched;

        /** The beam, 0 or 1, that gave the particle up before the collision; -1 if the collision accounts for it. */
        public int fromBeam;

        /** The shower system that the particle belongs to; 0 is the hard one. */
        public int system;

        /** The pT in GeV from which its shower is to go on, if the record {@link #restarts}. */
        public double restartScale;

        /** Makes this a copy of another line. */
        public Line set(Line other) {
            id = other.id;
            status = other.status;
            mother = other.mother;
            colour = other.colour;
            anticolour = other.anticolour;
            px = other.px;
            py = other.py;
            pz = other.pz;
            e = other.e;
            mass = other.mass;
            helicity = other.helicity;
            spin = other.spin;
            lifetime = other.lifetime;
            origin = other.origin;
            isEmitted = other.isEmitted;
            hasBranched = other.hasBranched;
            fromBeam = other.fromBeam;
            system = other.system;
            restartScale = other.restartScale;
            return this;
        }

        /** Makes this the particle that the input has at a position, from 0. */
        public Line set(Particle p, int position) {
            id = p.id();
            status = p.status();
            mother = p.mother();
            colour = p.colour();
            anticolour = p.anticolour();
            px = p.px();
            py = p.py();
            pz = p.pz();
            e = p.e();
            mass = p.mass();
            helicity = p.helicity();
            spin = p.spin();
            lifetime = p.lifetime();
            origin = position;
            isEmitted = false;
            hasBranched = false;
            fromBeam = -1;
            system = 0;
            restartScale = 0;
            return this;
        }
    }

    /** Distinct within a run. */
    public long number;

    public int extraJets;

    /** The input's IDPRUP. */
    public int processId = Event.ONLY_PROCESS;

    /** Filled only for the writers that need it. */
    public final PdfInfo pdf = new PdfInfo();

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
        for (int n = 0; n < event.particles().size(); n++) {
            record.add().set(event.particles().get(n), n);
        }
        return record;
    }

    /** Takes an event's scale, couplings and process number. */
    public void takeScales(Event event) {
        processId = event.processId();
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
                    p.id,
                    p.status,
                    p.mother,
                    p.colour,
                    p.anticolour,
                    p.px,
                    p.py,
                    p.pz,
                    p.e,
                    p.mass,
                    p.lifetime,
                    p.spin));
        }
        return particles;
    }
}
