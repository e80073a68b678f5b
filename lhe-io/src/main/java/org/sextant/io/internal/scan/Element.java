package org.sextant.io.internal.scan;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A tag and the text that follows it up to the next tag. Neither nesting nor closing tags are needed. */
public final class Element {
    private final byte[] text;
    private final int start;
    private final int bracket;
    private final int end;
    private final int limit;

    private Element(byte[] text, int start, int limit) {
        this.text = text;
        this.start = start;
        this.limit = limit;
        end = Bytes.indexOf(text, start + 1, limit, '<');
        bracket = Bytes.indexOf(text, start, end, '>');
    }

    public static @Nullable Element first(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return next(bytes, 0, bytes.length);
    }

    public static @Nullable Element next(byte[] text, int from, int to) {
        int start = Bytes.indexOf(text, from, to, '<');
        return start < to ? new Element(text, start, to) : null;
    }

    public @Nullable Element next() {
        return next(text, end, limit);
    }

    public boolean is(String name) {
        int after = start + 1 + name.length();
        return after < end && Token.endsName(text[after]) && Bytes.startsWith(text, start + 1, end, name);
    }

    public Attributes attributes() {
        return new Attributes(Bytes.decode(text, start, bracket));
    }

    /** The id or, failing that, the name; empty if it has neither. */
    public String label() {
        Attributes attributes = attributes();
        Optional<String> id = attributes.text("id");
        return id.or(() -> attributes.text("name")).orElse("");
    }

    public String content() {
        return Bytes.decode(text, contentStart(), end).strip();
    }

    public double firstNumber() {
        int first = skipSpace(contentStart());
        return Reals.parse(text, first, Bytes.endOfWord(text, first, end));
    }

    public void forEachNumber(int most, DoubleConsumer action) {
        int at = skipSpace(contentStart());
        for (int count = 0; count < most && at < end && text[at] != '#'; count++) {
            int wordEnd = Bytes.endOfWord(text, at, end);
            action.accept(Reals.parse(text, at, wordEnd));
            at = skipSpace(wordEnd);
        }
    }

    private int contentStart() {
        return bracket == end || text[bracket - 1] == '/' ? end : bracket + 1;
    }

    private int skipSpace(int from) {
        int at = from;
        while (at < end && Byte.toUnsignedInt(text[at]) <= ' ') {
            at++;
        }
        return at;
    }
}
