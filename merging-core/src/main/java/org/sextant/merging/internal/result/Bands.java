package org.sextant.merging.internal.result;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.pdf.MemberSet;
import org.sextant.merging.BandResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Variations;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.weight.Variation;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * Turns the values under a run's weights into uncertainty bands. It knows the weights from the run's settings alone, so
 * combined shards give the bands of a single run. Sources are taken as independent, and add in quadrature.
 */
public final class Bands {
    public static final String SCALES = "scales";
    public static final String PDF = "pdf";
    public static final String MERGING_SCALE = "merging-scale";
    public static final String TOTAL = "total";

    private static final String SCALE_POINTS = "scaleVariations";
    private static final String PDF_SETS = "pdfVariations";

    /** How far a band reaches below and above a value. Neither is negative. */
    public record Reach(double down, double up) {
        public static final Reach NONE = new Reach(0, 0);

        public Reach plus(Reach other) {
            return new Reach(Math.hypot(down, other.down), Math.hypot(up, other.up));
        }
    }

    /** One source, with the weights from a slot on. */
    public static final class Source {
        public final String name;
        public final int first;
        public final int count;
        private final String method;
        private final boolean isComplete;
        private final @Nullable PdfError rule;

        private Source(String name, int first, int count, String method, boolean isComplete, @Nullable PdfError rule) {
            this.name = name;
            this.first = first;
            this.count = count;
            this.method = method;
            this.isComplete = isComplete;
            this.rule = rule;
        }

        /**
         * The band around the nominal value, given the values by slot. A set's central member need not give the nominal
         * value, so its uncertainty is carried over as a share.
         */
        public Reach of(IntToDoubleFunction value) {
            double nominal = value.applyAsDouble(0);
            double[] values =
                    IntStream.range(first, first + count).mapToDouble(value).toArray();
            if (rule == null) {
                return new Reach(
                        nominal - DoubleStream.of(values).reduce(nominal, Math::min),
                        DoubleStream.of(values).reduce(nominal, Math::max) - nominal);
            }
            Reach own = rule.of(values);
            double scale = values[0] == 0 ? 0 : Math.abs(nominal / values[0]);
            return new Reach(scale * own.down, scale * own.up);
        }
    }

    private record Band(String source, String method, double downPb, double upPb, double noisePb, boolean isComplete)
            implements BandResult {}

    private final List<Source> sources = new ArrayList<>();
    private final int ofScales;
    private final int ownWeights;

    public Bands(RunFacts facts) {
        JsonObject settings = facts.settings();
        int scales = list(settings, settings.has(SCALE_POINTS) ? SCALE_POINTS : "murVariations")
                .size();
        int mergingScales = list(settings, "mergingScaleVariations").size();
        ofScales = scales + mergingScales;
        if (scales > 0) {
            sources.add(new Source(
                    SCALES, 1, scales, envelope(scales), !warns(facts, WeightChoice.SCALES_INCOMPLETE), null));
        }
        int slot = 1 + ofScales;
        for (JsonElement element : list(settings, PDF_SETS)) {
            JsonObject set = element.getAsJsonObject();
            int members = Json.get(set, "members").getAsInt();
            PdfError rule = new PdfError(
                    Json.get(set, "errorType").getAsString(),
                    Json.get(set, "deviations").getAsDouble());
            if (members > 1) {
                String method = Json.get(set, "set").getAsString() + ", " + rule.describe();
                sources.add(new Source(
                        PDF,
                        slot,
                        members,
                        method,
                        rule.isWhole(members) && !warns(facts, WeightChoice.DENSITIES_INCOMPLETE),
                        rule));
            }
            slot += Math.max(0, members);
        }
        if (mergingScales > 0) {
            sources.add(new Source(MERGING_SCALE, 1 + scales, mergingScales, envelope(mergingScales), true, null));
        }
        ownWeights = slot;
        if (slot < 1 || slot > facts.weightNames().size()) {
            throw new IllegalArgumentException("its settings name more variations than it has weights");
        }
    }

    /** Adds what the older keys do not say of the variations, and returns the settings. */
    static JsonObject addSettings(RunSettings given, WeightLayout layout, JsonObject settings) {
        Variations variations = given.variations();
        if (variations.hasSevenPoints() || !variations.muf().isEmpty()) {
            settings.add(
                    SCALE_POINTS,
                    Json.array(layout.ofKind(Variation.Scales.class), point -> new JsonPrimitive(point.name())));
        }
        List<MemberSet> sets = layout.ofKind(Variation.PdfMember.class).stream()
                .map(Variation.PdfMember::set)
                .distinct()
                .toList();
        if (!sets.isEmpty()) {
            settings.add(PDF_SETS, Json.array(sets, Bands::describe));
        }
        if (variations.reweightsPdf()) {
            settings.addProperty("reweightPdf", true);
        }
        variations.keptWeights().ifPresent(pattern -> settings.addProperty("keepWeights", pattern));
        if (variations.renamesWeights()) {
            settings.addProperty("renameWeights", true);
        }
        return settings;
    }

    private static JsonObject describe(MemberSet set) {
        JsonObject json = new JsonObject();
        json.addProperty("set", set.central().name());
        json.addProperty("members", set.size());
        json.addProperty("errorType", set.errorType());
        json.addProperty("deviations", set.deviations());
        return json;
    }

    /** The sources that enter the total. Several PDF sets estimate the same uncertainty, so only the first does. */
    public List<Source> inTotal() {
        Set<String> seen = new HashSet<>();
        return sources.stream().filter(source -> seen.add(source.name)).toList();
    }

    /** The number of weights for other scales and merging scales. */
    int ofScales() {
        return ofScales;
    }

    /** The number of weights that are not the input's, the nominal one included. */
    public int ownWeights() {
        return ownWeights;
    }

    /**
     * The bands of the cross section.
     *
     * @param pb by slot
     * @param noise by slot, for other scales and merging scales: the error of the difference from the nominal value
     */
    List<BandResult> ofTotal(IntToDoubleFunction pb, IntToDoubleFunction noise) {
        List<BandResult> bands = new ArrayList<>();
        Reach total = Reach.NONE;
        double weightedNoise = 0;
        for (Source source : sources) {
            Reach reach = source.of(pb);
            double edgeNoise = source.rule == null ? noiseOfEdges(source, pb, noise) : 0;
            bands.add(new Band(source.name, source.method, reach.down, reach.up, edgeNoise, source.isComplete));
            if (inTotal().contains(source)) {
                total = total.plus(reach);
                weightedNoise = Math.hypot(weightedNoise, edgeNoise * Math.hypot(reach.down, reach.up));
            }
        }
        if (!bands.isEmpty()) {
            double size = Math.hypot(total.down, total.up);
            boolean isComplete = inTotal().stream().allMatch(source -> source.isComplete);
            bands.add(new Band(
                    TOTAL, "in quadrature", total.down, total.up, size > 0 ? weightedNoise / size : 0, isComplete));
        }
        return bands;
    }

    private static double noiseOfEdges(Source source, IntToDoubleFunction pb, IntToDoubleFunction noise) {
        List<Integer> rising = IntStream.range(source.first, source.first + source.count)
                .boxed()
                .sorted(Comparator.comparingDouble(pb::applyAsDouble))
                .toList();
        return Math.max(noise.applyAsDouble(rising.get(0)), noise.applyAsDouble(rising.get(rising.size() - 1)));
    }

    static JsonObject toJson(BandResult band) {
        JsonObject json = new JsonObject();
        json.addProperty("source", band.source());
        json.addProperty("method", band.method());
        json.addProperty("downPb", band.downPb());
        json.addProperty("upPb", band.upPb());
        json.addProperty("noisePb", band.noisePb());
        json.addProperty("complete", band.isComplete());
        return json;
    }

    private static String envelope(int variations) {
        return "envelope of " + (variations + 1) + " points";
    }

    private static boolean warns(RunFacts facts, String start) {
        return facts.warnings().stream().anyMatch(warning -> warning.startsWith(start));
    }

    private static JsonArray list(JsonObject settings, String key) {
        return settings.has(key) ? settings.getAsJsonArray(key) : new JsonArray();
    }
}
