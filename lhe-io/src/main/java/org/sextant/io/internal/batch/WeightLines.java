package org.sextant.io.internal.batch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Reals;
import org.sextant.io.internal.scan.UsualNumbers;
import org.sextant.io.internal.scan.Words;

/**
 * A short cut for weights as generators write them: one {@code <wgt id='name'>} for each name, in the order of the
 * names. The text that must come next is known, so it is compared and not parsed. Any thread may use it.
 */
public final class WeightLines {
    private static final Pattern PLAIN = Pattern.compile("[^<>'\"]+");
    private static final String OPENING = "<wgt id=";

    private static final long CLOSING = Words.longAt("</wgt>\0\0".getBytes(StandardCharsets.UTF_8), 0);
    private static final int CLOSING_BYTES = 6;

    /** The names. Lists are compared by identity first, so this becomes the last list that was found equal. */
    private volatile List<String> names;

    /** By weight: its tag, with single and with double quotes. */
    private final byte[][] singleQuoted;

    private final byte[][] doubleQuoted;

    /** Whether every name stands for itself in a tag. */
    private final boolean arePlain;

    WeightLines(List<String> names) {
        this.names = names;
        singleQuoted = tags(names, "'");
        doubleQuoted = tags(names, "\"");
        arePlain = names.stream()
                .allMatch(
                        name -> name.equals(name.strip()) && PLAIN.matcher(name).matches());
    }

    /** Reads the weights in an event's text, and returns true; or returns false if they have any other form. */
    public boolean read(byte[] text, int from, int to, double[] values) {
        int found = 0;
        for (int at = Bytes.indexOf(text, from, to, '<'); at < to - 1; at = Bytes.indexOf(text, at, to, '<')) {
            if (text[at + 1] != 'w') {
                at++;
                continue;
            }
            if (found == values.length || at + OPENING.length() >= to) {
                return false;
            }
            byte[] tag = (text[at + OPENING.length()] == '"' ? doubleQuoted : singleQuoted)[found];
            if (!Arrays.equals(text, at, Math.min(to, at + tag.length), tag, 0, tag.length)) {
                return false;
            }
            int start = Bytes.skipBlanks(text, at + tag.length, to);
            at = Bytes.indexOf(text, start, to, '<');
            int end = Bytes.endOfWord(text, start, at);
            if (start == end) {
                return false;
            }
            values[found++] = Reals.parse(text, start, end);
        }
        return arePlain && found == values.length;
    }

    /** Whether these are the names, in their order. Asking again with the same immutable list takes no time. */
    public boolean hasNames(List<String> others) {
        boolean areEqual = others.equals(names);
        if (areEqual) {
            names = others;
        }
        return areEqual;
    }

    /**
     * Reads weights that start at a position, with nothing but blanks and line feeds between them and no further one
     * after them. Returns the position after the last, or the same position if they have any other form.
     */
    public int readBlock(byte[] text, int from, int to, double[] values) {
        if (!arePlain || from + OPENING.length() >= to) {
            return from;
        }
        byte[][] tags = text[from + OPENING.length()] == '"' ? doubleQuoted : singleQuoted;
        UsualNumbers usual = new UsualNumbers();
        int at = from;
        for (int k = 0; k < values.length && at >= 0; k++) {
            at = afterTag(text, at, to, tags[k]);
            if (at >= 0) {
                int end = usual.readReal(text, at, to);
                values[k] = usual.real();
                at = afterClosing(text, end >= 0 ? end : readAnyForm(text, at, to, values, k), to);
            }
        }
        return at >= 0 && Bytes.indexOf(text, at, to, "<w") == to ? at : from;
    }

    /** Each of these returns -1 if the text is not as expected. */
    private static int afterTag(byte[] text, int from, int to, byte[] tag) {
        int at = from;
        while (at < to && (text[at] == '\n' || text[at] == ' ')) {
            at++;
        }
        int last = tag.length - Long.BYTES;
        if (to - at < tag.length) {
            return -1;
        }
        long differences = Words.longAt(text, at + last) ^ Words.longAt(tag, last);
        for (int i = 0; i < last; i += Long.BYTES) {
            differences |= Words.longAt(text, at + i) ^ Words.longAt(tag, i);
        }
        return differences == 0 ? at + tag.length : -1;
    }

    private static int readAnyForm(byte[] text, int from, int to, double[] values, int k) {
        int start = Bytes.skipBlanks(text, from, to);
        int end = Bytes.endOfWord(text, start, Bytes.indexOf(text, start, to, '<'));
        values[k] = Reals.parse(text, start, end);
        return end > start ? end : -1;
    }

    private static int afterClosing(byte[] text, int from, int to) {
        int at = from < 0 ? to : Bytes.skipBlanks(text, from, to);
        return to - at >= Long.BYTES
                        && (Words.longAt(text, at) ^ CLOSING) << (Long.SIZE - Byte.SIZE * CLOSING_BYTES) == 0
                ? at + CLOSING_BYTES
                : -1;
    }

    private static byte[][] tags(List<String> names, String quote) {
        return names.stream()
                .map(name -> (OPENING + quote + name + quote + ">").getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
    }
}
