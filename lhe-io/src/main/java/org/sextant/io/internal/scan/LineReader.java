package org.sextant.io.internal.scan;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.source.Bookmark;
import org.sextant.io.internal.source.TextStream;

/**
 * Steps through the lines of a stream without copying them. A fault of the stream ends the text and is kept as its
 * {@link #damage()}, so that all that precedes it can be used.
 */
public final class LineReader implements AutoCloseable {
    /**
     * Why the text ended early.
     *
     * @param mayLieEarlier whether the text before that point may be wrong too
     */
    public record Damage(String cause, boolean isTruncation, boolean mayLieEarlier) {}

    private static final int BLOCK_BYTES = 1 << 16;
    private static final int BYTES_TO_TELL_LINE_ENDS = 1 << 12;

    private final Path file;
    private final TextStream stream;
    private byte[] buffer = new byte[BLOCK_BYTES];
    private int start;
    private int end;
    private int filled;
    private long number;
    private long discarded;
    private boolean exhausted;

    /** Whether lines end in a carriage return alone, as on old Macs. Only the start of the text is searched for one. */
    private boolean endsLinesWithReturn;

    private @Nullable Damage damage;

    public LineReader(Path file, TextStream stream, Bookmark origin) {
        this.file = file;
        this.stream = stream;
        number = origin.linesBefore();
    }

    public boolean isInflated() {
        return !stream.compression().isEmpty();
    }

    /** The way back to a recent {@link #offset()}, which lies on a line and after so many events. */
    public Bookmark bookmark(long offset, long line, long events) {
        return stream.bookmark(offset, line - 1, events);
    }

    /** Up to so many of the bytes that follow the current line. */
    public byte[] peek(int count) {
        while (filled - end < count && !exhausted) {
            fill();
        }
        return Arrays.copyOfRange(buffer, end, Math.min(filled, end + count));
    }

    /** Moves to the next line, if there is one. The bytes of the line before become invalid. */
    boolean next() {
        start = end;
        int feed = Bytes.indexOf(buffer, start, filled, '\n');
        while (feed == filled && !exhausted) {
            int searched = Math.max(0, filled - start - 1); // the last byte may become a line feed
            fill();
            feed = Bytes.indexOf(buffer, start + searched, filled, '\n');
        }
        end = Math.min(feed + 1, filled);
        if (start == end) {
            return false;
        }
        number++;
        return true;
    }

    /**
     * Moves over the following lines that hold no tag, or only those of named weights, as if they were one, which has
     * the number of the last. False if no such line is whole in the buffer. No token starts as wgt does.
     */
    boolean nextAllPlain() {
        long found = Bytes.feedsAndTagWithout(buffer, end, Math.min(filled, end + BLOCK_BYTES), 'w');
        int stop = (int) found;
        while (stop > end && buffer[stop - 1] != '\n') {
            stop--;
        }
        if (stop == end) {
            return false;
        }
        start = end;
        end = stop;
        number += found >>> Integer.SIZE;
        return true;
    }

    byte[] buffer() {
        return buffer;
    }

    int start() {
        return start;
    }

    /** The end of the line, after its line feed. */
    int end() {
        return end;
    }

    /** The line's number, from 1. */
    public long number() {
        return number;
    }

    /** The number of bytes up to the end of the line. */
    public long offset() {
        return discarded + end;
    }

    /** Meaningful once {@link #next()} has returned false. */
    @Nullable
    public Damage damage() {
        return damage;
    }

    @Override
    public void close() {
        try {
            stream.close();
        } catch (IOException ignored) {
            // Nothing is lost when an input fails to close.
        }
    }

    private void fill() {
        makeRoom();
        try {
            int count = stream.read(buffer, filled, buffer.length - filled);
            exhausted = count < 0;
            int from = filled;
            filled += Math.max(count, 0);
            if (endsLinesWithReturn || discarded + from < BYTES_TO_TELL_LINE_ENDS) {
                turnReturnsIntoFeeds(Math.max(end, from - 1));
            }
        } catch (IOException e) {
            exhausted = true;
            damage = describe(e);
        }
    }

    /** Every byte keeps its place, so that offsets hold. A return that ends the buffer waits for the byte after it. */
    private void turnReturnsIntoFeeds(int from) {
        int to = endsLinesWithReturn ? filled : (int) Math.min(filled, BYTES_TO_TELL_LINE_ENDS - discarded);
        for (int at = from; at < to - 1; at++) {
            if (buffer[at] == '\r' && buffer[at + 1] != '\n' && (endsLinesWithReturn || buffer[at + 1] != '\r')) {
                if (!endsLinesWithReturn) {
                    endsLinesWithReturn = true;
                    turnReturnsIntoFeeds(from);
                    return;
                }
                buffer[at] = '\n';
            }
        }
    }

    private void makeRoom() {
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, filled - start);
            discarded += start;
            filled -= start;
            end -= start;
            start = 0;
        } else if (filled >= Limits.LINE_BYTES) {
            throw new InputException(
                    file,
                    number + 1,
                    "the line is longer than the limit of " + Limits.describe(Limits.LINE_BYTES),
                    "The file is damaged or is not a Les Houches event file. Copy or generate it again.");
        } else if (filled == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * buffer.length);
        }
    }

    private Damage describe(IOException fault) {
        if (fault instanceof EOFException) {
            return new Damage("the " + stream.compression() + " stream is truncated", true, false);
        }
        if (fault instanceof ZipException) {
            return new Damage(
                    "the " + stream.compression() + " stream is corrupt (" + fault.getMessage() + ")", false, true);
        }
        return new Damage("reading failed (" + IoFaults.reason(fault) + ")", false, false);
    }
}
