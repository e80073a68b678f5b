package org.sextant.cli.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.Bands;
import org.sextant.merging.internal.result.Summary;
import org.sextant.plots.Figure;

/** The report as one page, with no script and nothing to fetch. */
final class Page {
    private static final String HEAD = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
            """;

    private final Summary summary;
    private final Booking booking;
    private final Bands bands;
    private final Tables tables;
    private final Html html = new Html();

    Page(Summary summary, RunHistograms histograms) {
        this.summary = summary;
        booking = histograms.booking();
        bands = new Bands(summary.facts());
        tables = new Tables(summary, histograms);
    }

    String write(List<Finding> findings, Figures figures) {
        html.markup(HEAD).element("title", "Sextant: " + Report.setting(summary, "process"));
        html.markup("<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n");
        heading();
        findings(findings);
        crossSections();
        jetRates(figures.jetRates());
        List<Figure> others = figures.others();
        if (!others.isEmpty()) {
            html.element("h2", booking.hasHadron() ? "Transverse momentum and jets" : "Event shapes");
            key();
            html.figures(others);
        }
        html.element("h2", "Weights").markup("<div class=\"beside\">\n");
        html.figures(figures.weights().stream().toList());
        html.markup("<div>\n").table("numbers named", tables.spreads());
        html.note("Effective: the number of events of equal weight that would be as precise, were none negative.");
        html.markup("</div>\n</div>\n");
        settings();
        return html.markup("</body>\n</html>\n").toString();
    }

    private void heading() {
        html.element("h1", Report.setting(summary, "process"));
        html.markup("<p class=\"result\">")
                .text("σ = " + Text.withError(summary.crossSectionPb(), summary.crossSectionErrorPb()) + " pb")
                .markup("</p>\n");
        html.note(
                Report.method(summary, booking) + " Sextant " + summary.facts().version() + ".");
        summary.shard()
                .filter(shard -> shard.count() > 1)
                .ifPresent(shard -> html.element(
                        "p", "This is shard " + shard + " alone. 'sextant combine --report' shows the whole run."));
    }

    private void findings(List<Finding> findings) {
        html.element("h2", "Findings");
        for (Finding finding : findings) {
            html.markup("<div class=\"finding " + finding.status().name().toLowerCase(Locale.ROOT) + "\">")
                    .element("span", finding.status().label)
                    .element("strong", finding.headline())
                    .element("p", finding.detail())
                    .markup("</div>\n");
        }
        List<String> warnings = new ArrayList<>(summary.warnings());
        warnings.removeAll(summary.bitingCuts());
        if (!warnings.isEmpty()) {
            html.element("h3", "Warnings").markup("<ul>\n");
            warnings.forEach(warning -> html.element("li", warning));
            html.markup("</ul>\n");
        }
    }

    private void crossSections() {
        html.element("h2", "Cross sections").table("numbers total", tables.crossSections());
        summary.subtractions().ifPresent(subtractions -> {
            html.element("h3", "Positive and negative weights").table("numbers named", tables.terms(subtractions));
            html.note(Text.format(
                    "%.1f%% of the weight is negative. The %s events that came out are worth %s of equal weight.",
                    100 * subtractions.negativeShare(),
                    Text.count(subtractions.eventsOut()),
                    Text.count(Math.round(subtractions.effectiveEvents()))));
        });
        if (summary.eventsSkipped() > 0) {
            html.note("Bad events skipped, besides those read: " + summary.eventsSkipped() + ".");
        }
        List<VariationResult> all = summary.variations();
        int scales = booking.ownWeights() - 1;
        int own = bands.ownWeights() - 1;
        if (!bands.inTotal().isEmpty()) {
            html.element("h3", "Uncertainty bands").table("numbers named", tables.bands());
            html.note("Noise: the statistical error of a band's edge. A band"
                    + " that is no wider than that is not resolved.");
        }
        if (scales > 0) {
            html.element("h3", "Variations").table("numbers named", tables.variations(all.subList(0, scales)));
        }
        if (own > scales) {
            html.markup("<details>\n").element("summary", "PDF members (" + (own - scales) + ")");
            html.table("numbers named", tables.variations(all.subList(scales, own)));
            html.markup("</details>\n");
        }
        if (all.size() > own) {
            html.markup("<details>\n").element("summary", "The input's named weights (" + (all.size() - own) + ")");
            html.table("numbers named", tables.variations(all.subList(own, all.size())));
            html.markup("</details>\n");
        }
    }

    private void jetRates(List<Figure> rates) {
        html.element("h2", "Differential jet rates");
        html.note("The kT at which one more jet is resolved"
                + (booking.hasHadron() ? ", with R = " + Text.plain(booking.radius()) : "")
                + (summary.hadronisation().isPresent() ? ", among the hadrons of the whole event" : "")
                + ". The shares of the samples with 0, 1, 2... extra jets (0j, 1j, 2j) are stacked."
                + (booking.mergingScale() > 0 ? " The dashed line is the merging scale." : "")
                + (booking.mergingScale() == 0 || Report.measure(summary).equals("kT")
                        ? ""
                        : " It is in " + Report.measure(summary) + ", so the samples hand over gradually in kT."));
        key();
        html.figures(rates);
        List<List<String>> steps = tables.steps();
        if (steps.size() > 1) {
            html.element("h3", "Steps at the merging scale").table("numbers", steps);
            html.note("Measured in the merging scale's own variable, on the state in which the jet first"
                    + " appears, before later branchings blur the step. No shower makes states with unordered"
                    + " histories, so they set in at the merging scale even in a sound run. Only the last column is"
                    + " judged. A dash means too few events, or too steep a rate.");
        }
    }

    private void key() {
        html.markup("<p class=\"key\">Ratios to the nominal: <span><i class=\"statistics\"></i>statistical error");
        html.text(summary.facts().passes() > 1 ? ", as if the passes were independent" : "");
        html.markup("</span>\n");
        List<Bands.Source> sources = bands.inTotal();
        for (Bands.Source source : sources) {
            html.markup(
                    switch (source.name) {
                        case Bands.SCALES ->
                            "<span><i class=\"mur\"></i>renormalisation and factorisation scale</span>\n";
                        case Bands.PDF -> "<span><i class=\"pdf\"></i>parton densities</span>\n";
                        default -> "<span><i class=\"scale\"></i>merging scale</span>\n";
                    });
        }
        if (sources.size() > 1) {
            html.markup("<span><i class=\"total\"></i>total of the bands</span>\n");
        }
        html.markup(
                sources.isEmpty()
                        ? "<span>(<code>--vary</code> adds bands)</span>\n"
                        : "<span>(noisy bins are pooled, and a band's noise is taken out)</span>\n");
        html.markup("</p>\n");
    }

    private void settings() {
        html.element("h2", "Files and settings").table("numbers named", tables.files());
        html.table("settings", tables.settings(false));
        html.markup("<details>\n").element("summary", "Shower parameters");
        html.table("settings", tables.settings(true));
        html.markup("</details>\n");
    }

    private static String styleSheet() {
        try (InputStream sheet = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(sheet.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
