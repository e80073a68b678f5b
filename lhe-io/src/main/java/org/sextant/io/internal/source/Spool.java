package org.sextant.io.internal.source;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.file.ScratchFile;

/**
 * A copy of what has been read of a stream. Its file loses its name as soon as it is open, so nothing is left behind
 * however the program ends. The space is freed when the spool is collected as garbage.
 */
final class Spool {
    private final Path input;
    private final FileChannel copy;

    Spool(Path input) {
        this.input = input;
        try {
            copy = namelessFileIn(ScratchFile.temporaryFolder());
        } catch (IOException e) {
            throw cannotKeep(e);
        }
    }

    static FileChannel namelessFileIn(Path folder) throws IOException {
        return FileChannel.open(
                Files.createTempFile(folder, "sextant-", ".spool"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** The same bytes as the source, which are kept as they pass. */
    InputStream record(InputStream source) {
        return new BlockStream() {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = source.read(into, offset, length);
                keep(ByteBuffer.wrap(into, offset, Math.max(count, 0)));
                return count;
            }

            @Override
            public void close() throws IOException {
                source.close();
            }
        };
    }

    /** What was kept. Several of these may be open at once. */
    InputStream replay() {
        return new BlockStream() {
            private long position;

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = copy.read(ByteBuffer.wrap(into, offset, length), position);
                position += Math.max(count, 0);
                return count;
            }

            @Override
            public long skip(long count) {
                position += count;
                return count;
            }
        };
    }

    private void keep(ByteBuffer bytes) {
        try {
            while (bytes.hasRemaining()) {
                copy.write(bytes);
            }
        } catch (IOException e) {
            throw cannotKeep(e);
        }
    }

    private InputException cannotKeep(IOException fault) {
        return new InputException(
                input,
                "a run reads its input twice, and the stream cannot be kept in " + ScratchFile.temporaryFolder() + ": "
                        + IoFaults.reason(fault),
                "Set TMPDIR to a folder with room for it, or save the events to a file.");
    }
}
