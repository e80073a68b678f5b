package org.sextant.io.internal.lhe;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** A tag and the text that follows it up to the next tag. Neither nesting nor closing tags are needed. */
final class Element {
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

    static @Nullable Element first(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        return next(bytes, 0, bytes.length);
    }

    static @Nullable Element next(byte[] text, int from, int to) {
        int start = Bytes.indexOf(text, from, to, '<');
        return start < to ? new Element(text, start, to) : null;
    }

    @Nullable
    Element next() {
        return next(text, end, limit);
    }

    boolean is(String name) {
        int after = start + 1 + name.length();
        return after < end && Token.endsName(text[after]) && Bytes.startsWith(text, start + 1, end, name);
    }

    Attributes attributes() {
        return new Attributes(Bytes.decode(text, start, bracket));
    }

    /** The id or, failing that, the name; empty if it has neither. */
    String label() {
        Attributes attributes = attributes();
        Optional<String> id = attributes.text("id");
        return id.or(() -> attributes.text("name")).orElse("");
    }

    String content() {
        return Bytes.decode(text, contentStart(), end).strip();
    }

    double firstNumber() {
        int first = skipSpace(contentStart());
        return Reals.parse(text, first, Bytes.endOfWord(text, first, end));
    }

    void forEachNumber(int most, DoubleConsumer action) {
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
