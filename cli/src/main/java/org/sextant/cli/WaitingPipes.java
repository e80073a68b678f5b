package org.sextant.cli;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Frees the programs that wait at the other end of a failed command's named pipes. Opening a named pipe blocks until
 * its other end is opened too, so a reader would otherwise wait for ever for a run that was refused.
 */
final class WaitingPipes {
    private static final int KIND_OF_FILE = 0xF000;
    private static final int NAMED_PIPE = 0x1000;

    /** The pipes are held open for this long, for a reader that was started just before the command. */
    private static final long HOLD_MILLIS = 1000;

    private WaitingPipes() {}

    /** Opens and closes every named pipe among the arguments, which need not make a valid call. */
    static void release(String[] args) {
        List<FileChannel> held = new ArrayList<>();
        for (Path pipe : pipesAmong(args)) {
            try {
                // To open both ends at once never blocks.
                held.add(FileChannel.open(pipe, StandardOpenOption.READ, StandardOpenOption.WRITE));
            } catch (IOException ignored) {
                // The command's own fault matters more.
            }
        }
        try {
            Thread.sleep(held.isEmpty() ? 0 : HOLD_MILLIS);
            for (FileChannel pipe : held) {
                pipe.close();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException ignored) {
            // The end of the program closes them.
        }
    }

    /** A descriptor such as /dev/stdout is open already, and closes when the program ends. */
    private static List<Path> pipesAmong(String[] args) {
        return Arrays.stream(args)
                .flatMap(arg -> Stream.of(arg, arg.replaceFirst("^(--[a-z-]+=|-o=?)", "")))
                .distinct()
                .filter(name -> !name.matches("/dev/(std.*|fd/.*)") && name.indexOf('\0') < 0)
                .map(ArgumentBytes::toPath)
                .filter(WaitingPipes::isNamedPipe)
                .toList();
    }

    private static boolean isNamedPipe(Path file) {
        try {
            return ((int) Files.getAttribute(file, "unix:mode") & KIND_OF_FILE) == NAMED_PIPE;
        } catch (IOException | UnsupportedOperationException absent) {
            return false;
        }
    }
}
