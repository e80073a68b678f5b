package org.sextant.io.internal.scan;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;

/** A cursor that reads the numbers of a block of lines, straight from its bytes. */
public final class Fields {
    private static final int LONGEST_QUOTE = 40;

    /** Each is searched for to the end of the text, so that without a bound the time would grow quadratically. */
    private static final int MOST_UNCLOSED_ELEMENTS = 100;

    private final Path file;
    private final byte[] text;
    private final int from;
    private final int to;
    private final long firstLine;
    private final long event;
    private final UsualNumbers usual = new UsualNumbers();
    private int position;
    private int unclosedElements;
    private int weightsStart;
    private int weightsEnd;

    /** The first position of anything that was passed over, other than blanks. */
    private int firstRemark;

    private @Nullable Attributes scales;

    /** The event's number is for messages, and is 0 for the init block. */
    public Fields(Path file, byte[] text, int from, int to, long firstLine, long event) {
        this.file = file;
        this.text = text;
        this.from = from;
        this.to = to;
        this.firstLine = firstLine;
        this.event = event;
        this.position = from;
        firstRemark = to;
    }

    /** Moves past blank lines, {@code #} lines and XML elements; false if no other line is left. */
    public boolean findData() {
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

    /** The start of the first line on which more than blanks was passed over; the end of the text if there is none. */
    public int firstLineWithRemark() {
        int start = firstRemark;
        while (start > from && start < to && text[start - 1] != '\n') {
            start--;
        }
        return start;
    }

    /** Says that a range of the text has no tags but those of named weights, so that it need not be searched. */
    public void knowsWeights(int start, int end) {
        weightsStart = start;
        weightsEnd = end;
    }

    public void skipLine() {
        firstRemark = Math.min(firstRemark, position);
        position = Bytes.indexOf(text, position, to, '\n');
    }

    /** Whether the rest of this line has a character. */
    public boolean lineHolds(char wanted) {
        int end = Bytes.indexOf(text, position, to, '\n');
        return Bytes.indexOf(text, position, end, wanted) < end;
    }

    /** How many words that start like a number follow on this line, without moving. */
    public int numbersAhead() {
        int count = 0;
        int i = Bytes.skipBlanks(text, position, to);
        while (i < to && (Bytes.isDigit(text[i]) || Bytes.isSign(text[i]) || text[i] == '.')) {
            count++;
            i = Bytes.skipBlanks(text, Bytes.endOfWord(text, i, to), to);
        }
        return count;
    }

    public int integer(String name) {
        int end = usual.readInteger(text, position, to);
        if (end < 0) {
            return anyInteger(name);
        }
        position = end;
        return usual.integer();
    }

    public double real(String name) {
        int end = usual.readReal(text, position, to);
        if (end < 0) {
            return anyReal(name);
        }
        position = end;
        return usual.real();
    }

    private int anyInteger(String name) {
        int start = Bytes.skipBlanks(text, position, to);
        int firstDigit = start < to && Bytes.isSign(text[start]) ? start + 1 : start;
        long value = 0;
        int i = firstDigit;
        while (i < to && Bytes.isDigit(text[i]) && value <= Integer.MAX_VALUE) {
            value = 10 * value + (text[i++] - '0');
        }
        position = i;
        if (i == firstDigit || value > Integer.MAX_VALUE || (i < to && Byte.toUnsignedInt(text[i]) > ' ')) {
            throw badNumber(name, start, "a 32-bit integer");
        }
        return (int) (text[start] == '-' ? -value : value);
    }

    private double anyReal(String name) {
        int start = Bytes.skipBlanks(text, position, to);
        position = Bytes.endOfWord(text, start, to);
        double value = Reals.parse(text, start, position);
        if (!Double.isFinite(value)) {
            throw badNumber(name, start, "a finite number");
        }
        return value;
    }

    /** Reads a coupling. Some programs write NaN for one that they do not use, which is read as 0. */
    public double coupling(String name) {
        int start = Bytes.skipBlanks(text, position, to);
        int letters = start < to && Bytes.isSign(text[start]) ? start + 1 : start;
        if (letters < to && (text[letters] == 'n' || text[letters] == 'N')) {
            int end = Bytes.endOfWord(text, letters, to);
            if (Bytes.decode(text, letters, end).matches("(?i)nan(\\(\\w*\\))?")) {
                position = end;
                return 0;
            }
        }
        return real(name);
    }

    /** The last {@code <scales>} tag that was passed over and names muf or mur, or null. */
    public @Nullable Attributes scales() {
        return scales;
    }

    /** Requires that only a comment or a tag follows the field that was read last. */
    public void endLine(String lastName) {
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
    public InputException fault(String cause) {
        long line = firstLine + Bytes.count(text, from, position, '\n');
        return event == 0
                ? new InputException(file, line, "the init block " + cause, "Correct it, or generate the file again.")
                : new InputException(
                        file,
                        line,
                        "event " + event + " " + cause,
                        Remedies.orSkip("Correct the event or generate the file again", event - 1));
    }

    /** Skips an element with its content, or only the tag if it is never closed. */
    private void skipElement() {
        firstRemark = Math.min(firstRemark, position);
        if (unclosedElements > MOST_UNCLOSED_ELEMENTS) {
            skipLine();
            return;
        }
        int nameEnd = position + 1;
        while (nameEnd < to && !Token.endsName(text[nameEnd])) {
            nameEnd++;
        }
        int bracket = Bytes.indexOf(text, nameEnd, to, '>');
        if (bracket == to) {
            unclosedElements++;
            skipLine();
            return;
        }
        if (Bytes.indexOf(text, position, nameEnd, "<scales") == position
                && Bytes.indexOf(text, nameEnd, bracket, "mu") < bracket) {
            scales = new Attributes(Bytes.decode(text, position, bracket));
        }
        boolean hasContent = nameEnd > position + 1 && text[bracket - 1] != '/';
        int closing = hasContent ? closingTag(Bytes.decode(text, position + 1, nameEnd), bracket) : to;
        unclosedElements += hasContent && closing == to ? 1 : 0;
        position = closing < to ? closing : bracket + 1;
    }

    /** The position of an element's closing tag. Most tags on the way are those of weights, which start with w. */
    private int closingTag(String name, int start) {
        String tag = "</" + name;
        if (name.startsWith("w")) {
            return Bytes.indexOf(text, start, to, tag);
        }
        boolean weightsFollow = start < weightsStart && Bytes.indexOf(text, start, weightsStart, '<') == weightsStart;
        int i = Bytes.indexOfTagWithout(text, weightsFollow ? weightsEnd : start, to, 'w');
        while (i < to && !Bytes.startsWith(text, i, to, tag)) {
            i = Bytes.indexOfTagWithout(text, i + 1, to, 'w');
        }
        return i;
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
