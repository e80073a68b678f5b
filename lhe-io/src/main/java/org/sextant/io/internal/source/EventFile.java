package org.sextant.io.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.file.ScratchFile;

/** An input as the user named it: a file, a pipe, or {@code -} for standard input. */
public final class EventFile {
    private static final int MAGIC_BYTES = 4;

    private final Path name;
    private final boolean spools;
    private @Nullable Spool spool;

    EventFile(Path name, boolean repeatable) {
        this.name = name;
        this.spools = repeatable && isStream(name);
    }

    public static boolean isStandardInput(Path name) {
        return name.toString().equals("-");
    }

    /** Whether a name stands for something that can be read only once. */
    public static boolean isStream(Path name) {
        return isStandardInput(name) || (Files.exists(name) && !Files.isRegularFile(name) && !Files.isDirectory(name));
    }

    /** The folder in which streams are kept for a second reading. */
    public static Path spoolFolder() {
        return ScratchFile.temporaryFolder();
    }

    public Path name() {
        return name;
    }

    /** The text from a bookmark on, inflated if it is gzip, and in UTF-8. */
    public InputStream open(Bookmark start) {
        try {
            return openAt(stored(), start);
        } catch (NoSuchFileException e) {
            throw new InputException(name, "no such file", "Check the path; it is read as " + name.toAbsolutePath());
        } catch (IOException e) {
            throw new InputException(
                    name, "cannot be read: " + IoFaults.reason(e), "Check the path and the permissions along it.");
        }
    }

    private synchronized InputStream stored() throws IOException {
        if (spool != null) {
            return spool.replay();
        }
        if (!isStandardInput(name) && Files.isDirectory(name)) {
            throw new InputException(name, "this is a folder, not an event file", "Name the LHE files inside it.");
        }
        if (!spools) {
            return source();
        }
        spool = new Spool(name);
        return spool.record(source());
    }

    private InputStream source() throws IOException {
        if (!isStandardInput(name)) {
            return Files.newInputStream(name);
        }
        return new FilterInputStream(System.in) {
            @Override
            public void close() {
                // Standard input belongs to the program, not to the reader.
            }
        };
    }

    private static InputStream openAt(InputStream stored, Bookmark start) throws IOException {
        try {
            stored.skipNBytes(start.storedOffset());
            PushbackInputStream stream = new PushbackInputStream(stored, MAGIC_BYTES);
            byte[] magic = stream.readNBytes(MAGIC_BYTES);
            stream.unread(magic);
            InputStream text = decoded(stream, new String(magic, StandardCharsets.ISO_8859_1));
            text.skipNBytes(start.bytesToSkip());
            return text;
        } catch (IOException | InputException e) {
            stored.close();
            throw e;
        }
    }

    private static InputStream decoded(InputStream stream, String magic) {
        if (magic.startsWith("\037\213")) {
            return new GzipStream(stream);
        }
        boolean bigEndian = magic.startsWith("\376\377");
        boolean littleEndian = magic.startsWith("\377\376") && !magic.endsWith("\0\0"); // else it is UTF-32
        return bigEndian || littleEndian ? new Utf16Stream(stream, bigEndian) : stream;
    }
}
