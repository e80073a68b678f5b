package org.sextant.cli.internal.report;

import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.sextant.merging.BandResult;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.SubtractionResult;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.histogram.Bins;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.RunFacts;
import org.sextant.merging.internal.result.Summary;

/** The tables of the page, as rows of text under a row of headings. */
record Tables(Summary summary, RunHistograms histograms) {
    private static final List<ToLongFunction<MultiplicityResult>> COUNTS = List.of(
            MultiplicityResult::eventsRead,
            MultiplicityResult::eventsBelowCut,
            MultiplicityResult::eventsVetoed,
            MultiplicityResult::eventsKept,
            MultiplicityResult::eventsUnordered,
            MultiplicityResult::eventsIncomplete);

    List<List<String>> crossSections() {
        List<List<String>> rows =
                headed("jets", "σ [pb]", "share", "read", "below cut", "vetoed", "kept", "unordered", "incomplete");
        for (MultiplicityResult row : summary.multiplicities()) {
            rows.add(row(Integer.toString(row.jets()), List.of(row), row.crossSectionPb(), row.crossSectionErrorPb()));
        }
        rows.add(row("all", summary.multiplicities(), summary.crossSectionPb(), summary.crossSectionErrorPb()));
        return rows;
    }

    List<List<String>> terms(SubtractionResult subtractions) {
        List<List<String>> rows = headed("sample", "positive [pb]", "negative [pb]", "σ [pb]");
        for (SubtractionResult.Term term : subtractions.terms()) {
            rows.add(List.of(
                    term.label(),
                    Text.format("%.5g", term.positivePb()),
                    Text.format("%.5g", term.negativePb()),
                    Text.withError(term.positivePb() + term.negativePb(), term.errorPb())));
        }
        return rows;
    }

    List<List<String>> variations(List<VariationResult> variations) {
        List<List<String>> rows = headed("weight", "σ [pb]", "change");
        for (VariationResult variation : variations) {
            double change = variation.crossSectionPb() / summary.crossSectionPb() - 1;
            rows.add(List.of(
                    variation.name(),
                    Text.withError(variation.crossSectionPb(), variation.crossSectionErrorPb()),
                    (change > 0 ? "+" : "") + percent(change)));
        }
        return rows;
    }

    List<List<String>> bands() {
        List<List<String>> rows = headed("source", "up", "down", "noise", "method");
        double pb = Math.abs(summary.crossSectionPb());
        for (BandResult band : summary.bands()) {
            rows.add(List.of(
                    band.source() + (band.isComplete() ? "" : " (incomplete)"),
                    "+" + percent(band.upPb() / pb),
                    "−" + percent(band.downPb() / pb),
                    band.noisePb() > 0 ? percent(band.noisePb() / pb) : "–",
                    band.method()));
        }
        return rows;
    }

    List<List<String>> steps() {
        List<List<String>> rows = headed("extra jet", "all events", "ordered histories");
        int passes = summary.facts().passes();
        for (RunHistograms.NearScale near : histograms.nearScale()) {
            rows.add(List.of(
                    Text.ordinal(rows.size() - 1),
                    Step.of(near.all(), passes).describe(),
                    Step.of(near.ordered(), passes).describe()));
        }
        return rows;
    }

    List<List<String>> spreads() {
        List<List<String>> rows = headed("weight", "events", "effective", "negative");
        List<Bins> sizes = histograms.weightSizes().byWeight();
        for (int k = 0; k < sizes.size(); k++) {
            Spread spread = Spread.of(sizes.get(k));
            rows.add(List.of(
                    k == 0 ? "nominal" : summary.facts().weightNames().get(k),
                    Text.count(spread.events()),
                    Text.count(Math.round(spread.effectiveEvents())),
                    Text.count(histograms.counter(k).entries(0))));
        }
        return rows;
    }

    List<List<String>> files() {
        List<List<String>> rows = headed("file", "events", "σ [pb]");
        for (RunFacts.Input file : summary.facts().files()) {
            rows.add(List.of(
                    file.path(), Text.count(file.events()), Text.withError(file.crossSectionPb(), file.errorPb())));
        }
        return rows;
    }

    /** Those of the shower, or all the others, under their names in the summary. */
    List<List<String>> settings(boolean ofShower) {
        List<List<String>> rows = headed("setting", "value");
        JsonObject settings = new JsonObject();
        if (!ofShower) {
            settings.addProperty("seed", summary.facts().seed());
        }
        summary.facts().settings().asMap().forEach((key, value) -> {
            if (key.equals("shower") == ofShower) {
                settings.add(key, value);
            }
        });
        flatten("", settings, rows);
        return rows;
    }

    private static void flatten(String prefix, JsonObject json, List<List<String>> rows) {
        json.asMap().forEach((key, value) -> {
            if (value.isJsonObject()) {
                flatten(key.equals("shower") ? prefix : prefix + key + ".", value.getAsJsonObject(), rows);
            } else {
                rows.add(List.of(prefix + key, value.isJsonPrimitive() ? value.getAsString() : value.toString()));
            }
        });
    }

    private List<String> row(String label, List<MultiplicityResult> parts, double pb, double error) {
        List<String> cells =
                new ArrayList<>(List.of(label, Text.withError(pb, error), percent(pb / summary.crossSectionPb())));
        COUNTS.forEach(
                count -> cells.add(Text.count(parts.stream().mapToLong(count).sum())));
        return cells;
    }

    private static String percent(double share) {
        return Double.isFinite(share) ? Text.format("%.1f%%", 100 * share) : "–";
    }

    private static List<List<String>> headed(String... headings) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of(headings));
        return rows;
    }
}
