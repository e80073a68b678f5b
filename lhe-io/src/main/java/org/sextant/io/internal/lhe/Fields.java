package org.sextant.io.internal.lhe;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.nio.file.Path;
import org.sextant.core.InputException;

/** A cursor that reads the numbers of a block of lines, straight from its bytes. */
final class Fields {
    private static final int LONGEST_QUOTE = 40;

    private final Path file;
    private final byte[] text;
    private final int from;
    private final int to;
    private final long firstLine;
    private final long event;
    private int position;

    /** The event's number is for messages, and is 0 for the init block. */
    Fields(Path file, byte[] text, int from, int to, long firstLine, long event) {
        this.file = file;
        this.text = text;
        this.from = from;
        this.to = to;
        this.firstLine = firstLine;
        this.event = event;
        this.position = from;
    }

    /** Moves past blank lines, {@code #} lines and XML elements; false if no other line is left. */
    boolean findData() {
        while (true) {
            position = Bytes.skipBlanks(text, position, to);
            if (position == to) {
                return false;
            }
            switch (text[position]) {
                case '\n' -> position++;
                case '#' -> skipLine();
                case '<' -> skipElement();
                default -> {
                    return true;
                }
            }
        }
    }

    void skipLine() {
        position = Bytes.indexOf(text, position, to, '\n');
    }

    /** How many words that start like a number follow on this line, without moving. */
    int numbersAhead() {
        int count = 0;
        int i = Bytes.skipBlanks(text, position, to);
        while (i < to && (Bytes.isDigit(text[i]) || isSign(text[i]) || text[i] == '.')) {
            count++;
            i = Bytes.skipBlanks(text, Bytes.endOfWord(text, i, to), to);
        }
        return count;
    }

    int integer(String name) {
        int start = nextWord();
        int firstDigit = start < position && isSign(text[start]) ? start + 1 : start;
        long value = 0;
        int i = firstDigit;
        while (i < position && Bytes.isDigit(text[i]) && value <= Integer.MAX_VALUE) {
            value = 10 * value + (text[i++] - '0');
        }
        if (i == firstDigit || i < position || value > Integer.MAX_VALUE) {
            throw badNumber(name, start, "a 32-bit integer");
        }
        return (int) (text[start] == '-' ? -value : value);
    }

    double real(String name) {
        int start = nextWord();
        double value = parseReal(text, start, position);
        if (!Double.isFinite(value)) {
            throw badNumber(name, start, "a finite number");
        }
        return value;
    }

    /** Requires that only a comment or a tag follows the field that was read last. */
    void endLine(String lastName) {
        position = Bytes.skipBlanks(text, position, to);
        if (position == to || text[position] == '\n' || text[position] == '<') {
            return;
        }
        if (text[position] != '#' && text[position] != '!') {
            throw fault("has '" + quote(position) + "' after " + lastName + ", where the line should end");
        }
        skipLine();
    }

    /** A fault at the cursor's line. The cause continues a sentence whose subject is the event or the init block. */
    InputException fault(String cause) {
        long line = firstLine;
        for (int i = from; i < position; i++) {
            line += text[i] == '\n' ? 1 : 0;
        }
        return event == 0
                ? new InputException(file, line, "the init block " + cause, "Correct it, or generate the file again.")
                : new InputException(
                        file,
                        line,
                        "event " + event + " " + cause,
                        Remedies.orUseFirst("Correct the event or generate the file again", event - 1));
    }

    /** A decimal number as C or Fortran writes it; NaN for anything else. */
    static double parseReal(byte[] text, int start, int end) {
        if (start == end || !(Bytes.isDigit(text[end - 1]) || text[end - 1] == '.')) {
            return Double.NaN; // also Java's own suffixes, as in 1f
        }
        int exponent = end - 1;
        while (exponent > start && Bytes.isDigit(text[exponent])) {
            exponent--;
        }
        try {
            if (exponent > start && isSign(text[exponent])) {
                byte letter = text[exponent - 1];
                if (letter == 'D' || letter == 'd') {
                    return parseWithE(text, start, exponent - 1, exponent, end);
                } else if (Bytes.isDigit(letter) && end - exponent == 4) {
                    return parseWithE(text, start, exponent, exponent, end); // Fortran's 0.1-100 has no letter
                }
            } else if (text[exponent] == 'D' || text[exponent] == 'd') {
                return parseWithE(text, start, exponent, exponent + 1, end);
            }
            return JavaDoubleParser.parseDouble(text, start, end - start);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static double parseWithE(byte[] text, int start, int mantissaEnd, int exponent, int end) {
        int digits = mantissaEnd - start;
        byte[] number = new byte[digits + 1 + end - exponent];
        System.arraycopy(text, start, number, 0, digits);
        number[digits] = 'e';
        System.arraycopy(text, exponent, number, digits + 1, end - exponent);
        return JavaDoubleParser.parseDouble(number);
    }

    private static boolean isSign(byte b) {
        return b == '-' || b == '+';
    }

    private int nextWord() {
        int start = Bytes.skipBlanks(text, position, to);
        position = Bytes.endOfWord(text, start, to);
        return start;
    }

    /** Skips an element with its content, or only the tag if it is never closed. */
    private void skipElement() {
        int nameEnd = position + 1;
        while (nameEnd < to && !Token.endsName(text[nameEnd])) {
            nameEnd++;
        }
        int bracket = Bytes.indexOf(text, nameEnd, to, '>');
        if (bracket == to) {
            skipLine();
            return;
        }
        boolean hasContent = nameEnd > position + 1 && text[bracket - 1] != '/';
        int closing =
                hasContent ? Bytes.indexOf(text, bracket, to, "</" + Bytes.decode(text, position + 1, nameEnd)) : to;
        position = closing < to ? closing : bracket + 1;
    }

    private InputException badNumber(String name, int start, String expected) {
        if (start == to || text[start] == '\n') {
            return fault("has a line that ends before " + name);
        }
        return fault("has '" + quote(start) + "' for " + name + ", which is not " + expected);
    }

    private String quote(int start) {
        int end = Math.min(Bytes.endOfWord(text, start + 1, to), start + LONGEST_QUOTE);
        return Bytes.decode(text, start, end).replaceAll("[^ -~]", "?");
    }
}
