package org.sextant.io.internal.batch;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.sextant.io.internal.scan.Bytes;
import org.sextant.io.internal.scan.Reals;

/**
 * A short cut for weights as generators write them: one {@code <wgt id='name'>} for each name, in the order of the
 * names. The text that must come next is known, so it is compared and not parsed. Immutable.
 */
public final class WeightLines {
    private static final String OPENING = "<wgt id=";

    /** By weight: its tag, with single and with double quotes. */
    private final byte[][] singleQuoted;

    private final byte[][] doubleQuoted;

    /** Whether every name stands for itself in a tag. */
    private final boolean arePlain;

    WeightLines(List<String> names) {
        singleQuoted = tags(names, "'");
        doubleQuoted = tags(names, "\"");
        arePlain = names.stream().allMatch(name -> name.equals(name.strip()) && name.matches("[^<>'\"]+"));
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

    private static byte[][] tags(List<String> names, String quote) {
        return names.stream()
                .map(name -> (OPENING + quote + name + quote + ">").getBytes(StandardCharsets.UTF_8))
                .toArray(byte[][]::new);
    }
}
