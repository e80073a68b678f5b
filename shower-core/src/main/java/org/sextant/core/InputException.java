package org.sextant.core;

import java.nio.file.Path;

/**
 * A fault in a file or a setting, which the user can mend. The message gives the place and the cause on its first
 * line and the remedy on its second, and is meant to be shown as it is.
 */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A fault that belongs to no one file. */
    public InputException(String cause, String remedy) {
        super(cause + "\n  " + remedy);
    }

    /** A fault of a file as a whole. */
    public InputException(Path file, String cause, String remedy) {
        this(file + ": " + cause, remedy);
    }

    /** A fault at a line of a file, counted from 1 in the uncompressed text. */
    public InputException(Path file, long line, String cause, String remedy) {
        this(file + ":" + line + ": " + cause, remedy);
    }
}
