package org.sextant.io.internal.hepmc;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.text.BlockOutput;

/**
 * Writes batches to a HepMC file, in the order given and from one thread. The file appears under its name
 * only when {@link #finish} has completed it.
 */
public final class HepMcWriter implements AutoCloseable {
    private static final double LARGEST = 1e300;

    /** Every event repeats the further weights' running sums, so they are kept short. */
    private static final MathContext RUNNING = new MathContext(5);

    private static final double[] EXACT_POWERS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    /** The cross section under a weight after the nominal. */
    public record Further(double valuePb, double errorPb) {}

    private final HepMcVersion version;
    private final List<String> weightNames;
    private final HepMcSyntax syntax;
    private final double[] sums;
    private final double[] squares;
    private final OutputFile file;
    private final BlockOutput output;
    /** The latest event. Readers take the cross section from the last, so it waits until another follows. */
    private @Nullable HeldEvent held;

    private boolean closed;

    private HepMcWriter(OutputFile file, HepMcVersion version, List<String> weightNames, Executor compressors) {
        this.file = file;
        this.version = version;
        this.weightNames = List.copyOf(weightNames);
        syntax = version.syntax(weightNames);
        sums = new double[weightNames.size()];
        squares = new double[weightNames.size()];
        output = new BlockOutput(file, compressors);
    }

    /**
     * Starts a file, which is gzipped if its name ends in {@code .gz}.
     *
     * @param sextantVersion for the line that names the generator
     * @param weightNames the nominal first; see {@link HepMcVersion#syntax} for what becomes of them
     * @param compressors runs the compression, on any thread
     */
    public static HepMcWriter create(
            Path file, HepMcVersion version, String sextantVersion, List<String> weightNames, Executor compressors) {
        HepMcWriter writer = new HepMcWriter(OutputFile.create(file), version, weightNames, compressors);
        writer.output.write(encode(writer.syntax.fileHead(sextantVersion)));
        return writer;
    }

    /** An empty batch for this file. Any thread may ask for one. */
    public HepMcBatch newBatch() {
        return new HepMcBatch(version.syntax(weightNames), weightNames.size());
    }

    /** Writes a batch, which may be empty, giving each event the cross section as it is known so far. */
    public void write(HepMcBatch batch, CrossSection soFar) {
        requireOpen();
        if (batch.size() == 0) {
            return;
        }
        if (held != null) {
            held.write(held.crossSectionLine, output);
        }
        byte[] line = syntax.crossSection(soFar, addUp(batch, soFar.toWhole()));
        int last = batch.size() - 1;
        for (int i = 0; i < last; i++) {
            batch.writeEvent(i, line, output);
        }
        held = new HeldEvent(batch.head(last), line, batch.body(last));
    }

    /** Gives the last event the total cross sections, one for each weight, and completes the file. */
    public void finish(CrossSection total, List<Further> further) {
        requireOpen();
        if (held != null) {
            held.write(syntax.crossSection(total, further), output);
        }
        output.write(encode(syntax.fileFoot()));
        output.finish();
        file.commit();
        closed = true;
    }

    /** Removes the file unless it was finished. */
    @Override
    public void close() {
        closed = true;
        output.abandon();
        file.close();
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the HepMC file is already closed");
        }
    }

    private List<Further> addUp(HepMcBatch batch, double toWhole) {
        List<Further> soFar = new ArrayList<>();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += batch.sum(k);
            squares[k] += batch.sumOfSquares(k);
            soFar.add(new Further(shorten(toWhole * sums[k]), shorten(toWhole * Math.sqrt(squares[k]))));
        }
        return soFar;
    }

    /** Rounds to five digits. The powers of ten are exact, so the result is the double that prints as those digits. */
    private static double shorten(double value) {
        int power = RUNNING.getPrecision() - 1 - (int) Math.floor(StrictMath.log10(Math.abs(value)));
        return power >= 0 && power < EXACT_POWERS.length
                ? Math.rint(value * EXACT_POWERS[power]) / EXACT_POWERS[power]
                : new BigDecimal(finite(value), RUNNING).doubleValue();
    }

    /** The square of an absurd weight can overflow. */
    static double finite(double value) {
        return Double.isNaN(value) ? LARGEST : Math.max(-LARGEST, Math.min(value, LARGEST));
    }

    private static final class HeldEvent {
        private final byte[] head;
        private final byte[] crossSectionLine;
        private final byte[] body;

        HeldEvent(byte[] head, byte[] crossSectionLine, byte[] body) {
            this.head = head;
            this.crossSectionLine = crossSectionLine;
            this.body = body;
        }

        void write(byte[] line, BlockOutput output) {
            output.write(head);
            output.write(line);
            output.write(body);
        }
    }
}
