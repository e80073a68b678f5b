package org.sextant.io.internal.header;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the processes in MadGraph's process card. */
public final class ProcessCard {
    /** MadGraph wraps at a fixed column, even within a word, so the parts join with nothing between them. */
    private static final Pattern CONTINUATION = Pattern.compile("\\\\[ \\t\\r]*\\n");

    private static final Pattern PROCESS = Pattern.compile("\\s*(?:generate|add\\s+process)\\s+([^#]*)");

    private ProcessCard() {}

    /** The text after each {@code generate} or {@code add process}, without a trailing comment. */
    public static List<String> parse(String card) {
        return CONTINUATION
                .matcher(card)
                .replaceAll("")
                .lines()
                .map(PROCESS::matcher)
                .filter(Matcher::lookingAt)
                .map(match -> match.group(1).strip().replace("&gt;", ">").replace("&lt;", "<"))
                .toList();
    }
}
