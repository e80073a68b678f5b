package org.sextant.merging.internal.run;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.Locale;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.shower.ShowerModel;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.MergingScale;

/** Writes a summary. It holds nothing that depends on the machine, the clock or the number of threads. */
final class SummaryJson {
    /** Raised when a key changes its meaning or goes; new keys do not raise it. */
    private static final int FORMAT_VERSION = 1;

    private SummaryJson() {}

    static String of(Summary summary) {
        RunPlan plan = summary.plan;
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("version", Version.NUMBER);
        json.addProperty("command", lowerCase(plan.mode()));
        json.addProperty("seed", plan.settings().seed());
        json.addProperty("crossSectionPb", summary.crossSectionPb());
        json.addProperty("crossSectionErrorPb", summary.crossSectionErrorPb());
        JsonArray rows = new JsonArray();
        summary.rows.forEach(row -> rows.add(multiplicity(row)));
        json.add("multiplicities", rows);
        json.addProperty("eventsSkipped", summary.eventsSkipped());
        json.addProperty("eventsAboveMaxJets", summary.counts().eventsAboveMaxJets());
        json.addProperty("crossSectionLostToCutsPb", summary.all.lostToCuts);
        json.addProperty("trialBranchings", summary.counts().trials());
        json.addProperty("trialFunctionsExceeded", summary.counts().overestimatesExceeded());
        if (plan.corrections().branchings() > 0) {
            json.add("corrections", new CorrectionReport(summary.all).toJson());
        }
        JsonArray warnings = new JsonArray();
        summary.warnings().forEach(warnings::add);
        json.add("warnings", warnings);
        json.add("settings", settings(plan));
        JsonArray files = new JsonArray();
        plan.files().forEach(file -> files.add(file(file)));
        json.add("files", files);
        return new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(json) + "\n";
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
        json.addProperty("eventsWithZeroDensity", row.tally().zeroDensity);
        json.addProperty("eventsWithStrandedParton", row.tally().stranded);
        json.addProperty("crossSectionPb", row.crossSectionPb());
        json.addProperty("crossSectionErrorPb", row.crossSectionErrorPb());
        return json;
    }

    private static JsonObject settings(RunPlan plan) {
        RunSettings given = plan.settings();
        ShowerModel model = plan.model();
        JsonObject json = new JsonObject();
        json.addProperty("process", plan.process());
        if (plan.rules() != null) {
            MergingScale scale = plan.rules().scale();
            json.addProperty("mergingScale", scale.value());
            json.addProperty("scaleDefinition", lowerCase(scale.definition()));
            json.addProperty("dParameter", scale.d());
            json.addProperty("maxJets", plan.highestJets());
            json.addProperty("jetFlavours", plan.jetFlavours());
            json.addProperty("trials", given.trials());
            json.addProperty("dynamicScales", plan.dynamicScales());
        }
        if (model.densities() != null) {
            json.addProperty("pdf", model.densities().proton().name());
        }
        json.addProperty("charmMass", model.masses().charm());
        json.addProperty("bottomMass", model.masses().bottom());
        json.addProperty("passes", given.passes());
        if (given.maxEvents() < Long.MAX_VALUE) {
            json.addProperty("maxEvents", given.maxEvents());
        }
        JsonObject shower = new JsonObject();
        shower.addProperty("global", given.shower().isGlobal());
        shower.addProperty("helicities", given.shower().usesHelicities());
        for (ShowerParameter parameter : ShowerParameter.values()) {
            shower.addProperty(parameter.key(), given.shower().get(parameter));
        }
        json.add("shower", shower);
        if (plan.corrections().branchings() > 0) {
            json.add("corrections", CorrectionReport.settings(plan.corrections()));
        }
        return json;
    }

    private static JsonObject file(PlannedFile file) {
        JsonObject json = new JsonObject();
        json.addProperty("path", file.path().toString());
        json.addProperty("events", file.survey().events());
        json.addProperty("eventsSkipped", file.survey().skipped);
        json.addProperty("crossSectionPb", file.total().crossSectionPb());
        json.addProperty("crossSectionErrorPb", file.total().errorPb());
        return json;
    }

    private static String lowerCase(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT);
    }
}
