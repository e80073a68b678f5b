package org.sextant.cli.internal.report;

import java.util.Base64;
import java.util.List;
import org.sextant.io.internal.text.Names;
import org.sextant.plots.Figure;
import org.sextant.plots.Panel;

/** Builds a page. All text is escaped on its way in; tags and classes are the program's own constants. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    /** Adds markup as it is. Never pass it text from a file or a user. */
    Html markup(String constant) {
        page.append(constant);
        return this;
    }

    Html text(String text) {
        page.append(Names.escapeXml(text));
        return this;
    }

    Html element(String tag, String text) {
        return markup("<" + tag + ">").text(text).markup("</" + tag + ">\n");
    }

    void note(String text) {
        markup("<p class=\"note\">").text(text).markup("</p>\n");
    }

    /** A table that scrolls sideways if it must. The first row is its head. */
    void table(String styleClass, List<List<String>> rows) {
        markup("<div class=\"scroll\"><table class=\"" + styleClass + "\">\n");
        for (int i = 0; i < rows.size(); i++) {
            String tag = i == 0 ? "th" : "td";
            markup("<tr>");
            rows.get(i).forEach(cell -> markup("<" + tag + ">").text(cell).markup("</" + tag + ">"));
            markup("</tr>\n");
        }
        markup("</table></div>\n");
    }

    void figures(List<Figure> figures) {
        markup("<div class=\"figures\">\n");
        for (Figure figure : figures) {
            markup("<img width=\"" + Panel.WIDTH + "\" height=\"" + figure.height() + "\" alt=\"")
                    .text(figure.title())
                    .markup("\" src=\"data:image/png;base64,")
                    .markup(Base64.getEncoder().encodeToString(figure.png()))
                    .markup("\">\n");
        }
        markup("</div>\n");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
