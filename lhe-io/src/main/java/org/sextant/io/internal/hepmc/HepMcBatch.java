package org.sextant.io.internal.hepmc;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.sextant.core.internal.event.EventGraph;
import org.sextant.core.internal.event.EventRecord;
import org.sextant.io.internal.text.AsciiBuffer;
import org.sextant.io.internal.text.BlockOutput;

/**
 * Events formatted as HepMC text, complete but for the cross section, which the {@link HepMcWriter} inserts. One thread
 * fills a batch and then hands it over.
 */
public final class HepMcBatch {
    private final HepMcSyntax syntax;
    private final AsciiBuffer text = new AsciiBuffer(1 << 16);

    /** By event: where in the text the cross section belongs, and where the event ends. */
    private final IntArrayList gaps = new IntArrayList();

    private final IntArrayList ends = new IntArrayList();

    /** The sum of each weight over the batch, and of its square. Events that share a number are squared together. */
    private final double[] sums;

    private final double[] squares;

    /** The sum of each weight over the events with the latest number. */
    private final double[] latest;

    private long latestNumber;

    HepMcBatch(HepMcSyntax syntax, int weights) {
        this.syntax = syntax;
        sums = new double[weights];
        squares = new double[weights];
        latest = new double[weights];
    }

    /**
     * Formats an event. Rivet takes neighbours with the same number for parts of one event.
     *
     * @param event gives the number, the scale, the couplings and the densities; its lines are not read
     * @param graph gives the particles
     * @param weights in pb, one for each of the file's names
     */
    public void add(EventRecord event, EventGraph graph, double[] weights) {
        syntax.addHead(event, graph, weights, text);
        gaps.add(text.length());
        syntax.addBody(event, graph, text);
        boolean continues = size() > 0 && event.number == latestNumber;
        ends.add(text.length());
        latestNumber = event.number;
        for (int k = 0; k < sums.length; k++) {
            double before = continues ? latest[k] : 0;
            latest[k] = before + weights[k];
            sums[k] += weights[k];
            squares[k] = Math.max(0, squares[k] - before * before) + latest[k] * latest[k];
        }
    }

    public int size() {
        return ends.size();
    }

    /** Empties the batch, and keeps its memory for the next events. */
    public void clear() {
        text.clear();
        gaps.clear();
        ends.clear();
        Arrays.fill(sums, 0);
        Arrays.fill(squares, 0);
    }

    double sum(int weight) {
        return sums[weight];
    }

    double sumOfSquares(int weight) {
        return squares[weight];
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
}
