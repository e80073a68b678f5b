package org.sextant.io.internal.lhe;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * Streams a Les Houches event file, plain or gzipped, in constant memory. One thread reads; the batches that it gets
 * are parsed on any. Every fault of the file is an {@link InputException}, after which the reader can only be closed.
 */
public final class LheReader implements AutoCloseable {
    private final LineReader lines;
    private final LheHeader header;
    private final EventCutter events;

    private LheReader(Path file, LineReader lines) {
        Tokenizer tokens = new Tokenizer(lines);
        this.lines = lines;
        this.header = new HeaderReader(file, lines, tokens).read();
        this.events = new EventCutter(file, lines, tokens);
    }

    /** Opens a file or a pipe and reads its header. */
    public static LheReader open(Path file) {
        LineReader lines = new LineReader(file, InputFiles.open(file));
        try {
            return new LheReader(file, lines);
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    public LheHeader header() {
        return header;
    }

    /**
     * The text of the next {@code maxEvents} events, or of fewer if the file ends; null if none is left. Damage beyond
     * the events asked for is left to the call that reaches it.
     */
    public @Nullable EventBatch nextBatch(int maxEvents) {
        if (maxEvents < 1) {
            throw new IllegalArgumentException("maxEvents must be positive: " + maxEvents);
        }
        return events.nextBatch(maxEvents);
    }

    @Override
    public void close() {
        lines.close();
    }
}
