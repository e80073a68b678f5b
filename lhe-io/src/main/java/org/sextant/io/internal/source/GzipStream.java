package org.sextant.io.internal.source;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/**
 * Inflates a series of gzip members (RFC 1952). Unlike the JDK's stream it hands over every byte that precedes a
 * fault before it reports the fault, and never takes a damaged member or a pause in a pipe for the end of the file.
 * Truncation is an {@link EOFException} and corruption a {@link ZipException}.
 */
public final class GzipStream extends BlockStream {
    /** Where a member starts, in the stored bytes and in the inflated ones. */
    public record Member(long storedOffset, long textOffset) {}

    private static final int MAGIC_1 = 0x1f;
    private static final int MAGIC_2 = 0x8b;

    private static final int DEFLATE = 8;
    private static final int HAS_HEADER_CRC = 2;
    private static final int HAS_EXTRA = 4;
    private static final int HAS_NAME = 8;
    private static final int HAS_COMMENT = 16;

    /** Enough to reach back over what a reader has buffered. */
    private static final int MEMBERS_REMEMBERED = 256;

    private static final int READ_BYTES = 1 << 16;

    /** After a member with less text than this, the next is left to zlib. Cutting it would take longer. */
    private static final int LONG_MEMBER = 1 << 20;

    private final InputStream source;
    private final Deque<Member> members = new ArrayDeque<>();
    private final Inflater inflater = new Inflater(true);
    private final CRC32 checksum = new CRC32();
    private final @Nullable StretchInflater stretches;
    private final byte[] input;
    private int position;
    private int limit;
    private long storedBytes;
    private long textBytes;
    private long memberBytes;
    private boolean inMember;
    private boolean inStretches;
    private boolean corrupt;

    /** A stream that reads ahead is faster, but takes 5 MB, loads a library and may wait for a megabyte of input. */
    GzipStream(InputStream source, boolean readsAhead) {
        this.source = source;
        stretches = readsAhead ? StretchInflater.create() : null;
        input = stretches == null ? new byte[READ_BYTES] : stretches.stored;
    }

    /** The member in which a byte of the text lies, or an earlier one. */
    public Member memberAt(long textOffset) {
        return members.stream()
                .filter(member -> member.textOffset() <= textOffset)
                .reduce(new Member(0, 0), (earlier, later) -> later);
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        int count = 0;
        while (count == 0 && length > 0) {
            if (corrupt) {
                throw new ZipException("invalid compressed data");
            } else if (!inMember) {
                if (!startMember()) {
                    return -1;
                }
            } else if (inStretches && stretches != null) {
                count = takeStretch(stretches, into, offset, length);
            } else if (inflater.finished()) {
                finishMember();
            } else {
                count = inflate(into, offset, length);
            }
        }
        checksum.update(into, offset, count);
        textBytes += count;
        memberBytes += count;
        return count;
    }

    @Override
    public void close() throws IOException {
        inflater.end();
        if (stretches != null) {
            stretches.close();
        }
        source.close();
    }

    private int takeStretch(StretchInflater fast, byte[] into, int offset, int length) throws IOException {
        if (fast.hasText()) {
            return fast.take(into, offset, length);
        }
        if (fast.isFinished()) {
            finishMember();
            return 0;
        }
        readAhead();
        position = fast.inflate(limit, memberBytes);
        if (position < 0) {
            position = fast.handOver(inflater);
            inStretches = false;
        }
        return 0;
    }

    private void readAhead() {
        System.arraycopy(input, position, input, StretchInflater.FIRST, limit - position);
        limit += StretchInflater.FIRST - position;
        try {
            for (int count = 0; count >= 0 && limit < StretchInflater.LAST; ) {
                count = source.read(input, limit, Math.min(READ_BYTES, StretchInflater.LAST - limit));
                limit += Math.max(0, count);
                storedBytes += Math.max(0, count);
            }
        } catch (IOException later) {
            // What precedes the fault is inflated first. The next reading meets it again.
        }
    }

    private int inflate(byte[] into, int offset, int length) throws IOException {
        boolean hasInput = hasInput();
        long before = inflater.getBytesWritten();
        inflater.setInput(input, position, limit - position);
        try {
            inflater.inflate(into, offset, length);
        } catch (DataFormatException e) {
            corrupt = true;
        }
        position = limit - inflater.getRemaining();
        int count = (int) (inflater.getBytesWritten() - before);
        if (count == 0 && !hasInput && !corrupt && !inflater.finished()) {
            throw new EOFException();
        }
        return count;
    }

    private boolean startMember() throws IOException {
        while (hasInput() && input[position] == 0) {
            position++; // padding to a block size, which gzip itself accepts
        }
        if (!hasInput()) {
            return false;
        }
        members.add(new Member(storedBytes - (limit - position), textBytes));
        if (members.size() > MEMBERS_REMEMBERED) {
            members.remove();
        }
        if (nextByte() != MAGIC_1 || nextByte() != MAGIC_2 || nextByte() != DEFLATE) {
            throw new ZipException("other data where a gzip member should start");
        }
        skipHeaderFields(nextByte());
        inflater.reset();
        checksum.reset();
        inMember = true;
        inStretches = stretches != null && (textBytes == 0 || memberBytes >= LONG_MEMBER);
        if (stretches != null) {
            stretches.startMember();
        }
        memberBytes = 0;
        return true;
    }

    private void skipHeaderFields(int flags) throws IOException {
        skipBytes(6); // time, level and operating system
        if ((flags & HAS_EXTRA) != 0) {
            skipBytes(littleEndian(2));
        }
        if ((flags & HAS_NAME) != 0) {
            skipString();
        }
        if ((flags & HAS_COMMENT) != 0) {
            skipString();
        }
        if ((flags & HAS_HEADER_CRC) != 0) {
            skipBytes(2);
        }
    }

    private void finishMember() throws IOException {
        if (littleEndian(4) != (int) checksum.getValue() || littleEndian(4) != (int) memberBytes) {
            throw new ZipException("wrong checksum");
        }
        inMember = false;
    }

    private void skipString() throws IOException {
        int last;
        do {
            last = nextByte();
        } while (last != 0);
    }

    private void skipBytes(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            nextByte();
        }
    }

    private int littleEndian(int bytes) throws IOException {
        int value = 0;
        for (int i = 0; i < bytes; i++) {
            value |= nextByte() << (Byte.SIZE * i);
        }
        return value;
    }

    private int nextByte() throws IOException {
        if (!hasInput()) {
            throw new EOFException();
        }
        return Byte.toUnsignedInt(input[position++]);
    }

    private boolean hasInput() throws IOException {
        if (position == limit) {
            position = 0;
            limit = Math.max(0, source.read(input, 0, READ_BYTES));
            storedBytes += limit;
        }
        return position < limit;
    }
}
