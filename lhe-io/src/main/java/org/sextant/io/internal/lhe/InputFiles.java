package org.sextant.io.internal.lhe;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;

/** Opens a file or a pipe, and inflates it if its first bytes are gzip's. */
final class InputFiles {
    private InputFiles() {}

    static InputStream open(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder, not an event file", "Name the LHE files inside it.");
        }
        try {
            return inflateIfGzip(Files.newInputStream(file));
        } catch (NoSuchFileException e) {
            throw new InputException(file, "no such file", "Check the path; it is read as " + file.toAbsolutePath());
        } catch (IOException e) {
            throw new InputException(
                    file, "cannot be read: " + IoFaults.reason(e), "Check the path and the permissions along it.");
        }
    }

    private static InputStream inflateIfGzip(InputStream raw) throws IOException {
        PushbackInputStream stream = new PushbackInputStream(raw, 2);
        try {
            byte[] magic = stream.readNBytes(2);
            stream.unread(magic);
            boolean gzip = magic.length == 2
                    && magic[0] == GzipStream.MAGIC_1
                    && Byte.toUnsignedInt(magic[1]) == GzipStream.MAGIC_2;
            return gzip ? new GzipStream(stream) : stream;
        } catch (IOException e) {
            stream.close();
            throw e;
        }
    }
}
