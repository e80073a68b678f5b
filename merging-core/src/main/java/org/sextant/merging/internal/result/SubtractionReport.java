package org.sextant.merging.internal.result;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sextant.merging.SubtractionResult;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.scheme.SampleRole;
import org.sextant.merging.internal.weight.HardScales;
import org.sextant.merging.internal.weight.MergingRules;
import org.sextant.merging.internal.weight.NloRules;

/** The terms of a run that subtracts, from its files' sums. */
final class SubtractionReport implements SubtractionResult {
    /** The keys among a summary's settings. */
    private static final String UNITARY = "unitary";

    private static final String NLO = "nlo";
    private static final String NLO_FILES = "files";

    private record Line(boolean isNlo, int jets, double positivePb, double negativePb, double errorPb)
            implements Term {}

    private final List<Term> terms = new ArrayList<>();
    private double events;
    private double squares;

    SubtractionReport(RunFacts facts, List<FileTotals> files) {
        List<Integer> nloFiles = facts.settings().has(NLO)
                ? Json.list(facts.settings().getAsJsonObject(NLO), NLO_FILES, JsonElement::getAsInt)
                : List.of();
        for (boolean isNlo : new boolean[] {true, false}) {
            List<Integer> ofOrder = IntStream.range(0, files.size())
                    .filter(file -> nloFiles.contains(file) == isNlo)
                    .boxed()
                    .toList();
            for (int jets = 0; jets <= facts.highestJets(); jets++) {
                addTerm(isNlo, jets, ofOrder, facts, files);
            }
        }
    }

    /** Whether a run with these settings subtracts. */
    static boolean isMade(JsonObject settings) {
        return settings.has(UNITARY) || settings.has(NLO);
    }

    /** Adds the scheme to a summary's settings, unless it is CKKW-L. */
    static void addSettings(RunPlan plan, MergingRules rules, JsonObject settings) {
        if (rules.unitary()) {
            settings.addProperty(UNITARY, true);
        }
        NloRules nlo = rules.nlo();
        if (nlo != null) {
            JsonObject json = new JsonObject();
            List<PlannedFile> files = plan.files().stream()
                    .filter(file -> file.role() == SampleRole.POWHEG)
                    .toList();
            json.add(NLO_FILES, Json.array(files, file -> new JsonPrimitive(file.index())));
            json.addProperty("maxJets", nlo.highest());
            json.addProperty("kFactor", nlo.kFactor());
            if (nlo.fixedOrder() != null) {
                HardScales scales = nlo.fixedOrder().scales();
                json.addProperty("muR", scales.muR());
                json.addProperty("muF", scales.muF());
                json.addProperty("alphaS", scales.alphaS());
            }
            settings.add(NLO, json);
        }
    }

    private void addTerm(boolean isNlo, int jets, List<Integer> indices, RunFacts facts, List<FileTotals> files) {
        long read = 0;
        double positive = 0;
        double negative = 0;
        double variance = 0;
        for (int index : indices) {
            FileTotals file = files.get(index);
            read += file.byJets[jets].count(Tally.Item.READ);
            positive += file.signs().positive(jets);
            negative += file.signs().negative(jets);
            events += file.signs().events(jets);
            squares += file.signs().squares(jets);
            variance += file.variance(
                    n -> n == jets, facts.passes(), facts.files().get(index).relativeError());
        }
        if (read > 0) {
            terms.add(new Line(isNlo, jets, positive, negative, Math.sqrt(variance)));
        }
    }

    @Override
    public List<Term> terms() {
        return List.copyOf(terms);
    }

    @Override
    public long eventsOut() {
        return (long) events;
    }

    @Override
    public double negativeShare() {
        double negative = Math.abs(sum(Term::negativePb));
        return negative == 0 ? 0 : negative / (sum(Term::positivePb) + negative);
    }

    @Override
    public double effectiveEvents() {
        return squares == 0 ? 0 : Math.pow(sum(Term::positivePb) + sum(Term::negativePb), 2) / squares;
    }

    /** What the samples with this many jets give before anything is taken away. */
    double positivePb(int jets) {
        return sum(term -> term.jets() == jets ? term.positivePb() : 0);
    }

    private double sum(ToDoubleFunction<Term> part) {
        return terms.stream().mapToDouble(part).sum();
    }

    static JsonObject toJson(SubtractionResult result) {
        JsonObject json = new JsonObject();
        json.add("terms", Json.array(result.terms(), SubtractionReport::toJson));
        json.addProperty("eventsOut", result.eventsOut());
        json.addProperty("negativeShare", result.negativeShare());
        json.addProperty("effectiveEvents", result.effectiveEvents());
        return json;
    }

    private static JsonObject toJson(Term term) {
        JsonObject json = new JsonObject();
        json.addProperty("order", term.isNlo() ? "nlo" : "tree");
        json.addProperty("jets", term.jets());
        json.addProperty("positivePb", term.positivePb());
        json.addProperty("negativePb", term.negativePb());
        json.addProperty("crossSectionPb", term.positivePb() + term.negativePb());
        json.addProperty("crossSectionErrorPb", term.errorPb());
        return json;
    }
}
