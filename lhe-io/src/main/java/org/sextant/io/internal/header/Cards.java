package org.sextant.io.internal.header;

import java.util.stream.Collectors;
import org.sextant.io.internal.text.Names;

/**
 * The text of a header, kept to be passed on. Each part is empty if the file has none, and otherwise ends its lines
 * with a line feed alone.
 *
 * @param slha the parameter card, from which later programs learn masses, widths and new particles
 * @param runCard MadGraph's run card
 * @param processCard MadGraph's process card
 * @param rest the header's other text, such as POWHEG's input, up to {@link #MOST_OTHER_TEXT} characters
 */
public record Cards(String slha, String runCard, String processCard, String rest) {
    /** Those of a file with no text. */
    public static final Cards NONE = new Cards("", "", "", "");

    /** How much is kept of what is in no card. */
    public static final int MOST_OTHER_TEXT = 1 << 17;

    /** Takes each part as it stands in a file. */
    public static Cards of(CharSequence slha, CharSequence runCard, CharSequence processCard, CharSequence rest) {
        return new Cards(plain(slha), plain(runCard), plain(processCard), plain(rest));
    }

    /** Roughly the memory that the text takes. */
    long bytes() {
        return (long) slha.length() + runCard.length() + processCard.length() + rest.length();
    }

    private static String plain(CharSequence text) {
        return Names.unescapeXml(text.toString())
                .lines()
                .filter(line -> !line.isBlank())
                .map(line -> line.stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
