package org.sextant.io.internal.file;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * Blocks of bytes that wait on disk, and are read back in the order of writing. On Unix the file loses its name as it
 * is opened, so nothing is left however the program ends. Every fault is an {@link InputException}.
 */
public final class ScratchFile implements AutoCloseable {
    private final Path output;
    private final Path folder;
    private final FileChannel channel;
    private long readPosition;

    ScratchFile(Path output, Path folder) {
        this.output = output;
        this.folder = folder;
        try {
            channel =
                    FileChannel.open(folder.resolve(TemporaryFile.newName()), CREATE_NEW, READ, WRITE, DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** Batch systems point TMPDIR at a job's scratch space, which Java does not heed by itself. */
    public static Path temporaryFolder() {
        String scratch = System.getenv("TMPDIR");
        return Path.of(scratch == null || scratch.isEmpty() ? System.getProperty("java.io.tmpdir") : scratch);
    }

    public void append(byte[] block, int length) {
        try {
            write(ByteBuffer.allocate(Integer.BYTES).putInt(0, length));
            write(ByteBuffer.wrap(block, 0, length));
        } catch (IOException e) {
            throw fault(e);
        }
    }

    /** The next block that has not been read, or null. */
    public @Nullable ByteBuffer next() {
        try {
            return readPosition == channel.position()
                    ? null
                    : read(read(Integer.BYTES).getInt());
        } catch (IOException e) {
            throw fault(e);
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException ignored) {
            // The content is being given up.
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length);
        while (bytes.hasRemaining()) {
            if (channel.read(bytes, readPosition + bytes.position()) < 0) {
                throw new EOFException("the scratch file has shrunk");
            }
        }
        readPosition += length;
        return bytes.flip();
    }

    private InputException fault(IOException cause) {
        return new InputException(
                output,
                "writing failed: " + IoFaults.reason(cause),
                "Check the free space, the quota and the permissions in " + folder
                        + ", where the events wait uncompressed until the run ends.");
    }
}
