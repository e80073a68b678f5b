package org.sextant.io.internal.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** A hidden sibling that takes its target's place or is deleted, at the latest when the JVM is told to stop. */
final class TemporaryFile {
    private final Path path;
    private final Path target;
    private final Thread cleaner = new Thread(this::delete, "delete-partial-output");

    private TemporaryFile(Path target) {
        this.target = target;
        this.path = target.resolveSibling(".sextant-" + UUID.randomUUID() + ".part");
    }

    static TemporaryFile beside(Path target) throws IOException {
        TemporaryFile file = new TemporaryFile(target);
        Runtime.getRuntime().addShutdownHook(file.cleaner);
        try {
            Files.createFile(file.path); // createTempFile would make it private to its owner
        } catch (IOException e) {
            file.discard();
            throw e;
        }
        return file;
    }

    Path path() {
        return path;
    }

    void replaceTarget() throws IOException {
        Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Deletes the file if it has not replaced its target. */
    void discard() {
        delete();
        try {
            Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException ignored) {
            // The JVM is already stopping.
        }
    }

    private void delete() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException ignored) {
            // The name marks it as partial, and the fault that led here matters more.
        }
    }
}
