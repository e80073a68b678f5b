package org.sextant.validation.internal.check;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sextant.io.internal.file.OutputFile;
import org.sextant.io.internal.text.Names;
import org.sextant.plots.Figure;
import org.sextant.plots.Plots;

/** A folder of figures, with a page that shows them beside the verdicts. The page has no script and works offline. */
public final class ValidationPage {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>Sextant validation</title>
            <style>
            body { font-family: sans-serif; max-width: 84em; margin: auto; padding: 0 1em; }
            img { max-width: 100%; }
            pre { overflow-x: auto; }
            .agrees { color: #00704f; }
            .disagrees { color: #c00000; }
            .inconclusive { color: #9a6200; }
            .measured, .skipped { color: #666; }
            </style>
            <h1>Sextant validation</h1>
            """;

    private final Path folder;
    private final List<String> checks = new ArrayList<>();
    private final StringBuilder body = new StringBuilder();
    private final StringBuilder waitingFigures = new StringBuilder();

    /** Makes the folder, so that a bad name shows before any comparison has run. */
    public ValidationPage(Path folder) {
        this.folder = folder;
        Plots.makeFolder(folder, "--report");
    }

    /** Writes panels as one figure. The page shows it with the next verdict, or else at the end of the check. */
    public void figure(String name, List<Figure> panels, int columns) {
        String file = name.replaceAll("[^A-Za-z0-9]+", "-") + ".png";
        Plots.save(panels, Math.min(columns, panels.size()), folder.resolve(file));
        waitingFigures.append(
                "<p><a href=\"%s\"><img src=\"%s\" alt=\"%s\"></a></p>\n".formatted(file, file, Names.escapeXml(name)));
    }

    public void add(String check, Verdict verdict) {
        if (!checks.contains(check)) {
            checks.add(check);
            body.append("<h2 id=\"%s\">%s</h2>\n".formatted(check, check));
        }
        String status = verdict.status().name().toLowerCase(Locale.ROOT);
        body.append("<h3>%s: <span class=\"%s\">%s</span></h3>\n<pre>%s</pre>\n"
                .formatted(
                        Names.escapeXml(verdict.subject()),
                        status,
                        status,
                        verdict.figures().lines().map(Names::escapeXml).collect(Collectors.joining("\n"))));
        showFigures();
    }

    /** Writes {@code index.html} with all that has been added so far, under a line of text. */
    public void writePage(String lead) {
        showFigures();
        String links = checks.stream()
                .map(check -> "<a href=\"#%s\">%s</a>".formatted(check, check))
                .collect(Collectors.joining(" | "));
        String page = HEAD + "<p>" + Names.escapeXml(lead) + "</p>\n<p>" + links + "</p>\n" + body + "</html>\n";
        try (OutputFile out = OutputFile.create(folder.resolve("index.html"))) {
            out.stream().write(page.getBytes(StandardCharsets.UTF_8));
            out.commit();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void showFigures() {
        body.append(waitingFigures);
        waitingFigures.setLength(0);
    }
}
