package org.sextant.io.internal.lhe;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.Documents;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.hdf5.Lheh5Document;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.LineReader;
import org.sextant.io.internal.source.EventFile;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.ForeignFormats;
import org.sextant.io.internal.source.PackedCopy;

/**
 * Streams a Les Houches event file in constant memory: text, plain or gzipped, or LHEH5. One thread reads; the batches
 * that it gets are parsed on any. Every fault of the file is an {@link InputException}. After one from the reader
 * itself, it can only be closed.
 *
 * <p>A file is usually one document: a header and its events. Files that were joined with cat hold several.
 */
public final class LheReader implements AutoCloseable {
    private static final String HDF5_SIGNATURE = "\211HDF\r\n\032\n";

    private final Documents documents;

    private LheReader(Documents documents) {
        this.documents = documents;
    }

    /** Opens a file, a pipe or {@code -}, and reads its first header. */
    public static LheReader open(Path file) {
        return open(Excerpt.of(file));
    }

    public static LheReader open(Excerpt excerpt) {
        PackedCopy copy = excerpt.packed();
        return new LheReader(copy == null ? openOriginal(excerpt) : new PackedDocument(excerpt, copy.bytes()));
    }

    static Documents openOriginal(Excerpt excerpt) {
        Path name = excerpt.file().name();
        LineReader lines = new LineReader(name, excerpt.file().open(excerpt.start()), excerpt.start());
        try {
            byte[] start = lines.peek(ForeignFormats.BYTES_NEEDED);
            if (Bytes.startsWith(start, 0, start.length, HDF5_SIGNATURE)
                    && !lines.isInflated()
                    && !EventFile.isStream(name)) {
                lines.close();
                return Lheh5Document.open(excerpt);
            }
            ForeignFormats.refuse(name, start);
            return new TextDocuments(excerpt, lines);
        } catch (RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    /** A document's text up to the end of its first event. Empty if the file is not text. */
    public static byte[] head(Excerpt document) {
        try (LheReader reader = new LheReader(openOriginal(document));
                InputStream text = document.file().open(document.start())) {
            reader.nextBatch(1);
            return reader.documents instanceof TextDocuments read
                    ? text.readNBytes(Math.max(ForeignFormats.BYTES_NEEDED, Math.toIntExact(read.offset())))
                    : new byte[0];
        } catch (IOException e) {
            throw new InputException(
                    document.file().name(), "cannot be read: " + IoFaults.reason(e), "Copy the file again.");
        }
    }

    /** Whether the events are text, which an {@link EventPacker} packs. */
    public boolean isText() {
        return documents instanceof TextDocuments;
    }

    public LheHeader header() {
        return documents.header();
    }

    /** What to open to read the present document again. */
    public Excerpt document() {
        return documents.document();
    }

    /**
     * The document's next {@code maxEvents} events, or fewer if it ends or they are very large; null if none is left.
     * Damage beyond the events asked for is left to the call that reaches it.
     */
    public @Nullable EventBatch nextBatch(int maxEvents) {
        if (maxEvents < 1) {
            throw new IllegalArgumentException("maxEvents must be positive: " + maxEvents);
        }
        return documents.nextBatch(maxEvents);
    }

    /** What was amiss in the document so far, but could be read. Each reads on from the file's name. */
    public List<String> warnings() {
        return documents.warnings();
    }

    /** Once {@link #nextBatch} has returned null: reads the next document's header, if the file has one. */
    public boolean nextDocument() {
        return documents.nextDocument();
    }

    @Override
    public void close() {
        documents.close();
    }
}
