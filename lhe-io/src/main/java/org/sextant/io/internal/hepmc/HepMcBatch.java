package org.sextant.io.internal.hepmc;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.sextant.core.internal.event.Beams;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.EventRecord.Line;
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

    private final AsciiBuffer text = new AsciiBuffer(1 << 16);

    /** By event: where in the text the cross section belongs, and where the event ends. */
    private final IntArrayList gaps = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();

    /** The sum of each weight over the batch, and of its square. */
    private final DoubleArrayList sums = new DoubleArrayList();

    private final DoubleArrayList squares = new DoubleArrayList();

    private final byte[] beamLines;

    /** The beams that are listed ahead of the incoming particles, each with an implicit vertex: 0 or 2. */
    private final int extraBeams;

    public HepMcBatch(Beams beams) {
        extraBeams = beams.hasHadron() ? 2 : 0;
        if (extraBeams > 0) {
            addParticle(1, 0, beam(beams.a().id(), beams.a().energy(), +1), BEAM_STATUS);
            addParticle(2, 0, beam(beams.b().id(), beams.b().energy(), -1), BEAM_STATUS);
        }
        beamLines = text.toArray();
        text.clear();
    }

    /**
     * Formats an event. Its number must differ from its neighbours', or Rivet combines them.
     *
     * @param event the incoming particles along +z and -z, then final ones and resonances, each before its products
     * @param weights in pb, one for each of the file's names
     */
    public void add(EventRecord event, double[] weights) {
        int vertices = extraBeams + 1 + countResonances(event);
        text.add('E').integer(event.number).integer(vertices).integer((long) extraBeams + event.size());
        text.add(UNITS_AND_WEIGHT);
        sums.size(weights.length);
        squares.size(weights.length);
        for (int k = 0; k < weights.length; k++) {
            text.real(weights[k]);
            sums.set(k, sums.getDouble(k) + weights[k]);
            squares.set(k, squares.getDouble(k) + weights[k] * weights[k]);
        }
        gaps.add(text.add('\n').length());
        text.add(ALPHA_QCD).real(event.alphaS).add(ALPHA_QED).real(event.alphaQed);
        text.add(SCALE).real(event.scale).add(PROCESS).integer(event.extraJets).add('\n');
        addAttributes(event);
        addParticles(event);
        ends.add(text.length());
    }

    public int size() {
        return ends.size();
    }

    /** Empties the batch, and keeps its memory for the next events. */
    public void clear() {
        text.clear();
        gaps.clear();
        ends.clear();
        sums.clear();
        squares.clear();
    }

    double sum(int weight) {
        return sums.getDouble(weight);
    }

    double sumOfSquares(int weight) {
        return squares.getDouble(weight);
    }

    void writeEvent(int i, byte[] crossSectionLine, BlockOutput output) {
        output.write(text.bytes(), start(i), gaps.getInt(i));
        output.write(crossSectionLine);
        output.write(text.bytes(), gaps.getInt(i), ends.getInt(i));
    }

    /** A copy of an event's text up to the cross section. */
    byte[] head(int i) {
        return Arrays.copyOfRange(text.bytes(), start(i), gaps.getInt(i));
    }

    /** A copy of an event's text after the cross section. */
    byte[] body(int i) {
        return Arrays.copyOfRange(text.bytes(), gaps.getInt(i), ends.getInt(i));
    }

    private int start(int i) {
        return i == 0 ? 0 : ends.getInt(i - 1);
    }

    private static int countResonances(EventRecord event) {
        int resonances = 0;
        for (int i = 0; i < Math.max(2, event.size()); i++) {
            if (i == event.size() || (event.line(i).status == Particle.INCOMING) != (i < 2)) {
                throw new IllegalArgumentException("an event must start with its 2 incoming particles");
            }
            resonances += event.line(i).status == Particle.RESONANCE ? 1 : 0;
        }
        return resonances;
    }

    private void addAttributes(EventRecord event) {
        for (int i = 0; i < event.size(); i++) {
            Line particle = event.line(i);
            int number = extraBeams + i + 1;
            addColour(number, COLOUR, particle.colour);
            addColour(number, ANTICOLOUR, particle.anticolour);
            if (particle.helicity != Particle.UNPOLARISED) {
                text.add('A').integer(number).add(HELICITY).integer(particle.helicity);
                text.add('\n');
            }
        }
    }

    private void addColour(int number, long name, int tag) {
        if (tag != 0) {
            text.add('A').integer(number).addPacked(name).integer(tag).add('\n');
        }
    }

    private void addParticles(EventRecord event) {
        if (extraBeams == 0) {
            addParticle(1, 0, event.line(0), BEAM_STATUS);
            addParticle(2, 0, event.line(1), BEAM_STATUS);
            text.add(LEPTON_VERTEX);
        } else {
            text.add(beamLines);
            addParticle(3, 1, event.line(0), INCOMING_STATUS);
            addParticle(4, 2, event.line(1), INCOMING_STATUS);
            text.add(PARTON_VERTEX);
        }
        int vertex = -(extraBeams + 1);
        for (int i = 2; i < event.size(); i++) {
            Line particle = event.line(i);
            int parent = particle.mother > 2 ? extraBeams + particle.mother : vertex;
            int status = particle.status == Particle.RESONANCE ? RESONANCE_STATUS : FINAL_STATUS;
            addParticle(extraBeams + i + 1, parent, particle, status);
        }
    }

    private void addParticle(int number, int parent, Line particle, int status) {
        text.add('P').integer(number).integer(parent).integer(particle.id);
        text.real(particle.px).real(particle.py).real(particle.pz).real(particle.e);
        text.real(particle.mass).integer(status).add('\n');
    }

    private static Line beam(int id, double energy, int direction) {
        Line beam = new Line();
        beam.id = id;
        beam.e = energy;
        beam.mass = Math.abs(id) == Pdg.PROTON ? Math.min(PROTON_MASS, energy) : 0;
        beam.pz = direction * Math.sqrt((energy - beam.mass) * (energy + beam.mass));
        return beam;
    }
}
