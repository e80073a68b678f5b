package org.sextant.io.internal.source;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** The start, or all, of some bytes in a {@link ScratchStore}: a compressed file's text, or packed events. */
public final class KeptBytes {
    private final ScratchStore store;
    private final LongArrayList pages = new LongArrayList();
    private long length;

    /** Whether some bytes found no room, and whether they are kept up to their end. */
    private boolean isCutShort;

    private boolean isWhole;

    public KeptBytes(ScratchStore store) {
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

    /** Adds bytes as far as there is room. */
    public synchronized void append(byte[] text, int offset, int count) {
        for (int done = 0; done < count && !isCutShort; ) {
            int inPage = (int) (length % ScratchStore.PAGE_BYTES);
            if (inPage == 0) {
                pages.add(store.newPage());
            }
            long page = pages.getLong(pages.size() - 1);
            int part = Math.min(count - done, ScratchStore.PAGE_BYTES - inPage);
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

    /** Says that no more bytes follow. */
    public synchronized void end() {
        isWhole = !isCutShort;
    }

    /** Whether all the bytes are kept, and are so many. */
    public synchronized boolean endsAt(long position) {
        return isWhole && position == length;
    }

    /** The text from an offset on: what is kept of it, and then the original's. Several may be open at once. */
    InputStream replay(long start, ResumedStream.Original original) {
        return new ResumedStream(
                (position, into, offset, most) -> read(start + position, into, offset, most), original);
    }

    /** Returns the number of bytes read: -1 at their end, and 0 where what is kept gives out. */
    public synchronized int read(long position, byte[] into, int offset, int most) {
        if (position >= length) {
            return isWhole ? -1 : 0;
        }
        int inPage = (int) (position % ScratchStore.PAGE_BYTES);
        int count = (int) Math.min(Math.min(most, ScratchStore.PAGE_BYTES - inPage), length - position);
        try {
            long page = pages.getLong((int) (position / ScratchStore.PAGE_BYTES));
            return Math.max(0, store.read(ByteBuffer.wrap(into, offset, count), page + inPage));
        } catch (IOException lost) {
            return 0;
        }
    }
}
