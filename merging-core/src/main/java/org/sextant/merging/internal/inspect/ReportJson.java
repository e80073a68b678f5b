package org.sextant.merging.internal.inspect;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sextant.core.internal.event.Beams;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.internal.inspect.Inspection.CrossSection;
import org.sextant.merging.internal.plan.CrossSectionChoice;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.weight.MergingRules;

/** Writes an inspection as one line of JSON. What a file does not tell is null. */
final class ReportJson {
    /** Raised when a key changes its meaning or goes; new keys do not raise it. */
    private static final int FORMAT_VERSION = 1;

    private ReportJson() {}

    static String of(InspectionReport.Entry entry) {
        Inspection file = entry.file();
        LheHeader header = file.header();
        Survey survey = file.survey();
        Beams beams = header.beams();
        Optional<CrossSection> crossSection = file.crossSection();
        double stated = CrossSectionChoice.stated(header).crossSectionPb();
        JsonObject json = new JsonObject();
        json.addProperty("formatVersion", FORMAT_VERSION);
        json.addProperty("file", file.file().toString());
        json.addProperty("format", header.provenance().format());
        json.addProperty("generator", header.provenance().generator().orElse(null));
        json.addProperty("kind", file.samples().get(0).kind().label());
        json.add("beams", pair(beams.a().id(), beams.b().id()));
        json.add("beamEnergiesGeV", pair(beams.a().energy(), beams.b().energy()));
        json.addProperty("idwtup", header.weightStrategy());
        json.addProperty("events", survey.events());
        json.addProperty("eventsSkipped", survey.skipped);
        json.addProperty("eventsWithNegativeWeight", file.contents().negativeWeights);
        json.addProperty("sumOfWeights", finite(survey.weights.getSum()));
        json.addProperty("statedCrossSectionPb", stated > 0 && file.samples().size() == 1 ? finite(stated) : null);
        json.addProperty(
                "crossSectionPb",
                crossSection
                        .map(found -> finite(found.total().crossSectionPb()))
                        .orElse(null));
        json.addProperty(
                "crossSectionErrorPb",
                crossSection.map(found -> finite(found.total().errorPb())).orElse(null));
        json.add("weightNames", strings(header.provenance().weightNames()));
        json.addProperty("worstMomentumRepairGeV", survey.groups.isEmpty() ? null : finite(survey.worstRepair.gev()));
        json.add("shower", prospect(entry.shower(), file));
        json.add("merge", prospect(entry.merge(), file));
        json.add("warnings", strings(file.warnings()));
        return json.toString();
    }

    private static JsonObject prospect(Prospect prospect, Inspection file) {
        JsonObject json = new JsonObject();
        json.addProperty("possible", prospect instanceof Prospect.Planned);
        if (prospect instanceof Prospect.Refused refused) {
            json.addProperty("reason", refused.message().replace("\n  ", ". "));
        } else if (prospect instanceof Prospect.Planned planned) {
            MergingRules rules = planned.plan().rules();
            if (rules != null) {
                JsonArray rows = new JsonArray();
                planned.eventsByJets(file).forEach((jets, events) -> {
                    JsonObject row = new JsonObject();
                    row.addProperty("jets", jets);
                    row.addProperty("events", events);
                    rows.add(row);
                });
                json.addProperty("process", planned.plan().process());
                json.add("multiplicities", rows);
                json.addProperty(
                        "scaleDefinition", rules.scale().definition().name().toLowerCase(Locale.ROOT));
                json.addProperty(
                        "mergingScale",
                        planned.needsMergingScale()
                                ? null
                                : Double.valueOf(rules.scale().value()));
            }
        }
        return json;
    }

    private static @Nullable Double finite(double value) {
        return Double.isFinite(value) ? value : null;
    }

    private static JsonArray pair(Number a, Number b) {
        JsonArray array = new JsonArray();
        array.add(a);
        array.add(b);
        return array;
    }

    private static JsonArray strings(List<String> texts) {
        JsonArray array = new JsonArray();
        texts.forEach(array::add);
        return array;
    }
}
