package org.sextant.io.internal.file;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/**
 * A file that appears under its name only when it is whole, so that an older one survives a failed run. Pipes and
 * devices are written directly, {@code -} is standard output, and symbolic links are followed. Every fault is an {@link
 * InputException}.
 */
public final class OutputFile implements AutoCloseable {
    private static final int MOST_LINKS = 40;
    private static final Set<String> STANDARD_OUTPUT = Set.of("-", "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1");

    private final Path file;
    private final @Nullable TemporaryFile temporary;
    private final OutputStream raw;
    private final OutputStream buffered;
    private final OutputStream stream = new ReportingStream();

    private OutputFile(Path file, @Nullable TemporaryFile temporary, OutputStream raw) {
        this.file = file;
        this.temporary = temporary;
        this.raw = raw;
        this.buffered = new BufferedOutputStream(raw);
    }

    /** Starts a file, and fails at once if it cannot be written. For a named pipe this waits for the reader. */
    public static OutputFile create(Path file) {
        if (isStandardOutput(file)) {
            return new OutputFile(file, null, new FileOutputStream(FileDescriptor.out) {
                @Override
                public void close() {
                    // Standard output belongs to the program.
                }
            });
        }
        if (Files.isDirectory(file)) {
            throw new InputException(file, "this is a folder", "Give the name of a file to write.");
        }
        try {
            Path target = followLinks(file);
            if (isStream(target)) {
                return new OutputFile(file, null, Files.newOutputStream(file, StandardOpenOption.APPEND));
            }
            return replacing(file, target);
        } catch (IOException e) {
            throw new InputException(
                    file,
                    "cannot be created: " + IoFaults.reason(e),
                    "Check the path and the folder's permissions, or write somewhere else.");
        }
    }

    public static boolean isStandardOutput(Path name) {
        return STANDARD_OUTPUT.contains(name.toString());
    }

    /** Whether what is written to this name leaves at once, and cannot be taken back. */
    public static boolean isWrittenDirectly(Path name) {
        try {
            return isStandardOutput(name) || isStream(followLinks(name));
        } catch (IOException e) {
            return false;
        }
    }

    /** Where a name leads, through links in its folders and at its end. The file need not exist. */
    public static Path destination(Path name) {
        if (isStandardOutput(name)) {
            return Path.of("/dev/stdout");
        }
        try {
            Path target = followLinks(name);
            Path folder = target.getParent();
            return folder == null ? target : folder.toRealPath().resolve(target.getFileName());
        } catch (IOException e) {
            return name.toAbsolutePath().normalize();
        }
    }

    /** For a program that is being stopped: removes every unfinished file, and lets no other get its name. */
    public static void abandonAll() {
        TemporaryFile.abandonAll();
    }

    public Path name() {
        return file;
    }

    /** Room on disk for text that must wait: beside this file, or in the temporary folder if this is no file. */
    public ScratchFile newScratch() {
        Path beside = temporary == null ? null : temporary.path().getParent();
        return new ScratchFile(file, beside != null ? beside : ScratchFile.temporaryFolder());
    }

    /** The buffered stream to write to. Closing it only flushes it. */
    public OutputStream stream() {
        return stream;
    }

    /** Declares the file whole and gives it its name. */
    public void commit() {
        try {
            buffered.flush();
            raw.close();
            if (temporary != null) {
                temporary.replaceTarget();
            }
        } catch (IOException e) {
            throw writeFault(e);
        } finally {
            close();
        }
    }

    /** Discards what was written, unless it was committed. */
    @Override
    public void close() {
        try {
            raw.close();
        } catch (IOException ignored) {
            // The content is being given up.
        }
        if (temporary != null) {
            temporary.discard();
        }
    }

    private static OutputFile replacing(Path file, Path target) throws IOException {
        Path folder = target.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            throw new InputException(file, "there is no folder " + folder, "Create it, or write somewhere else.");
        }
        if (Files.exists(target) && !Files.isWritable(target)) {
            throw new InputException(file, "the file exists and is read-only", "Remove it, or choose another name.");
        }
        TemporaryFile temporary = TemporaryFile.beside(target);
        try {
            return new OutputFile(file, temporary, Files.newOutputStream(temporary.path(), StandardOpenOption.WRITE));
        } catch (IOException e) {
            temporary.discard();
            throw e;
        }
    }

    /** Where a chain of links ends, which need not exist yet. */
    private static Path followLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; Files.isSymbolicLink(path) && !isDescriptor(path); links++) {
            if (links == MOST_LINKS) {
                throw new FileSystemException(file.toString(), null, "Too many levels of symbolic links");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
    }

    private static boolean isStream(Path target) throws IOException {
        return isDescriptor(target) || (Files.exists(target) && !Files.isRegularFile(target));
    }

    /** Whether the path names an open descriptor, as /dev/stdout does even when that is redirected to a file. */
    private static boolean isDescriptor(Path path) throws IOException {
        Path folder = path.getParent();
        return folder != null
                && Files.isDirectory(folder)
                && folder.toRealPath().toString().matches("/dev/fd|/proc/.+/fd");
    }

    private InputException writeFault(IOException fault) {
        return new InputException(
                (isStandardOutput(file) ? "standard output" : file) + ": writing failed: " + IoFaults.reason(fault),
                temporary == null
                        ? "Check the program or device that takes the output, and run again."
                        : "Check the free space, the quota and the permissions there, and run again.");
    }

    private final class ReportingStream extends OutputStream {
        @Override
        public void write(int b) {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                buffered.write(bytes, offset, length);
            } catch (IOException e) {
                throw writeFault(e);
            }
        }

        @Override
        public void flush() {
            try {
                buffered.flush();
            } catch (IOException e) {
                throw writeFault(e);
            }
        }

        @Override
        public void close() {
            flush();
        }
    }
}
