package org.sextant.cli;

import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Lets a command name any file, whatever the locale. On Unix a name is a row of bytes, and Java loses those that the
 * locale's character set cannot spell. They are recovered here from the process's own command line.
 */
final class ArgumentBytes {
    /** What Java puts in the place of a byte that it cannot decode. */
    private static final char LOST = '\uFFFD';

    /** A byte that is not UTF-8 is carried as this lone surrogate plus its value. No real text holds one. */
    private static final int ESCAPE = 0xDC00;

    private ArgumentBytes() {}

    /** The program's arguments, with whatever the JVM lost of them put back, if the system can tell. */
    static String[] recover(String[] args) {
        if (Arrays.stream(args).allMatch(arg -> arg.indexOf(LOST) < 0)) {
            return args;
        }
        String[] words;
        try {
            words = Files.readString(Path.of("/proc/self/cmdline"), StandardCharsets.ISO_8859_1)
                    .split("\0", -1);
        } catch (IOException notLinux) {
            return args;
        }
        int first = words.length - 1 - args.length;
        String[] whole = args.clone();
        for (int i = 0; first >= 0 && i < args.length; i++) {
            if (args[i].indexOf(LOST) >= 0) {
                whole[i] = decode(words[first + i].getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return whole;
    }

    /** The file that an argument names. */
    static Path toPath(String argument) {
        Path path;
        try {
            path = Path.of(argument);
        } catch (InvalidPathException unspellable) {
            // A URI is the one way to give Java a name byte by byte.
            Path absolute = Path.of(URI.create("file://" + (argument.startsWith("/") ? "" : "/") + escaped(argument)));
            path = argument.startsWith("/") ? absolute : absolute.subpath(0, absolute.getNameCount());
        }
        boolean isFolderLost = System.getProperty("user.dir").indexOf(LOST) >= 0;
        return isFolderLost && !argument.equals("-") ? Path.of("/proc/self/cwd").resolve(path) : path;
    }

    private static String decode(byte[] bytes) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        while (decoder.decode(rest, text, true).isError()) {
            text.put((char) (ESCAPE + Byte.toUnsignedInt(rest.get())));
        }
        return text.flip().toString();
    }

    private static String escaped(String name) {
        HexFormat hex = HexFormat.of().withPrefix("%");
        StringBuilder uri = new StringBuilder();
        name.replaceAll("/+", "/").codePoints().forEach(c -> {
            byte[] bytes = c >>> Byte.SIZE == ESCAPE >>> Byte.SIZE
                    ? new byte[] {(byte) c}
                    : Character.toString(c).getBytes(StandardCharsets.UTF_8);
            uri.append(c == '/' ? "/" : hex.formatHex(bytes));
        });
        return uri.toString();
    }
}
