package org.sextant.io.internal.scan;

import org.jspecify.annotations.Nullable;

/**
 * Cuts lines into {@link Token}s. It knows only the tags that give a Les Houches file its structure and asks nothing
 * of the rest, since real files are seldom valid XML. A token's bytes are valid until the next is read.
 */
public final class Tokenizer {
    private static final String COMMENT = "<!--";
    private static final String CDATA = "<![CDATA[";

    /** What an opening tag has beyond this is not kept. */
    private static final int MOST_ATTRIBUTE_BYTES = 1 << 16;

    private final LineReader lines;
    private int position;
    private int start;
    private int end;
    private long line;
    private boolean leadsLine;
    private @Nullable String quoteEnd;
    private long quoteLine;
    private long tagOffset;
    private @Nullable Token repeated;
    private Attributes attributes = Attributes.NONE;

    public Tokenizer(LineReader lines) {
        this.lines = lines;
    }

    public Token next() {
        if (repeated != null) {
            Token token = repeated;
            repeated = null;
            return token;
        }
        if (position == lines.end()) {
            if (!nextLine()) {
                return Token.END_OF_FILE;
            }
            int first = Bytes.skipBlanks(buffer(), position, lines.end());
            if (quoteEnd == null && first < lines.end() && buffer()[first] == '#') {
                return take(Token.REMARK, lines.end());
            }
        }
        return quoteEnd == null ? unquoted() : quoted(quoteEnd);
    }

    /** Like {@link #next}, but lines with no tag, such as an event's particles, may come as one {@link Token#TEXT}. */
    public Token nextInBulk() {
        if (repeated == null && quoteEnd == null && position == lines.end() && lines.nextAllPlain()) {
            line = lines.number();
            return take(Token.TEXT, lines.end());
        }
        return next();
    }

    /** Has the token that was just read come once more. */
    public void repeat(Token token) {
        repeated = token;
    }

    /** Goes back to a text within the token that was just read, if it is there. */
    public void resumeAt(String wanted) {
        position = Bytes.indexOf(buffer(), start, end, wanted);
    }

    /** Those of the last tag. */
    public Attributes attributes() {
        return attributes;
    }

    /** The number of bytes before the last tag. */
    public long tagOffset() {
        return tagOffset;
    }

    public byte[] buffer() {
        return lines.buffer();
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public String text() {
        return Bytes.decode(buffer(), start, end);
    }

    /** The line on which the token starts. */
    public long line() {
        return line;
    }

    /** Whether a tag follows nothing but other tags on its line, unlike one that a sentence mentions. */
    public boolean leadsLine() {
        return leadsLine;
    }

    /** For a message at the end of the file: names the comment that swallowed the rest of it, if one did. */
    public String unclosedQuote() {
        return quoteEnd == null ? "" : " (the comment or CDATA at line " + quoteLine + " is never closed)";
    }

    private boolean nextLine() {
        boolean found = lines.next();
        position = lines.start();
        line = lines.number();
        return found;
    }

    private Token unquoted() {
        byte[] text = buffer();
        int to = lines.end();
        line = lines.number();
        for (int i = Bytes.indexOf(text, position, to, '<'); i < to; i = Bytes.indexOf(text, i + 1, to, '<')) {
            boolean comment = Bytes.startsWith(text, i, to, COMMENT);
            if (comment || Bytes.startsWith(text, i, to, CDATA)) {
                return i > position ? take(Token.TEXT, i) : openQuote(comment);
            }
            Token tag = Token.tagAt(text, i, to);
            if (tag != null) {
                return i > position ? take(Token.TEXT, i) : skipTag(tag);
            }
        }
        return take(Token.TEXT, to);
    }

    private Token openQuote(boolean comment) {
        position += (comment ? COMMENT : CDATA).length();
        quoteEnd = comment ? "-->" : "]]>";
        quoteLine = line;
        return quoted(quoteEnd);
    }

    private Token quoted(String closing) {
        Token token = take(Token.QUOTED, Bytes.indexOf(buffer(), position, lines.end(), closing));
        if (position < lines.end()) {
            position += closing.length();
            quoteEnd = null;
        }
        return token;
    }

    /** Moves past the tag's attributes, which may take several lines. */
    private Token skipTag(Token tag) {
        int before = position - 1;
        while (before >= lines.start() && Bytes.isBlank(buffer()[before])) {
            before--;
        }
        leadsLine = before < lines.start() || buffer()[before] == '>';
        long firstLine = line;
        tagOffset = lines.offset() - (lines.end() - position);
        position += tag.openingLength();
        if (buffer()[position] == '>') {
            position++;
            attributes = Attributes.NONE;
        } else if (!readAttributes()) {
            return Token.END_OF_FILE;
        }
        line = firstLine;
        return take(tag, position);
    }

    /** False if the file ends first. */
    private boolean readAttributes() {
        StringBuilder text = new StringBuilder();
        boolean ends;
        do {
            int from = position;
            ends = skipAttributes();
            if (text.length() < MOST_ATTRIBUTE_BYTES) {
                text.append(Bytes.decode(buffer(), from, Math.min(position, from + MOST_ATTRIBUTE_BYTES)));
            }
        } while (!ends && nextLine());
        attributes = new Attributes(text.toString());
        return ends;
    }

    /** Whether the tag ends on this line. One that lacks its bracket ends at the next tag, and so hides none. */
    private boolean skipAttributes() {
        byte[] text = buffer();
        for (; position < lines.end(); position++) {
            byte b = text[position];
            if (b == '<') {
                return true;
            } else if (b == '>') {
                position++;
                return true;
            } else if (b == '"' || b == '\'') {
                int closing = Bytes.indexOf(text, position + 1, lines.end(), (char) b);
                position = closing < lines.end() ? closing : position;
            }
        }
        return false;
    }

    private Token take(Token token, int to) {
        start = position;
        end = to;
        position = to;
        return token;
    }
}
