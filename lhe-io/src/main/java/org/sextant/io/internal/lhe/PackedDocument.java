package org.sextant.io.internal.lhe;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.batch.Documents;
import org.sextant.io.internal.batch.EventBatch;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.scan.Limits;
import org.sextant.io.internal.scan.Words;
import org.sextant.io.internal.source.Excerpt;
import org.sextant.io.internal.source.KeptBytes;

/**
 * Reads a document from its packed copy. The file itself is opened only for what the copy lacks: the header, and the
 * events that found no room. The batches are the same either way.
 */
final class PackedDocument implements Documents {
    private static final int PASSED_AT_ONCE = 256;

    private final Excerpt excerpt;
    private final KeptBytes copy;

    /** The bytes and the events of the copy that have been handed out. */
    private long position;

    private long handedOut;
    private long bytesPerEvent = 512;

    private @Nullable Documents original;
    private boolean readsOriginal;

    /** What has been fetched from the copy for the next batch. */
    private byte[] fetched = new byte[0];

    private int filled;

    PackedDocument(Excerpt excerpt, KeptBytes copy) {
        this.excerpt = excerpt;
        this.copy = copy;
    }

    @Override
    public LheHeader header() {
        return original().header();
    }

    @Override
    public Excerpt document() {
        return readsOriginal ? original().document() : excerpt;
    }

    @Override
    public @Nullable EventBatch nextBatch(int maxEvents) {
        if (readsOriginal) {
            return original().nextBatch(maxEvents);
        }
        fetched = new byte[(int) Math.min(bytesPerEvent * maxEvents, Limits.BATCH_BYTES)];
        filled = 0;
        int[] starts = new int[Math.min(maxEvents, PASSED_AT_ONCE)];
        int size = 0;
        int end = 0;
        int bytesAsText = 0;
        while (size < maxEvents && bytesAsText < Limits.BATCH_BYTES && !copy.endsAt(position + end)) {
            if (!fetch(end + Packing.HEAD_BYTES) || !fetch(end + Words.intAt(fetched, end + Packing.LENGTH))) {
                return caughtUp().nextBatch(maxEvents);
            }
            starts = size < starts.length ? starts : Arrays.copyOf(starts, 2 * size);
            starts[size++] = end;
            bytesAsText += Words.intAt(fetched, end + Packing.BYTES_AS_TEXT);
            end += Words.intAt(fetched, end + Packing.LENGTH);
        }
        if (size == 0) {
            return null;
        }
        position += end;
        handedOut += size;
        bytesPerEvent = end / size * 17L / 16;
        return new PackedBatch(excerpt, handedOut - size + 1, fetched, starts, size, bytesAsText);
    }

    @Override
    public List<String> warnings() {
        return atEnd().warnings();
    }

    @Override
    public boolean nextDocument() {
        return atEnd().nextDocument();
    }

    @Override
    public void close() {
        if (original != null) {
            original.close();
        }
    }

    /** Returns whether so many bytes of the next batch are there. */
    private boolean fetch(int bytes) {
        while (filled < bytes) {
            if (fetched.length < bytes) {
                fetched = Arrays.copyOf(fetched, bytes + bytes / 4);
            }
            int count = copy.read(position + filled, fetched, filled, fetched.length - filled);
            if (count <= 0) {
                return false;
            }
            filled += count;
        }
        return true;
    }

    private Documents original() {
        if (original == null) {
            original = LheReader.openOriginal(excerpt);
        }
        return original;
    }

    /** The original, past the events that were handed out. */
    private Documents caughtUp() {
        for (long left = readsOriginal ? 0 : handedOut; left > 0; ) {
            EventBatch passed = original().nextBatch((int) Math.min(left, PASSED_AT_ONCE));
            left = passed == null ? 0 : left - passed.size();
        }
        readsOriginal = true;
        return original();
    }

    /** The same, and past what follows the last event if that was handed out. */
    private Documents atEnd() {
        if (!readsOriginal && copy.endsAt(position)) {
            caughtUp().nextBatch(1);
        }
        return caughtUp();
    }
}
