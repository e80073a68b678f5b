package org.sextant.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads a copy of a text as far as that goes, and only then opens the original and goes on there. */
final class ResumedStream extends BlockStream {
    /** The start of the text. */
    @FunctionalInterface
    interface Copy {
        /** Returns the number of bytes read: -1 at the end of the text, and 0 where the copy gives out. */
        int read(long position, byte[] into, int offset, int most);
    }

    /** Opens all of the text. */
    @FunctionalInterface
    interface Original {
        InputStream open() throws IOException;
    }

    private final Copy copy;
    private final Original original;
    private long position;
    private @Nullable InputStream rest;

    ResumedStream(Copy copy, Original original) {
        this.copy = copy;
        this.original = original;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (rest == null) {
            int count = copy.read(position, into, offset, length);
            if (count != 0 || length == 0) {
                position += Math.max(0, count);
                return count;
            }
            rest = original.open();
            rest.skipNBytes(position);
        }
        return rest.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        if (rest != null) {
            rest.close();
        }
    }
}
