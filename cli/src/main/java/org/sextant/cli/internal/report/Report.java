package org.sextant.cli.internal.report;

import com.google.gson.JsonElement;
import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.sextant.core.InputException;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.Bands;
import org.sextant.merging.internal.result.Summary;
import org.sextant.plots.Figure;

/** The report of a run that filled histograms. */
public final class Report {
    private static final int RATES_IN_PICTURE = 3;

    private final Summary summary;
    private final RunHistograms histograms;
    private final List<Finding> findings;

    public Report(Summary summary) {
        this.summary = summary;
        histograms = summary.histograms().orElseThrow();
        findings = Findings.of(summary, histograms);
    }

    /** Fails before a run, and not after it, where Java cannot draw text. */
    public static void checkDrawing() {
        System.setProperty("java.awt.headless", "true");
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
            new TextLayout("kT", font, new FontRenderContext(null, true, false)).getOutline(null);
        } catch (LinkageError | InternalError | RuntimeException e) {
            throw new InputException(
                    "this Java cannot draw the report's plots, since it lacks fonts or their libraries",
                    "Install fontconfig, a font and a full Java runtime. Or run with --shard 1/1, --histograms and"
                            + " --summary, and give that summary to 'sextant combine --report' on another machine.");
        }
    }

    /** The page or, for a name that ends in .png, a picture of the first jet rates. */
    public byte[] contentFor(Path file) {
        Figures figures = new Figures(histograms, new Bands(summary.facts()), measure(summary));
        if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
            return new Page(summary, histograms).write(findings, figures).getBytes(StandardCharsets.UTF_8);
        }
        List<Figure> rates = figures.jetRates().stream().limit(RATES_IN_PICTURE).toList();
        if (rates.isEmpty()) {
            throw new InputException(file, "no event has a jet to draw", "Ask for a page, by a name in .html.");
        }
        return Figure.png(setting(summary, "process") + ".  " + method(summary, histograms.booking()), rates);
    }

    /** The headlines of what is wrong with the run. */
    public List<String> problems() {
        return findings.stream()
                .filter(finding -> finding.status() == Finding.Status.PROBLEM)
                .map(Finding::headline)
                .distinct()
                .toList();
    }

    /** What the run did, in two short sentences. */
    static String method(Summary summary, Booking booking) {
        int jets = summary.facts().highestJets();
        String how = booking.mergingScale() > 0
                ? "Merged at " + measure(summary) + " = " + Text.plain(booking.mergingScale()) + " GeV, with up to "
                        + jets + (jets == 1 ? " extra jet" : " extra jets")
                : "Showered with no merging";
        return how + ". √s = " + Text.plain(booking.sqrtS())
                + (summary.hadronisation().isPresent() ? " GeV, hadron level." : " GeV, parton level.");
    }

    /** The name of the merging scale's measure, such as "kT". */
    static String measure(Summary summary) {
        return setting(summary, "scaleDefinition").replaceFirst("^([kp])t", "$1T");
    }

    static String setting(Summary summary, String key) {
        JsonElement value = summary.facts().settings().get(key);
        return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
    }
}
