package org.sextant.io.internal.source;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.io.internal.file.IoFaults;
import org.sextant.io.internal.file.ScratchFile;
import org.sextant.io.internal.file.ZstdLibrary;
import org.sextant.io.internal.source.TextStream.Place;

/** An input as the user named it: a file, a pipe, or {@code -} for standard input. */
public final class EventFile {
    private static final int MAGIC_BYTES = 4;
    private static final String GZIP = "gzip";

    private final Path name;
    private final @Nullable ScratchStore store;
    private final boolean spools;
    private final boolean keepsText;
    private boolean wasOpened;
    private final Map<Bookmark, byte[]> heads = new HashMap<>();
    private @Nullable Spool spool;

    /** Once a compressed file has been opened from its start: its text so far, and the name of its compression. */
    private @Nullable KeptBytes kept;

    private String compression = "";

    /** With a store, the input can be read more than once. */
    EventFile(Path name, @Nullable ScratchStore store, boolean keepsText) {
        this.keepsText = keepsText;
        this.name = name;
        this.store = store;
        this.spools = store != null && isStream(name);
    }

    /** The size of a file on disk; 0 for a stream, or if it cannot be found out. */
    public static long storedBytes(Path name) {
        try {
            return isStream(name) ? 0 : Files.size(name);
        } catch (IOException absent) {
            return 0;
        }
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

    /** Tells whether the input is a file, or a stream that is kept as it is read. */
    public boolean canBeReadAgain() {
        return spools || !isStream(name);
    }

    public Path name() {
        return name;
    }

    /** The text from a bookmark on, inflated if it is compressed, and in UTF-8. */
    public synchronized TextStream open(Bookmark start) {
        byte[] head = heads.get(start);
        if (head == null) {
            return openText(start);
        }
        InputStream text = new ResumedStream(
                (position, into, offset, most) -> {
                    int count = (int) Math.min(most, head.length - position);
                    System.arraycopy(head, (int) position, into, offset, count);
                    return count;
                },
                () -> openText(start));
        return new TextStream(text, compression, start, offset -> skippingFrom(start, offset));
    }

    /** Supplies the first text from a bookmark on. A reading that needs no more then leaves the file alone. */
    public synchronized void rememberHead(Bookmark start, byte[] text) {
        if (text.length > 0) {
            heads.put(start, text);
        }
    }

    private synchronized TextStream openText(Bookmark start) {
        try {
            if (kept != null) {
                return replay(kept, start);
            }
            boolean isFirst = !wasOpened && start.equals(Bookmark.START);
            wasOpened |= isFirst;
            TextStream text = openAt(stored(), start, isFirst && store != null && store.readsAhead() && !spools);
            return isFirst && keepsText && store != null && !text.compression().isEmpty() ? keep(text, store) : text;
        } catch (NoSuchFileException e) {
            throw new InputException(name, "no such file", "Check the path; it is read as " + name.toAbsolutePath());
        } catch (IOException e) {
            throw new InputException(
                    name, "cannot be read: " + IoFaults.reason(e), "Check the path and the permissions along it.");
        }
    }

    private TextStream keep(TextStream text, ScratchStore room) {
        KeptBytes keeping = new KeptBytes(room);
        kept = keeping;
        compression = text.compression();
        return text.through(keeping.record(text));
    }

    private TextStream replay(KeptBytes text, Bookmark start) {
        InputStream replay = text.replay(start.textOffset(), () -> openAt(stored(), start, false));
        return new TextStream(replay, compression, start, offset -> skippingFrom(start, offset));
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

    private TextStream openAt(InputStream stored, Bookmark start, boolean readsAhead) throws IOException {
        try {
            stored.skipNBytes(start.storedOffset());
            PushbackInputStream stream = new PushbackInputStream(stored, MAGIC_BYTES);
            byte[] magic = stream.readNBytes(MAGIC_BYTES);
            stream.unread(magic);
            TextStream text = decoded(stream, new String(magic, StandardCharsets.ISO_8859_1), start, readsAhead);
            text.skipNBytes(start.bytesToSkip());
            return text;
        } catch (IOException | InputException e) {
            stored.close();
            throw e;
        }
    }

    private TextStream decoded(InputStream stream, String magic, Bookmark start, boolean readsAhead) {
        if (magic.startsWith("\037\213")) {
            GzipStream gzip = new GzipStream(stream, readsAhead);
            return new TextStream(gzip, GZIP, start, offset -> {
                long inflated = start.bytesToSkip() + offset;
                GzipStream.Member member = gzip.memberAt(inflated);
                return new Place(start.storedOffset() + member.storedOffset(), inflated - member.textOffset());
            });
        }
        if (magic.equals("(\265/\375") || magic.matches("[P-_]\\*M\030")) { // a frame of text, or one to be skipped
            ZstdLibrary.load(name);
            return new TextStream(new ZstdStream(stream), "zstd", start, offset -> skippingFrom(start, offset));
        }
        boolean bigEndian = magic.startsWith("\376\377");
        boolean littleEndian = magic.startsWith("\377\376") && !magic.endsWith("\0\0"); // else it is UTF-32
        return bigEndian || littleEndian
                ? new TextStream(new Utf16Stream(stream, bigEndian), "", start, offset -> skippingFrom(start, offset))
                : new TextStream(stream, "", start, offset -> new Place(start.storedOffset() + offset, 0));
    }

    private static Place skippingFrom(Bookmark start, long offset) {
        return new Place(start.storedOffset(), start.bytesToSkip() + offset);
    }
}
