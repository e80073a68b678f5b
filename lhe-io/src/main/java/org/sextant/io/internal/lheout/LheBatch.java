package org.sextant.io.internal.lheout;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import java.util.List;
import org.sextant.core.internal.event.Event;
import org.sextant.core.internal.event.Particle;
import org.sextant.io.internal.text.AsciiBuffer;
import org.sextant.io.internal.text.BlockOutput;

/**
 * Events formatted as Les Houches text, complete but for their weights, whose unit is known only when the file is
 * whole. Each weight is kept as a number, with the place of its gap in the text; an event may have any number of gaps.
 * One thread fills a batch and then hands it over.
 */
public final class LheBatch {
    private static final int GAP_BYTES = Integer.BYTES + Double.BYTES;
    private static final byte[] OPENING = encode("<event number=\"");
    private static final byte[] CLOSING = encode("</event>\n");
    private static final byte[] SCALES = encode("<scales");
    private static final byte[] START = encode(" pt_start_");
    private static final byte[] SCALES_END = encode("></scales>\n");

    private final AsciiBuffer text = new AsciiBuffer(1 << 16);
    private final IntArrayList gaps = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();
    private int size;
    private double largestWeight;

    /** Formats an event whose weight is in pb, and whose resonances each come before their products. */
    public void add(long number, Event event) {
        add(number, event, new double[0]);
    }

    /** The same, with the pT at which each particle's shower starts, in the order of the record. */
    public void add(long number, Event event, double[] startScales) {
        List<Particle> particles = event.particles();
        text.add(OPENING).bare(number).add('"').add('>').add('\n');
        text.integer(particles.size()).integer(LheWriter.PROCESS_ID);
        addWeight(event.weight());
        text.real(event.scale()).real(event.alphaQed()).real(event.alphaS()).add('\n');
        for (Particle p : particles) {
            text.integer(p.id()).integer(p.status());
            text.integer(p.mother()).integer(p.mother() == 1 ? 2 : p.mother());
            text.integer(p.colour()).integer(p.anticolour());
            text.real(p.px()).real(p.py()).real(p.pz()).real(p.e()).real(p.mass());
            text.integer(0).integer(p.helicity()).add('\n');
        }
        if (startScales.length > 0) {
            addScales(particles, startScales);
        }
        text.add(CLOSING);
        size++;
        largestWeight = Math.max(largestWeight, Math.abs(event.weight()));
    }

    public int size() {
        return size;
    }

    double largestWeight() {
        return largestWeight;
    }

    /** The gaps and their weights, as {@link #fillIn} takes them. */
    byte[] gaps() {
        ByteBuffer bytes = ByteBuffer.allocate(GAP_BYTES * gaps.size());
        for (int i = 0; i < gaps.size(); i++) {
            bytes.putInt(gaps.getInt(i)).putDouble(weights.getDouble(i));
        }
        return bytes.array();
    }

    AsciiBuffer text() {
        return text;
    }

    /** Writes a batch's text with its weights, each multiplied by a factor. */
    static void fillIn(ByteBuffer gaps, byte[] text, double factor, BlockOutput output) {
        AsciiBuffer weight = new AsciiBuffer(0);
        int from = 0;
        while (gaps.hasRemaining()) {
            int gap = gaps.getInt();
            output.write(text, from, gap);
            weight.clear().real(factor * gaps.getDouble());
            output.write(weight.bytes(), 0, weight.length());
            from = gap;
        }
        output.write(text, from, text.length);
    }

    private void addWeight(double weightPb) {
        gaps.add(text.length());
        weights.add(weightPb);
    }

    private void addScales(List<Particle> particles, double[] startScales) {
        text.add(SCALES);
        for (int i = 0; i < startScales.length; i++) {
            if (particles.get(i).status() != Particle.INCOMING) {
                text.add(START).bare(i + 1L).add('=').add('"');
                text.bare(startScales[i]).add('"');
            }
        }
        text.add(SCALES_END);
    }
}
