package org.sextant.core.internal.pdf;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.sextant.core.InputException;

/** A cursor over the lines of one of a set's files. It passes over blank lines, comments and a byte-order mark. */
final class TextFile {
    static final String DAMAGED = "The set looks damaged. Install it again.";

    private static final int MAX_QUOTED = 40;

    private final Path path;
    private final byte[] bytes;
    private final int textStart;
    private int lineNumber;
    private int nextLine;

    // The part of the current line that has not been read, without the blanks around it.
    private int position;
    private int lineEnd;

    TextFile(Path path) {
        this.path = path;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException e) {
            throw new InputException(
                    path, "cannot be read (" + e + ")", "Check that it is a file and that you may read it.");
        }
        boolean marked =
                bytes.length >= 3 && bytes[0] == (byte) 0xEF && bytes[1] == (byte) 0xBB && bytes[2] == (byte) 0xBF;
        textStart = marked ? 3 : 0;
        nextLine = textStart;
    }

    Path path() {
        return path;
    }

    /** Moves to the next line that has content, or returns false at the end of the file. */
    boolean next() {
        while (nextLine < bytes.length) {
            lineNumber++;
            position = nextLine;
            int end = position;
            while (end < bytes.length && bytes[end] != '\n') {
                end++;
            }
            nextLine = end + 1;
            while (end > position && isBlank(bytes[end - 1])) {
                end--;
            }
            lineEnd = end;
            skipBlanks();
            if (position < lineEnd && bytes[position] != '#') {
                return true;
            }
        }
        return false;
    }

    /** Whether the current line is {@code ---}. */
    boolean atSeparator() {
        return lineEnd - position == 3
                && bytes[position] == '-'
                && bytes[position + 1] == '-'
                && bytes[position + 2] == '-';
    }

    /** What is left of the current line. */
    String line() {
        return new String(bytes, position, lineEnd - position, UTF_8);
    }

    /** The text of the whole file. */
    String text() {
        return new String(bytes, textStart, bytes.length - textStart, UTF_8);
    }

    /** The text up to the cursor. */
    String textSoFar() {
        return new String(bytes, textStart, position - textStart, UTF_8);
    }

    /** Reads the current line as a list of numbers. */
    double[] numbers() {
        double[] numbers = new double[(lineEnd - position + 1) / 2];
        int count = 0;
        while (position < lineEnd) {
            numbers[count++] = number();
        }
        return Arrays.copyOf(numbers, count);
    }

    /** Reads the current line, which must hold exactly {@code count} numbers, into an array. */
    void numbersInto(double[] numbers, int offset, int count) {
        for (int i = 0; i < count; i++) {
            if (position == lineEnd) {
                throw damaged("expected " + count + " numbers but found " + i);
            }
            numbers[offset + i] = number();
        }
        if (position < lineEnd) {
            throw damaged("expected " + count + " numbers but found more");
        }
    }

    private double number() {
        int start = position;
        int end = start;
        while (end < lineEnd && !isBlank(bytes[end])) {
            end++;
        }
        position = end;
        skipBlanks();
        double number;
        try {
            number = JavaDoubleParser.parseDouble(bytes, start, end - start);
        } catch (NumberFormatException e) {
            throw notANumber(start, end);
        }
        if (!Double.isFinite(number)) {
            throw notANumber(start, end);
        }
        return number;
    }

    private InputException notANumber(int start, int end) {
        String word = new String(bytes, start, Math.min(end - start, MAX_QUOTED), UTF_8);
        return damaged("'" + word + "' is not a finite number");
    }

    /** A fault of the current line. If the file stops in that line, it has most likely been cut short. */
    InputException damaged(String cause) {
        return nextLine > bytes.length ? truncated(cause) : fault(cause, DAMAGED);
    }

    InputException truncated(String cause) {
        return fault(cause, "The file looks truncated. Install the set again.");
    }

    InputException fault(String cause, String remedy) {
        return new InputException(path, Math.max(1, lineNumber), cause, remedy);
    }

    private void skipBlanks() {
        while (position < lineEnd && isBlank(bytes[position])) {
            position++;
        }
    }

    private static boolean isBlank(byte character) {
        return character == ' ' || character == '\t' || character == '\r';
    }
}
