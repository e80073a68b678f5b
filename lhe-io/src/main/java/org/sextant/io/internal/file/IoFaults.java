package org.sextant.io.internal.file;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;

/** Words the operating system's faults for a message that already names the file. */
public final class IoFaults {
    private IoFaults() {}

    public static String reason(IOException fault) {
        if (fault instanceof AccessDeniedException) {
            return "Permission denied";
        }
        if (fault instanceof NoSuchFileException) {
            return "No such file or folder";
        }
        String reason = fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
        return Objects.requireNonNullElse(reason, fault.getClass().getSimpleName());
    }
}
