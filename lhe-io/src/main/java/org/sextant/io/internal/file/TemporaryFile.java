package org.sextant.io.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** A hidden sibling that takes its target's place or is deleted, at the latest when the JVM is told to stop. */
final class TemporaryFile {
    /** The files that exist now. Also the lock, so that a file is either renamed or abandoned. */
    private static final Set<Path> UNFINISHED = new HashSet<>();

    private static boolean abandoned;

    static {
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(TemporaryFile::abandonAll, "delete-partial-output"));
        } catch (IllegalStateException alreadyStopping) {
            abandoned = true;
        }
    }

    private final Path path;
    private final Path target;

    private TemporaryFile(Path path, Path target) {
        this.path = path;
        this.target = target;
    }

    static TemporaryFile beside(Path target) throws IOException {
        Path path = target.resolveSibling(newName());
        synchronized (UNFINISHED) {
            refuseIfAbandoned();
            UNFINISHED.add(Files.createFile(path)); // createTempFile would make it private to its owner
        }
        return new TemporaryFile(path, target);
    }

    static String newName() {
        return ".sextant-" + UUID.randomUUID() + ".part";
    }

    static void abandonAll() {
        synchronized (UNFINISHED) {
            abandoned = true;
            UNFINISHED.forEach(TemporaryFile::delete);
            UNFINISHED.clear();
        }
    }

    Path path() {
        return path;
    }

    void replaceTarget() throws IOException {
        synchronized (UNFINISHED) {
            refuseIfAbandoned();
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            UNFINISHED.remove(path);
        }
    }

    /** Deletes the file if it has not replaced its target. */
    void discard() {
        synchronized (UNFINISHED) {
            if (UNFINISHED.remove(path)) {
                delete(path);
            }
        }
    }

    private static void refuseIfAbandoned() throws IOException {
        if (abandoned) {
            throw new IOException("the program is being stopped");
        }
    }

    private static void delete(Path path) {
        try {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // The name marks it as partial, and the fault that led here matters more.
        }
    }
}
