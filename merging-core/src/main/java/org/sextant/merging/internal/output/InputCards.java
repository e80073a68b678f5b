package org.sextant.merging.internal.output;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sextant.io.internal.header.Cards;

/**
 * Passes the inputs' cards on in the header of a Les Houches file. The first card of each kind stands under the tag
 * that other programs look for. What a later input has in its place, and each header's other text, follows in an
 * {@code <input>} element. Whatever a card holds stays text, both for an XML parser and for readers that look for tags
 * line by line.
 */
final class InputCards {
    /** A run may have a thousand files, whose cards differ in their seeds alone. */
    private static final int MOST_INPUTS = 20;

    /** What XML cannot hold at all. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]");

    /** A bracket that a reader could take for the start of a tag. */
    private static final Pattern TAG_START = Pattern.compile("<(?=[A-Za-z/!?])");

    private InputCards() {}

    /** Elements of XML, given the cards of the inputs in their order. */
    static String xml(List<Cards> inputs) {
        String process = first(inputs, Cards::processCard);
        String run = first(inputs, Cards::runCard);
        String slha = first(inputs, Cards::slha);
        StringBuilder xml = new StringBuilder();
        xml.append(element("MG5ProcCard", "", quoted(process)));
        xml.append(element("MGRunCard", "", quoted(run)));
        xml.append(element("slha", "", escaped(slha)));
        List<Cards> distinct = inputs.stream().distinct().toList();
        for (Cards cards : distinct.subList(0, Math.min(distinct.size(), MOST_INPUTS))) {
            String own = card("MG5ProcCard", cards.processCard(), process)
                    + card("MGRunCard", cards.runCard(), run)
                    + card("slha", cards.slha(), slha)
                    + card("header", cards.rest(), "");
            xml.append(element("input", " number=\"" + (inputs.indexOf(cards) + 1) + "\"", own));
        }
        if (distinct.size() > MOST_INPUTS) {
            xml.append("<!-- The cards of ")
                    .append(distinct.size() - MOST_INPUTS)
                    .append(" further inputs are left out. -->\n");
        }
        return xml.toString();
    }

    private static String first(List<Cards> inputs, Function<Cards, String> kind) {
        return inputs.stream()
                .map(kind)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    private static String card(String name, String text, String alreadyWritten) {
        return text.equals(alreadyWritten) ? "" : element("card", " name=\"" + name + "\"", escaped(text));
    }

    private static String element(String tag, String attributes, String content) {
        return content.isEmpty() ? "" : "<" + tag + attributes + ">\n" + content + "</" + tag + ">\n";
    }

    /** For readers that know no CDATA, as those of SLHA. Its numbers have nothing to escape. */
    private static String escaped(String text) {
        return legal(text).replace("&", "&amp;").replace("<", "&lt;").replace("]]>", "]]&gt;");
    }

    /** As MadGraph writes its cards, so that a process such as {@code QED<=2} is read as it stands. */
    private static String quoted(String text) {
        String tagless = TAG_START
                .matcher(legal(text).replace("]]>", "]]\0"))
                .replaceAll("]]>&lt;<![CDATA[")
                .replace("]]\0", "]]]]>&gt;<![CDATA[");
        return text.isEmpty() ? "" : "<![CDATA[\n" + tagless + "]]>\n";
    }

    private static String legal(String text) {
        return FORBIDDEN.matcher(text).replaceAll(" ");
    }
}
