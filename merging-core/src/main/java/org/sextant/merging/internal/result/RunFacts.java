package org.sextant.merging.internal.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.plan.FileShares;
import org.sextant.merging.internal.plan.PartChoice;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.weight.GenerationCuts;

/**
 * What a summary needs besides the sums. It is the same in all shards of a run, but for the paths of the files.
 *
 * @param warnings those that are known before the start
 * @param cuts the higher samples' generation cuts, in words
 * @param checksums by file, in a shard: of the events, to tell files of equal size and cross section apart
 * @param booking null unless the run fills histograms
 */
public record RunFacts(
        String version,
        String command,
        long seed,
        JsonObject settings,
        List<Input> files,
        int highestJets,
        List<String> weightNames,
        List<String> warnings,
        String cuts,
        List<String> checksums,
        @Nullable Booking booking) {

    /** Among the settings of combined parts: what each was, in the order of their files. */
    static final String PARTS = "parts";

    /** One input file. */
    public record Input(String path, long events, long skipped, double crossSectionPb, double errorPb) {
        public static Input of(PlannedFile file) {
            return new Input(
                    file.path().toString(),
                    file.survey().events(),
                    file.survey().skipped,
                    file.total().crossSectionPb(),
                    file.total().errorPb());
        }

        static Input fromJson(JsonElement element) {
            JsonObject json = element.getAsJsonObject();
            return new Input(
                    Json.get(json, "path").getAsString(),
                    Json.get(json, "events").getAsLong(),
                    Json.get(json, "eventsSkipped").getAsLong(),
                    Json.get(json, "crossSectionPb").getAsDouble(),
                    Json.get(json, "crossSectionErrorPb").getAsDouble());
        }

        JsonObject toJson() {
            JsonObject json = new JsonObject();
            json.addProperty("path", path);
            json.addProperty("events", events);
            json.addProperty("eventsSkipped", skipped);
            json.addProperty("crossSectionPb", crossSectionPb);
            json.addProperty("crossSectionErrorPb", errorPb);
            return json;
        }

        double relativeError() {
            return errorPb / crossSectionPb;
        }
    }

    public static RunFacts of(RunPlan plan, WeightChoice weights, List<String> checksums, @Nullable Booking booking) {
        return new RunFacts(
                Version.NUMBER,
                SummaryJson.lowerCase(plan.mode()),
                plan.settings().seed(),
                Bands.addSettings(plan.settings(), weights.layout(), SummaryJson.settings(plan)),
                plan.files().stream().map(Input::of).toList(),
                plan.highestJets(),
                weights.names(),
                Stream.concat(plan.notes().warnings().stream(), weights.warnings().stream())
                        .toList(),
                describeCuts(plan),
                checksums,
                booking);
    }

    /** From a shard's summary, and the part of it that {@link #addTo} wrote. */
    static RunFacts fromJson(JsonObject summary, JsonObject shard) {
        return new RunFacts(
                Json.get(summary, "version").getAsString(),
                Json.get(summary, "command").getAsString(),
                Json.get(summary, "seed").getAsLong(),
                Json.get(summary, "settings").getAsJsonObject(),
                Json.list(summary, "files", Input::fromJson),
                Json.get(shard, "highestJets").getAsInt(),
                Json.list(shard, "weightNames", JsonElement::getAsString),
                Json.list(shard, "warningsAtStart", JsonElement::getAsString),
                Json.get(shard, "generationCuts").getAsString(),
                Json.list(shard, "fileChecksums", JsonElement::getAsString),
                shard.has("histograms")
                        ? Booking.fromJson(Json.get(shard, "histograms").getAsJsonObject())
                        : null);
    }

    /** Adds what no other part of a summary holds. */
    void addTo(JsonObject shard) {
        shard.addProperty("highestJets", highestJets);
        shard.add("weightNames", Json.array(weightNames, JsonPrimitive::new));
        shard.add("warningsAtStart", Json.array(warnings, JsonPrimitive::new));
        shard.addProperty("generationCuts", cuts);
        shard.add("fileChecksums", Json.array(checksums, JsonPrimitive::new));
        if (booking != null) {
            shard.add("histograms", booking.toJson());
        }
    }

    public int passes() {
        return Json.get(settings, "passes").getAsInt();
    }

    /** Parts may each have their own number of passes. */
    int passesOver(int file) {
        int files = 0;
        for (JsonObject part : parts()) {
            files += Json.get(part, "files").getAsInt();
            if (file < files) {
                return Json.get(part, "passes").getAsInt();
            }
        }
        return passes();
    }

    /** If parts were combined: a line for each, which says what its events' weights are multiplied by in the whole. */
    public List<String> describeParts() {
        return parts().stream()
                .map(part -> String.format(
                        Locale.ROOT,
                        "  %s: the %s-jet part, with a factor of %.6g",
                        Json.get(part, "summary").getAsString(),
                        Json.get(part, "jets"),
                        Json.get(part, "share").getAsDouble()))
                .toList();
    }

    private List<JsonObject> parts() {
        return settings.has(PARTS) ? Json.list(settings, PARTS, JsonElement::getAsJsonObject) : List.of();
    }

    /** Whether the multiplicities are not in their true proportions, so that one cannot be compared with the next. */
    public boolean isLopsided() {
        return isPart() || settings.has(FileShares.WHOLE_FILES);
    }

    /** Whether the run is one multiplicity of a merging. */
    public boolean isPart() {
        return settings.has(PartChoice.KEY);
    }

    boolean corrects() {
        return settings.has("corrections");
    }

    boolean correctsAtFullColour() {
        return corrects()
                && Json.get(Json.get(settings, "corrections").getAsJsonObject(), "colour")
                        .getAsString()
                        .equals("full");
    }

    private static String describeCuts(RunPlan plan) {
        return plan.files().stream()
                .flatMap(file -> file.slices().values().stream())
                .flatMap(slice -> slice.multiplicity().systems().stream())
                .flatMap(part -> part.higherSamples().stream())
                .map(GenerationCuts::describe)
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
    }
}
