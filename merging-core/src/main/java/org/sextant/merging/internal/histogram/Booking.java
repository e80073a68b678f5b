package org.sextant.merging.internal.histogram;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.util.ArrayList;
import java.util.List;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.Multiplicity;
import org.sextant.merging.internal.weight.Variation;
import org.sextant.merging.internal.weight.WeightLayout;

/**
 * What decides a run's histograms and their bins. It is the same in all shards. The bins of the observables depend on
 * the beams alone, so runs with other settings can be laid over each other.
 *
 * @param bornJets the jets that are not extra ones: the Born's partons, and at least two with lepton beams
 * @param radius of the kT clustering with hadron beams
 * @param mergingScale in GeV; 0 if the run does not merge
 * @param crossesScale whether the run merges, and showers on below the merging scale
 * @param weightDecade the power of ten of a typical weight in pb
 * @param murVariations this many weights for other scales follow the nominal one, and then those of the other merging
 *     scales
 */
public record Booking(
        boolean hasHadron,
        double sqrtS,
        int bornJets,
        double radius,
        double mergingScale,
        boolean crossesScale,
        int weightDecade,
        int murVariations,
        int scaleVariations) {

    /** The number of jet rates. They come first among the observables. */
    public static final int RATES = 4;

    /** Raised when an observable, its bins or a row of sums changes. */
    static final int VERSION = 1;

    static final double JET_RADIUS = 0.4;
    static final double JET_PT = 30;

    private static final int PER_DECADE = 10;
    private static final int WEIGHTS_PER_DECADE = 5;
    private static final int WEIGHT_DECADES = 6;
    private static final double HIGHEST_HADRONIC_KT = 2000;
    private static final int LARGEST_STORED = 100_000;

    public static Booking of(RunPlan plan) {
        boolean hadrons = plan.model().beams().hasHadron();
        List<Multiplicity> kinds = plan.files().stream()
                .flatMap(file -> file.slices().values().stream())
                .map(slice -> slice.multiplicity())
                .toList();
        int partons = kinds.stream()
                .mapToInt(kind -> kind.systems().stream()
                        .mapToInt(part -> part.born().partons())
                        .sum())
                .min()
                .orElse(0);
        MergingRules rules = plan.rules();
        double pb = plan.files().stream()
                .mapToDouble(file -> Math.abs(file.total().crossSectionPb()))
                .sum();
        return new Booking(
                hadrons,
                plan.model().beams().sqrtS(),
                hadrons ? partons : Math.max(2, partons),
                rules != null && rules.scale().d() > 0 ? rules.scale().d() : JET_RADIUS,
                rules == null ? 0 : rules.scale().value(),
                rules != null && !plan.settings().stopsAtMergingScale(),
                pb > 0 ? (int) Math.round(StrictMath.log10(pb / (double) plan.events())) : 0,
                WeightLayout.of(plan.settings()).ofKind(Variation.Scales.class).size(),
                plan.settings().mergingScaleVariations().size());
    }

    /** Reads what {@link #toJson} wrote; anything else ends in a runtime exception. */
    public static Booking fromJson(JsonObject json) {
        if (count(json, "formatVersion") != VERSION) {
            throw new JsonParseException("its histograms have a format that this Sextant does not read");
        }
        return new Booking(
                get(json, "hadronBeams").getAsBoolean(),
                size(json, "sqrtS"),
                count(json, "bornJets"),
                size(json, "radius"),
                size(json, "mergingScale"),
                get(json, "crossesScale").getAsBoolean(),
                get(json, "weightDecade").getAsInt(),
                count(json, "murVariations"),
                count(json, "scaleVariations"));
    }

    public JsonObject toJson() {
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", VERSION);
        json.addProperty("hadronBeams", hasHadron);
        json.addProperty("sqrtS", sqrtS);
        json.addProperty("bornJets", bornJets);
        json.addProperty("radius", radius);
        json.addProperty("mergingScale", mergingScale);
        json.addProperty("crossesScale", crossesScale);
        json.addProperty("weightDecade", weightDecade);
        json.addProperty("murVariations", murVariations);
        json.addProperty("scaleVariations", scaleVariations);
        return json;
    }

    /** The nominal weight and those for other scales and merging scales. */
    public int ownWeights() {
        return 1 + murVariations + scaleVariations;
    }

    /** In the order in which {@link HistogramFiller} measures them. */
    List<Observable> observables() {
        double highest = hasHadron ? Math.min(HIGHEST_HADRONIC_KT, sqrtS / 2) : sqrtS / Math.sqrt(2);
        int last = (int) Math.round(PER_DECADE * StrictMath.log10(Math.max(10, highest)));
        Axis momentum = Axis.decades(PER_DECADE, 0, last);
        List<Observable> all = new ArrayList<>();
        for (int n = bornJets; n < bornJets + RATES; n++) {
            String title = "Jet rate, " + n + " to " + (n + 1) + " jets";
            all.add(new Observable("kt_" + n + (n + 1), title, (hasHadron ? "" : "Durham ") + "kT [GeV]", momentum));
        }
        if (hasHadron) {
            all.add(new Observable("pt_system", "pT of the boson, lepton or top system", "pT [GeV]", momentum));
            all.add(new Observable("jets", "Anti-kt jets above 30 GeV", "jets", Axis.linear(10, -0.5, 9.5)));
        } else {
            all.add(new Observable("one_minus_thrust", "Thrust", "1 - T", Axis.linear(25, 0, 0.5)));
            all.add(new Observable("c_parameter", "C parameter", "C", Axis.linear(25, 0, 1)));
        }
        return all;
    }

    /** By how many bins this histogram of the weights' sizes starts above another's. */
    public int weightBinsAbove(Booking other) {
        return WEIGHTS_PER_DECADE * (weightDecade - other.weightDecade);
    }

    Observable weightSize() {
        Axis axis = Axis.decades(
                WEIGHTS_PER_DECADE,
                WEIGHTS_PER_DECADE * (weightDecade - WEIGHT_DECADES),
                WEIGHTS_PER_DECADE * (weightDecade + WEIGHT_DECADES));
        return new Observable("weight_size", "Sizes of the weights", "|weight| [pb]", axis);
    }

    private static JsonElement get(JsonObject json, String key) {
        JsonElement value = json.get(key);
        if (value == null) {
            throw new JsonParseException("its histograms have no '" + key + "'");
        }
        return value;
    }

    private static double size(JsonObject json, String key) {
        double value = get(json, key).getAsDouble();
        if (!(value >= 0 && Double.isFinite(value))) {
            throw new JsonParseException(key + " is out of range");
        }
        return value;
    }

    private static int count(JsonObject json, String key) {
        double value = size(json, key);
        if (value > LARGEST_STORED) {
            throw new JsonParseException(key + " is out of range");
        }
        return (int) value;
    }
}
