package org.sextant.io.internal.hepmc;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.text.AsciiBuffer;
import org.sextant.io.internal.text.BlockOutput;
import org.sextant.io.internal.text.Names;

/**
 * Writes batches to a HepMC3 Asciiv3 file, in the order given and from one thread. The file appears under its name
 * only when {@link #finish} has completed it.
 */
public final class HepMcWriter implements AutoCloseable {
    private static final String HEAD = """
            HepMC::Version 3.01.02
            HepMC::Asciiv3-START_EVENT_LISTING
            T Sextant\\|%s\\|sector shower, CKKW-L""";

    /**
     * On standard input, Rivet 4 looks at this many bytes to tell the format, and gets only the last of them back. So
     * the head is padded to end with that byte, and the weights' names come after it.
     */
    private static final int SNIFFED = 100;

    private static final byte[] FOOT = encode("HepMC::Asciiv3-END_EVENT_LISTING\n");
    private static final byte[] CROSS_SECTION = encode("A 0 GenCrossSection");

    private static final double LARGEST = 1e300;

    /** Every event repeats the further weights' running sums, so they are kept short. */
    private static final MathContext RUNNING = new MathContext(5);

    /** The cross section under a weight after the nominal. */
    public record Further(double valuePb, double errorPb) {}

    private final double[] sums;
    private final double[] squares;
    private final OutputFile file;
    private final BlockOutput output;
    /** The latest event. Readers take the cross section from the last, so it waits until another follows. */
    private @Nullable HeldEvent held;

    private boolean closed;

    private HepMcWriter(OutputFile file, BlockOutput output, int weights) {
        sums = new double[weights];
        squares = new double[weights];
        this.file = file;
        this.output = output;
    }

    /**
     * Starts a file, which is gzipped if its name ends in {@code .gz}.
     *
     * @param version Sextant's version, for the line that names the generator
     * @param weightNames the nominal first; see {@link #spell} for what becomes of them
     * @param compressors runs the compression, on any thread
     */
    public static HepMcWriter create(Path file, String version, List<String> weightNames, Executor compressors) {
        OutputFile target = OutputFile.create(file);
        BlockOutput output = new BlockOutput(target, compressors);
        String head = HEAD.formatted(version);
        String padding = " ".repeat(Math.max(0, SNIFFED - 1 - head.length()));
        output.write(encode(head + padding + "\nW " + String.join("\\|", spell(weightNames)) + "\n"));
        return new HepMcWriter(target, output, weightNames.size());
    }

    /**
     * Weight names as the file has them. HepMC3 ends a name at any blank, so blanks and control characters become
     * underscores, and names that are then alike are numbered. A backslash is escaped.
     */
    static List<String> spell(List<String> names) {
        return Names.distinct(names.stream()
                        .map(name -> name.isEmpty() ? "_" : name.replaceAll("[\\p{Cc}\\p{Z}]", "_"))
                        .toList())
                .stream()
                .map(name -> name.replace("\\", "\\\\"))
                .toList();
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
        byte[] line = format(soFar, addUp(batch));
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
            held.write(format(total, further), output);
        }
        output.write(FOOT);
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

    private List<Further> addUp(HepMcBatch batch) {
        List<Further> soFar = new ArrayList<>();
        for (int k = 1; k < sums.length; k++) {
            sums[k] += batch.sum(k);
            squares[k] += batch.sumOfSquares(k);
            soFar.add(new Further(shorten(sums[k]), shorten(Math.sqrt(squares[k]))));
        }
        return soFar;
    }

    private static double shorten(double value) {
        return new BigDecimal(finite(value), RUNNING).doubleValue();
    }

    /** The square of an absurd weight can overflow. */
    private static double finite(double value) {
        return Double.isNaN(value) ? LARGEST : Math.max(-LARGEST, Math.min(value, LARGEST));
    }

    /** The HepMC3 library warns at each event that lacks a cross section for some weight. */
    private static byte[] format(CrossSection sigma, List<Further> further) {
        AsciiBuffer line = new AsciiBuffer(128)
                .add(CROSS_SECTION)
                .real(sigma.valuePb())
                .real(sigma.errorPb())
                .integer(Math.min(sigma.accepted(), Integer.MAX_VALUE))
                .integer(Math.min(sigma.attempted(), Integer.MAX_VALUE));
        further.forEach(other -> line.real(finite(other.valuePb)).real(finite(other.errorPb)));
        return line.add('\n').toArray();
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
