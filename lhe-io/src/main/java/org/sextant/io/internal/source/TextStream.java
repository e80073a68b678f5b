package org.sextant.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongFunction;

/** The text of an event file from a bookmark on, however the file stores it. */
public final class TextStream extends BlockStream {
    /** A place in the text, as the byte of the file at which to start reading and the text to skip from there. */
    record Place(long storedOffset, long bytesToSkip) {}

    private final InputStream text;
    private final String compression;
    private final Bookmark origin;
    private final LongFunction<Place> places;

    /** The function takes an offset in this stream. */
    TextStream(InputStream text, String compression, Bookmark origin, LongFunction<Place> places) {
        this.text = text;
        this.compression = compression;
        this.origin = origin;
        this.places = places;
    }

    /** The name of the file's compression; empty if it has none. */
    public String compression() {
        return compression;
    }

    /** The way back to a recent offset in this stream, which lies after so many lines and events of the file. */
    public Bookmark bookmark(long offset, long lines, long events) {
        Place place = places.apply(offset);
        return new Bookmark(place.storedOffset, place.bytesToSkip, origin.textOffset() + offset, lines, events);
    }

    /** The same file and start, with its text taken from elsewhere. */
    TextStream through(InputStream other) {
        return new TextStream(other, compression, origin, places);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return text.read(into, offset, length);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }
}
