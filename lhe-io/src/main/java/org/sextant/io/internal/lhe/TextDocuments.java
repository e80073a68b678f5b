package org.sextant.io.internal.lhe;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.batch.Documents;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.scan.LineReader;
import org.sextant.io.internal.scan.Tokenizer;
import org.sextant.io.internal.source.Excerpt;

/** The documents of a text file, one after the other. */
final class TextDocuments implements Documents {
    private final Path file;
    private final LineReader lines;
    private final Tokenizer tokens;
    private Excerpt document;
    private LheHeader header;
    private EventCutter events;
    private int count = 1;
    private long headerBytes;

    TextDocuments(Excerpt excerpt, LineReader lines) {
        this.lines = lines;
        file = excerpt.file().name();
        tokens = new Tokenizer(lines);
        document = excerpt;
        header = new HeaderReader(file, lines, tokens).read();
        events = new EventCutter(document, lines, tokens);
    }

    @Override
    public LheHeader header() {
        return header;
    }

    @Override
    public Excerpt document() {
        return document;
    }

    @Override
    public @Nullable EventBatch nextBatch(int maxEvents) {
        return events.nextBatch(maxEvents);
    }

    @Override
    public List<String> warnings() {
        return events.warnings();
    }

    @Override
    public boolean nextDocument() {
        if (!events.isFollowedByDocument()) {
            return false;
        }
        if (++count > Limits.DOCUMENTS) {
            throw new InputException(
                    file,
                    tokens.line(),
                    "more files are joined here than the limit of " + Limits.DOCUMENTS,
                    "Join fewer in each file.");
        }
        headerBytes += header.bytes();
        if (headerBytes > Limits.KEPT_HEADER_BYTES) {
            throw new InputException(
                    file,
                    tokens.line(),
                    "the cards and weight names of the joined files take more than the limit of "
                            + Limits.describe(Limits.KEPT_HEADER_BYTES),
                    "Join fewer in each file.");
        }
        document = document.from(lines.bookmark(tokens.tagOffset(), tokens.line(), events.place()));
        header = new HeaderReader(file, lines, tokens).read();
        events = new EventCutter(document, lines, tokens);
        return true;
    }

    /** The bytes of text that have been read. */
    long offset() {
        return lines.offset();
    }

    @Override
    public void close() {
        lines.close();
    }
}
