package org.sextant.io.internal.hepmc;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.core.internal.event.Pdg;
import org.sextant.io.internal.text.AsciiBuffer;
import org.sextant.io.internal.text.BlockOutput;

/**
 * Events formatted as HepMC3 text, complete but for the cross section, which the {@link HepMcWriter} inserts. One
 * thread fills a batch and then hands it over.
 *
 * <p>With hadron beams, particles 1 and 2 are the beams and lead to the incoming partons 3 and 4. With lepton beams
 * the incoming particles are the beams. One vertex joins the incoming particles to the outgoing ones, and the products
 * of a resonance name it as their parent.
 */
public final class HepMcBatch {
    private static final int FINAL_STATUS = 1;
    private static final int BEAM_STATUS = 4;
    private static final int INCOMING_STATUS = 21;
    private static final int RESONANCE_STATUS = 22;
    private static final double PROTON_MASS = 0.938272; // GeV

    /** The text is kept in chunks, so that a growing batch is not copied. */
    private static final int CHUNK_BYTES = 1 << 16;

    private static final int AMPLE_BYTES_PER_PARTICLE = 256;

    private static final byte[] UNITS_AND_WEIGHT = encode("\nU GEV MM\nW");
    private static final byte[] ALPHA_QCD = encode("A 0 alphaQCD");
    private static final byte[] ALPHA_QED = encode("\nA 0 alphaQED");
    private static final byte[] SCALE = encode("\nA 0 event_scale");
    private static final byte[] PROCESS = encode("\nA 0 signal_process_id");
    private static final long COLOUR = AsciiBuffer.pack(" flow1");
    private static final long ANTICOLOUR = AsciiBuffer.pack(" flow2");
    private static final byte[] HELICITY = encode(" helicity");
    private static final byte[] LEPTON_VERTEX = encode("V -1 0 [1,2]\n");
    private static final byte[] PARTON_VERTEX = encode("V -3 0 [3,4]\n");

    /** Where an event lies in the text, and where in it the cross section belongs. */
    private record Extent(AsciiBuffer chunk, int start, int gap, int end) {}

    private final List<Extent> events = new ArrayList<>();
    private final byte[] beamLines;
    /** The beams that are listed ahead of the incoming particles, each with an implicit vertex: 0 or 2. */
    private final int extraBeams;

    private AsciiBuffer text = new AsciiBuffer(CHUNK_BYTES);

    public HepMcBatch(Beams beams) {
        extraBeams = beams.areLeptons() ? 0 : 2;
        AsciiBuffer lines = new AsciiBuffer(0);
        if (extraBeams > 0) {
            addParticle(lines, 1, 0, beam(beams.idA(), beams.energyA(), +1), BEAM_STATUS);
            addParticle(lines, 2, 0, beam(beams.idB(), beams.energyB(), -1), BEAM_STATUS);
        }
        beamLines = lines.toArray();
    }

    /**
     * Formats an event.
     *
     * @param eventNumber must differ from its neighbours', or Rivet combines them
     * @param event the incoming particles along +z and -z, then final ones and resonances, each before its products
     */
    public void add(long eventNumber, int processId, Event event) {
        List<Particle> particles = event.particles();
        int vertices = extraBeams + 1 + countResonances(particles);
        if (text.length() + AMPLE_BYTES_PER_PARTICLE * particles.size() > CHUNK_BYTES) {
            text = new AsciiBuffer(CHUNK_BYTES);
        }
        int start = text.length();
        text.add('E').integer(eventNumber).integer(vertices).integer((long) extraBeams + particles.size());
        text.add(UNITS_AND_WEIGHT).real(event.weight()).add('\n');
        int gap = text.length();
        text.add(ALPHA_QCD).real(event.alphaS()).add(ALPHA_QED).real(event.alphaQed());
        text.add(SCALE).real(event.scale()).add(PROCESS).integer(processId).add('\n');
        addAttributes(particles);
        addParticles(particles);
        events.add(new Extent(text, start, gap, text.length()));
    }

    public int size() {
        return events.size();
    }

    void writeEvent(int i, byte[] crossSectionLine, BlockOutput output) {
        Extent event = events.get(i);
        output.write(event.chunk().bytes(), event.start(), event.gap());
        output.write(crossSectionLine);
        output.write(event.chunk().bytes(), event.gap(), event.end());
    }

    /** A copy of an event's text up to the cross section. */
    byte[] head(int i) {
        Extent event = events.get(i);
        return Arrays.copyOfRange(event.chunk().bytes(), event.start(), event.gap());
    }

    /** A copy of an event's text after the cross section. */
    byte[] body(int i) {
        Extent event = events.get(i);
        return Arrays.copyOfRange(event.chunk().bytes(), event.gap(), event.end());
    }

    private static int countResonances(List<Particle> particles) {
        int resonances = 0;
        for (int i = 0; i < Math.max(2, particles.size()); i++) {
            if (i == particles.size() || (particles.get(i).status() == Particle.INCOMING) != (i < 2)) {
                throw new IllegalArgumentException("an event must start with its 2 incoming particles");
            }
            resonances += particles.get(i).status() == Particle.RESONANCE ? 1 : 0;
        }
        return resonances;
    }

    private void addAttributes(List<Particle> particles) {
        int number = extraBeams;
        for (Particle particle : particles) {
            number++;
            addColour(number, COLOUR, particle.colour());
            addColour(number, ANTICOLOUR, particle.anticolour());
            if (particle.helicity() != Particle.UNPOLARISED) {
                text.add('A')
                        .integer(number)
                        .add(HELICITY)
                        .integer(particle.helicity())
                        .add('\n');
            }
        }
    }

    private void addColour(int number, long name, int tag) {
        if (tag != 0) {
            text.add('A').integer(number).addPacked(name).integer(tag).add('\n');
        }
    }

    private void addParticles(List<Particle> particles) {
        if (extraBeams == 0) {
            addParticle(text, 1, 0, particles.get(0), BEAM_STATUS);
            addParticle(text, 2, 0, particles.get(1), BEAM_STATUS);
            text.add(LEPTON_VERTEX);
        } else {
            text.add(beamLines);
            addParticle(text, 3, 1, particles.get(0), INCOMING_STATUS);
            addParticle(text, 4, 2, particles.get(1), INCOMING_STATUS);
            text.add(PARTON_VERTEX);
        }
        int vertex = -(extraBeams + 1);
        for (int i = 2; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            int parent = particle.mother() > 2 ? extraBeams + particle.mother() : vertex;
            int status = particle.status() == Particle.RESONANCE ? RESONANCE_STATUS : FINAL_STATUS;
            addParticle(text, extraBeams + i + 1, parent, particle, status);
        }
    }

    private static void addParticle(AsciiBuffer text, int number, int parent, Particle particle, int status) {
        text.add('P').integer(number).integer(parent).integer(particle.id());
        text.real(particle.px()).real(particle.py()).real(particle.pz()).real(particle.e());
        text.real(particle.mass()).integer(status).add('\n');
    }

    private static Particle beam(int id, double energy, int direction) {
        double mass = Math.abs(id) == Pdg.PROTON ? Math.min(PROTON_MASS, energy) : 0;
        double pz = direction * Math.sqrt((energy - mass) * (energy + mass));
        return new Particle(id, Particle.INCOMING, 0, 0, 0, 0, 0, pz, energy, mass);
    }
}
