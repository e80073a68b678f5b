package org.sextant.io.internal.lheout;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.ByteBuffer;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.core.internal.event.EventRecord.Line;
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
    private static final byte[] WEIGHTS = encode("<rwgt>\n");
    private static final byte[] WEIGHT_END = encode(" </wgt>\n");
    private static final byte[] WEIGHTS_END = encode("</rwgt>\n");
    private static final byte[] FACTORISATION = encode("<scales muf=\"");
    private static final byte[] RENORMALISATION = encode("\" mur=\"");
    private static final byte[] SHOWER = encode("\" mups=\"");
    private static final byte[] START = encode("\" pt_start_");
    private static final byte[] SCALES_END = encode("\"></scales>\n");

    /** In GeV, below any shower's cut-off. Readers take a scale of zero for one that is not given. */
    private static final double FINISHED = 0.1;

    private final byte[][] weightTags;
    private final AsciiBuffer text = new AsciiBuffer(1 << 16);
    private final IntArrayList gaps = new IntArrayList();
    private final DoubleArrayList weights = new DoubleArrayList();

    /** By event: its process number and its nominal weight. */
    private final IntArrayList processIds = new IntArrayList();

    private final DoubleArrayList nominals = new DoubleArrayList();

    /** The opening tag of each weight after the nominal. */
    LheBatch(byte[][] weightTags) {
        this.weightTags = weightTags;
    }

    /**
     * Formats an event. If it restarts, SCALUP is the scale at which its hard system does.
     *
     * @param event the incoming particles, then final ones and resonances, each before its products
     * @param weightsPb one for each of the file's names
     */
    public void add(EventRecord event, double[] weightsPb) {
        text.add(OPENING).bare(event.number).add('"').add('>').add('\n');
        text.integer(event.size()).integer(event.processId);
        addWeight(weightsPb[0]);
        text.real(event.restarts ? event.line(0).restartScale : event.scale);
        text.real(event.alphaQed).real(event.alphaS).add('\n');
        for (int i = 0; i < event.size(); i++) {
            Line p = event.line(i);
            text.integer(p.id).integer(p.status);
            text.integer(p.mother).integer(p.mother == 1 ? 2 : p.mother);
            text.integer(p.colour).integer(p.anticolour);
            text.real(p.px).real(p.py).real(p.pz).real(p.e).real(p.mass);
            text.real(p.lifetime).real(p.spin).add('\n');
        }
        if (event.restarts) {
            addScales(event);
        } else {
            markShoweredDecays(event);
        }
        if (weightTags.length > 0) {
            addNamedWeights(weightsPb);
        }
        text.add(CLOSING);
        processIds.add(event.processId);
        nominals.add(weightsPb[0]);
    }

    /** Empties the batch, and keeps its memory for the next events. */
    public void clear() {
        text.clear();
        gaps.clear();
        weights.clear();
        processIds.clear();
        nominals.clear();
    }

    public int size() {
        return nominals.size();
    }

    void addTo(ProcessTotals totals) {
        for (int i = 0; i < size(); i++) {
            totals.add(processIds.getInt(i), nominals.getDouble(i));
        }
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

    private void addNamedWeights(double[] weightsPb) {
        text.add(WEIGHTS);
        for (int k = 0; k < weightTags.length; k++) {
            text.add(weightTags[k]);
            addWeight(weightsPb[k + 1]);
            text.add(WEIGHT_END);
        }
        text.add(WEIGHTS_END);
    }

    /**
     * Tells the next program that the partons from the decays are fully showered, so that it can shower the decays
     * which it makes itself and leave these alone. An event with no such parton needs no tag.
     */
    private void markShoweredDecays(EventRecord event) {
        boolean opened = false;
        for (int i = 0; i < event.size(); i++) {
            Line p = event.line(i);
            if (p.mother > 2 && (p.colour != 0 || p.anticolour != 0)) {
                if (!opened) {
                    text.add(FACTORISATION)
                            .bare(event.scale)
                            .add(RENORMALISATION)
                            .bare(event.scale);
                    text.add(SHOWER).bare(event.scale);
                    opened = true;
                }
                text.add(START).bare(i + 1L).add('=').add('"').bare(FINISHED);
            }
        }
        if (opened) {
            text.add(SCALES_END);
        }
    }

    private void addScales(EventRecord event) {
        double hard = event.line(0).restartScale;
        double given = event.scale > 0 ? event.scale : hard;
        text.add(FACTORISATION).bare(given).add(RENORMALISATION).bare(given);
        text.add(SHOWER).bare(hard);
        for (int i = 0; i < event.size(); i++) {
            if (event.line(i).status != Particle.INCOMING) {
                text.add(START).bare(i + 1L).add('=').add('"').bare(event.line(i).restartScale);
            }
        }
        text.add(SCALES_END);
    }
}
