package org.sextant.io.internal.hepmc;

import static org.sextant.io.internal.text.AsciiBuffer.encode;

import java.nio.file.Path;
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
            W %s
            T Sextant\\|%s\\|CKKW-L merging with a sector shower
            """;
    private static final byte[] FOOT = encode("HepMC::Asciiv3-END_EVENT_LISTING\n");
    private static final byte[] CROSS_SECTION = encode("A 0 GenCrossSection");

    private final OutputFile file;
    private final BlockOutput output;
    /** The latest event. Readers take the cross section from the last, so it waits until another follows. */
    private @Nullable HeldEvent held;

    private boolean closed;

    private HepMcWriter(OutputFile file, BlockOutput output) {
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
        output.write(encode(HEAD.formatted(String.join("\\|", spell(weightNames)), version)));
        return new HepMcWriter(target, output);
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
        byte[] line = format(soFar);
        int last = batch.size() - 1;
        for (int i = 0; i < last; i++) {
            batch.writeEvent(i, line, output);
        }
        held = new HeldEvent(batch.head(last), line, batch.body(last));
    }

    /** Gives the last event the total cross section, and completes the file. */
    public void finish(CrossSection total) {
        requireOpen();
        if (held != null) {
            held.write(format(total), output);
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

    private static byte[] format(CrossSection sigma) {
        return new AsciiBuffer(128)
                .add(CROSS_SECTION)
                .real(sigma.valuePb())
                .real(sigma.errorPb())
                .integer(Math.min(sigma.accepted(), Integer.MAX_VALUE))
                .integer(Math.min(sigma.attempted(), Integer.MAX_VALUE))
                .add('\n')
                .toArray();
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
