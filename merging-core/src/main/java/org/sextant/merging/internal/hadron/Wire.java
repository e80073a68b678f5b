package org.sextant.merging.internal.hadron;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The messages to and from a child. Each is a 32-bit length and that many bytes, in the machine's own byte order. The
 * resource {@code wire.h} is the other end. Owned by one thread.
 */
final class Wire {
    /** A longer reply is not one of the child's: an event of a million particles is shorter. */
    private static final int LONGEST_REPLY = 1 << 27;

    private final OutputStream toChild;
    private final InputStream fromChild;
    private ByteBuffer request = allocate(1 << 12);
    private ByteBuffer reply = allocate(1 << 18);

    Wire(OutputStream toChild, InputStream fromChild) {
        this.toChild = toChild;
        this.fromChild = fromChild;
    }

    /** Starts a request. */
    Wire start() {
        request.clear();
        return integer(0);
    }

    Wire integer(int value) {
        room(Integer.BYTES).putInt(value);
        return this;
    }

    Wire seed(long value) {
        room(Long.BYTES).putLong(value);
        return this;
    }

    Wire real(double value) {
        room(Double.BYTES).putDouble(value);
        return this;
    }

    Wire text(String value) {
        byte[] bytes = value.getBytes(UTF_8);
        integer(bytes.length).room(bytes.length).put(bytes);
        return this;
    }

    /** Sends the request and waits for the reply, which is valid until the next one. */
    ByteBuffer exchange() throws IOException {
        request.putInt(0, request.position() - Integer.BYTES);
        toChild.write(request.array(), request.arrayOffset(), request.position());
        toChild.flush();
        int length = receive(Integer.BYTES).getInt();
        if (length < Integer.BYTES || length > LONGEST_REPLY) {
            throw new IOException("a reply cannot have " + length + " bytes");
        }
        return receive(length);
    }

    /** Takes a text from a reply. */
    static String textOf(ByteBuffer reply) {
        byte[] bytes = new byte[reply.getInt()];
        reply.get(bytes);
        return new String(bytes, UTF_8);
    }

    private ByteBuffer receive(int length) throws IOException {
        if (reply.capacity() < length) {
            reply = allocate(2 * length);
        }
        if (fromChild.readNBytes(reply.array(), reply.arrayOffset(), length) < length) {
            throw new EOFException();
        }
        return reply.clear().limit(length);
    }

    private ByteBuffer room(int bytes) {
        if (request.remaining() < bytes) {
            request = allocate(2 * (request.position() + bytes)).put(request.flip());
        }
        return request;
    }

    private static ByteBuffer allocate(int capacity) {
        return ByteBuffer.allocate(capacity).order(ByteOrder.nativeOrder());
    }
}
