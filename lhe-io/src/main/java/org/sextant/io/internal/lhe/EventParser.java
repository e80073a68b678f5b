package org.sextant.io.internal.lhe;

import java.util.ArrayList;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.scan.Attributes;
import org.sextant.io.internal.scan.Fields;
import org.sextant.io.internal.scan.Limits;

/** Reads the lines of one event, whose fields are those of the Les Houches common block HEPEUP. */
final class EventParser {
    /** A line with this many numbers is taken for a particle's, though it lack the lifetime and the spin. */
    static final int PARTICLE_NUMBERS = 11;

    private EventParser() {}

    static Event parse(Fields fields) {
        if (!fields.findData()) {
            throw fields.fault("is empty");
        }
        int declared = fields.integer("the number of particles (NUP)");
        if (declared < 0) {
            throw fields.fault("declares " + declared + " particles");
        }
        if (declared > Limits.PARTICLES) {
            throw fields.fault("declares " + declared + " particles, more than the limit of " + Limits.PARTICLES);
        }
        int processId = fields.integer("the process id (IDPRUP)");
        double weight = fields.real("the weight (XWGTUP)");
        double scale = fields.real("the scale (SCALUP)");
        double alphaQed = fields.coupling("AQEDUP");
        double alphaS = fields.coupling("AQCDUP");
        fields.endLine("AQCDUP");
        List<Particle> particles = particles(fields, declared);
        refuseSurplus(fields, declared);
        Event event = new Event(particles, weight, scale, alphaQed, alphaS, processId);
        Attributes scales = fields.scales();
        return scales == null ? event : event.withScales(scales.number("muf", 0), scales.number("mur", 0));
    }

    static int processId(Fields fields) {
        fields.findData();
        fields.integer("the number of particles (NUP)");
        return fields.integer("the process id (IDPRUP)");
    }

    private static List<Particle> particles(Fields fields, int declared) {
        List<Particle> particles = new ArrayList<>(declared);
        while (particles.size() < declared) {
            if (!fields.findData()) {
                throw fields.fault("declares " + declared + " particles but lists only " + particles.size());
            }
            particles.add(particle(fields));
        }
        return particles;
    }

    private static Particle particle(Fields fields) {
        int id = fields.integer("the particle code");
        int status = fields.integer("the status");
        int mother = fields.integer("the first mother");
        fields.integer("the second mother");
        int colour = fields.integer("the colour tag");
        int anticolour = fields.integer("the anticolour tag");
        double px = fields.real("px");
        double py = fields.real("py");
        double pz = fields.real("pz");
        double e = fields.real("the energy");
        double mass = fields.real("the mass");
        double lifetime = fields.real("the lifetime");
        double spin = fields.real("the spin");
        fields.endLine("the spin");
        return new Particle(id, status, mother, colour, anticolour, px, py, pz, e, mass, lifetime, spin);
    }

    /** The standard allows free text after the particles, so only what looks like one more of them is a fault. */
    private static void refuseSurplus(Fields fields, int declared) {
        while (fields.findData()) {
            if (fields.numbersAhead() >= PARTICLE_NUMBERS) {
                throw fields.fault("declares " + declared + " particles but lists more");
            }
            if (fields.lineHolds('\0')) {
                throw fields.fault("is followed by binary data");
            }
            fields.skipLine();
        }
    }
}
