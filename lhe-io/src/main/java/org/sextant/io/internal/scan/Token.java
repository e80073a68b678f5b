package org.sextant.io.internal.scan;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The pieces that a file is cut into. Tags that are not listed here count as text. */
public enum Token {
    /** Text up to the next listed tag, the next comment or the end of its line. */
    TEXT(""),
    /** A line that starts with {@code #}. */
    REMARK(""),
    /** The part of one line that lies within an XML comment or a CDATA section. */
    QUOTED(""),
    END_OF_FILE(""),
    EVENT("<event"),
    EVENT_END("</event"),
    EVENT_GROUP("<eventgroup"),
    DOCUMENT("<LesHouchesEvents"),
    DOCUMENT_END("</LesHouchesEvents"),
    HEADER("<header"),
    HEADER_END("</header"),
    INIT("<init"),
    INIT_END("</init"),
    RUN_CARD("<MGRunCard"),
    RUN_CARD_END("</MGRunCard"),
    PROCESS_CARD("<MG5ProcCard"),
    PROCESS_CARD_END("</MG5ProcCard"),
    PARAMETER_CARD("<slha"),
    PARAMETER_CARD_END("</slha");

    private static final Token[] TAGS =
            Arrays.stream(values()).filter(token -> !token.opening.isEmpty()).toArray(Token[]::new);

    private final String opening;

    Token(String opening) {
        this.opening = opening;
    }

    /** The listed tag that starts at a position, if any. */
    static @Nullable Token tagAt(byte[] text, int at, int to) {
        for (Token tag : TAGS) {
            int after = at + tag.opening.length();
            if (after < to && endsName(text[after]) && Bytes.startsWith(text, at, to, tag.opening)) {
                return tag;
            }
        }
        return null;
    }

    static boolean endsName(byte b) {
        return b == '>' || b == '/' || b == '\n' || Bytes.isBlank(b);
    }

    int openingLength() {
        return opening.length();
    }

    /** The tag as a message shows it. */
    public String tag() {
        return opening + ">";
    }
}
