package org.sextant.io.internal.source;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The start, or all, of one compressed file's text in a {@link TextStore}. */
final class KeptText {
    private final TextStore store;
    private final LongArrayList pages = new LongArrayList();
    private long length;

    /** Whether some text found no room, and whether the text is kept up to its end. */
    private boolean isCutShort;

    private boolean isWhole;

    KeptText(TextStore store) {
        this.store = store;
    }

    /** The same bytes as the text, which are kept as they pass. */
    InputStream record(InputStream text) {
        return new BlockStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = text.read(into, offset, length);
                if (count < 0) {
                    end();
                } else {
                    append(into, offset, count);
                }
                return count;
            }

            @Override
            public void close() throws IOException {
                text.close();
            }
        };
    }

    synchronized void append(byte[] text, int offset, int count) {
        for (int done = 0; done < count && !isCutShort; ) {
            int inPage = (int) (length % TextStore.PAGE_BYTES);
            if (inPage == 0) {
                pages.add(store.newPage());
            }
            long page = pages.getLong(pages.size() - 1);
            int part = Math.min(count - done, TextStore.PAGE_BYTES - inPage);
            try {
                isCutShort = page < 0;
                if (!isCutShort) {
                    store.write(ByteBuffer.wrap(text, offset + done, part), page + inPage);
                    length += part;
                    done += part;
                }
            } catch (IOException noRoom) {
                isCutShort = true;
            }
        }
    }

    /** Says that no text follows. */
    synchronized void end() {
        isWhole = !isCutShort;
    }

    /** The text from an offset on: what is kept of it, and then the original's. Several may be open at once. */
    InputStream replay(long start, ResumedStream.Original original) {
        return new ResumedStream(
                (position, into, offset, most) -> readKept(start + position, into, offset, most), original);
    }

    private synchronized int readKept(long position, byte[] into, int offset, int most) {
        if (position >= length) {
            return isWhole ? -1 : 0;
        }
        int inPage = (int) (position % TextStore.PAGE_BYTES);
        int count = (int) Math.min(Math.min(most, TextStore.PAGE_BYTES - inPage), length - position);
        try {
            long page = pages.getLong((int) (position / TextStore.PAGE_BYTES));
            return Math.max(0, store.read(ByteBuffer.wrap(into, offset, count), page + inPage));
        } catch (IOException lost) {
            return 0;
        }
    }
}
