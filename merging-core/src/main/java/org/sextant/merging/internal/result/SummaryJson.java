package org.sextant.merging.internal.result;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.merging.BandResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.plan.FileShares;
import org.sextant.merging.internal.plan.PartChoice;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.result.Tally.Item;
import org.sextant.merging.internal.weight.MergingScale;

/** Writes a summary. It holds nothing that depends on the machine, the clock or the number of threads. */
public final class SummaryJson {
    /** Raised when a key changes its meaning or goes; new keys do not raise it. */
    private static final int FORMAT_VERSION = 1;

    private SummaryJson() {}

    static String of(Summary summary) {
        RunFacts facts = summary.facts;
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("version", facts.version());
        json.addProperty("command", facts.command());
        json.addProperty("seed", facts.seed());
        json.addProperty("crossSectionPb", summary.crossSectionPb());
        json.addProperty("crossSectionErrorPb", summary.crossSectionErrorPb());
        json.add("multiplicities", Json.array(summary.rows, SummaryJson::multiplicity));
        summary.subtractions().ifPresent(terms -> json.add("subtractions", SubtractionReport.toJson(terms)));
        json.add("variations", Json.array(summary.variations(), SummaryJson::variation));
        List<BandResult> bands = summary.bands();
        if (!bands.isEmpty()) {
            json.add("bands", Json.array(bands, Bands::toJson));
        }
        json.addProperty("eventsSkipped", summary.eventsSkipped());
        json.addProperty("eventsAboveMaxJets", summary.counts().eventsAboveMaxJets());
        json.addProperty("crossSectionLostToCutsPb", summary.all.sum(Item.LOST_TO_CUTS));
        json.addProperty("trialBranchings", summary.counts().trials());
        json.addProperty("trialFunctionsExceeded", summary.counts().overestimatesExceeded());
        if (facts.corrects()) {
            json.add("corrections", new CorrectionReport(summary.all).toJson());
        }
        summary.hadronTotals().ifPresent(totals -> json.add(HadronTotals.KEY, totals.toJson()));
        summary.selection().ifPresent(selection -> selection.addTo(json, summary));
        json.add("warnings", Json.array(summary.warnings(), JsonPrimitive::new));
        json.add("settings", facts.settings());
        json.add("files", Json.array(facts.files(), RunFacts.Input::toJson));
        if (summary.shard != null) {
            json.add(ShardFile.KEY, ShardFile.toJson(summary.shard, facts, summary.ledger()));
        }
        return Json.text(json);
    }

    private static JsonObject variation(VariationResult variation) {
        JsonObject json = new JsonObject();
        json.addProperty("name", variation.name());
        json.addProperty("crossSectionPb", variation.crossSectionPb());
        json.addProperty("crossSectionErrorPb", variation.crossSectionErrorPb());
        return json;
    }

    private static JsonObject multiplicity(Summary.Row row) {
        JsonObject json = new JsonObject();
        json.addProperty("jets", row.jets());
        json.addProperty("eventsRead", row.eventsRead());
        json.addProperty("eventsBelowCut", row.eventsBelowCut());
        json.addProperty("eventsVetoed", row.eventsVetoed());
        json.addProperty("eventsKept", row.eventsKept());
        json.addProperty("eventsUnordered", row.eventsUnordered());
        json.addProperty("eventsIncomplete", row.eventsIncomplete());
        json.addProperty("eventsWithZeroDensity", row.tally().count(Item.ZERO_DENSITY));
        json.addProperty("eventsWithStrandedParton", row.tally().count(Item.STRANDED));
        json.addProperty("crossSectionPb", row.crossSectionPb());
        json.addProperty("crossSectionErrorPb", row.crossSectionErrorPb());
        return json;
    }

    /** Every setting that changes a result must be here, for these tell the shards of two runs apart. */
    public static JsonObject settings(RunPlan plan) {
        RunSettings given = plan.settings();
        ShowerModel model = plan.model();
        JsonObject json = new JsonObject();
        json.addProperty("process", plan.process());
        if (plan.rules() != null) {
            MergingScale scale = plan.rules().scale();
            json.addProperty("mergingScale", scale.value());
            json.addProperty("scaleDefinition", lowerCase(scale.definition()));
            json.addProperty("dParameter", scale.d());
            Optional.of(PartChoice.unusualInMeasure(plan, scale))
                    .filter(words -> !words.isEmpty())
                    .ifPresent(words -> json.addProperty("ktMeasure", words));
            json.addProperty("maxJets", plan.highestJets());
            json.addProperty("jetFlavours", plan.jetFlavours());
            json.addProperty("trials", given.trials());
            json.addProperty("dynamicScales", plan.dynamicScales());
            json.addProperty("noShower", given.stopsAtMergingScale());
            SubtractionReport.addSettings(plan, plan.rules(), json);
        }
        if (model.densities() != null) {
            json.addProperty("pdf", model.densities().proton().name());
        }
        given.fileCombination().ifPresent(how -> json.addProperty("fileCombination", lowerCase(how)));
        json.addProperty("charmMass", model.masses().charm());
        json.addProperty("bottomMass", model.masses().bottom());
        json.addProperty("passes", given.passes());
        if (given.maxEvents() < Long.MAX_VALUE) {
            json.addProperty("maxEvents", given.maxEvents());
        }
        if (FileShares.areWhole(given)) {
            json.addProperty(FileShares.WHOLE_FILES, true);
        }
        if (given.isPart()) {
            json.add(PartChoice.KEY, PartChoice.settings(plan));
        }
        WrittenEvents.addSettings(given, json);
        json.add("murVariations", Json.array(given.murVariations(), JsonPrimitive::new));
        json.add("mergingScaleVariations", Json.array(given.mergingScaleVariations(), JsonPrimitive::new));
        JsonObject shower = new JsonObject();
        shower.addProperty("global", given.shower().isGlobal());
        shower.addProperty("helicities", given.shower().usesHelicities());
        if (given.shower().isUnordered()) {
            shower.addProperty("unordered", true);
        }
        for (ShowerParameter parameter : ShowerParameter.values()) {
            if (parameter != ShowerParameter.UNORDERED_FLOOR || given.shower().isUnordered()) {
                shower.addProperty(parameter.key(), given.shower().get(parameter));
            }
        }
        json.add("shower", shower);
        if (plan.pythia() != null) {
            json.add(HadronTotals.KEY, HadronTotals.settings(plan.pythia()));
        }
        if (plan.corrections().branchings() > 0) {
            json.add("corrections", CorrectionReport.settings(plan.corrections()));
        }
        return json;
    }

    public static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
