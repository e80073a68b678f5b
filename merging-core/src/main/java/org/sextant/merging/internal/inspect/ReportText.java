package org.sextant.merging.internal.inspect;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.survey.Survey;
import org.sextant.merging.internal.survey.Surveyor;

/** Writes inspections for people to read. */
final class ReportText {
    private static final int NAMES_SHOWN = 5;
    private static final int LONGEST_NAME = 100;

    private final Consumer<String> out;
    private boolean started;

    ReportText(Consumer<String> out) {
        this.out = out;
    }

    void file(InspectionReport.Entry entry, boolean mergesWithOthers) {
        Inspection file = entry.file();
        LheHeader header = file.header();
        Survey survey = file.survey();
        heading(file.file().toString());
        row(
                "Format",
                header.provenance().format()
                        + header.provenance()
                                .generator()
                                .map(name -> ", from " + shortened(name))
                                .orElse("")
                        + (file.samples().size() > 1 ? "; " + file.samples().size() + " files joined" : ""));
        row("Kind", file.samples().get(0).kind().description());
        row("Beams", Surveyor.describe(header.beams()));
        row(
                "Events",
                survey.events()
                        + (survey.events() > 0 ? ", of " + range(file.contents().particles) + " particles" : ""));
        weights(file);
        row(
                "Cross section",
                file.crossSection()
                        .map(found -> number(found.total().crossSectionPb()) + " +- "
                                + number(found.total().errorPb()) + " pb (" + found.source() + ")")
                        .orElse("none"));
        momenta(file);
        if (file.contents().unshowerable.count() > 0) {
            row("Not showerable", file.contents().unshowerable.count() + " of the events");
        }
        if (entry.shower() instanceof Prospect.Refused refused) {
            refusal("shower", refused);
        } else {
            row("shower", "yes");
        }
        if (entry.merge() instanceof Prospect.Refused refused) {
            refusal("merge", refused.equals(entry.shower()) ? new Prospect.Refused("for the same reason") : refused);
        } else if (entry.merge() instanceof Prospect.Planned planned) {
            row(
                    "merge",
                    (mergesWithOthers ? "yes, with the other files: " : "yes: ")
                            + planned.eventsByJets(file).entrySet().stream()
                                    .map(jets -> jets.getValue() + " events with " + jets.getKey()
                                            + (jets.getKey() == 1 ? " extra jet" : " extra jets"))
                                    .collect(Collectors.joining(", ")));
            if (!mergesWithOthers) {
                plan(planned, file.warnings());
            }
        }
        file.warnings().forEach(warning -> row("Warning", warning));
    }

    void together(Prospect prospect, List<String> alreadyWarned) {
        heading("All files together");
        if (prospect instanceof Prospect.Refused refused) {
            refusal("merge", refused);
        } else if (prospect instanceof Prospect.Planned planned) {
            row("merge", "yes");
            plan(planned, alreadyWarned);
        }
    }

    private void weights(Inspection file) {
        Survey survey = file.survey();
        Contents contents = file.contents();
        row(
                "Weights",
                "IDWTUP " + file.header().weightStrategy() + ", sum " + number(survey.weights.getSum()) + ", "
                        + contents.negativeWeights + " negative"
                        + (survey.countsTrials() ? ", " + number(survey.perTrial.trials()) + " trials" : ""));
        List<String> names = file.header().provenance().weightNames();
        if (contents.namedWeights.getSum() + contents.listedWeights.getSum() > 0) {
            row(
                    "Other weights",
                    range(contents.namedWeights) + " named and " + range(contents.listedWeights)
                            + " listed in each event");
        }
        if (!names.isEmpty()) {
            row(
                    "Weight names",
                    names.stream().limit(NAMES_SHOWN).map(ReportText::shortened).collect(Collectors.joining(", "))
                            + (names.size() > NAMES_SHOWN ? " and " + (names.size() - NAMES_SHOWN) + " more" : ""));
        }
    }

    private void momenta(Inspection file) {
        Survey.Repair repair = file.survey().worstRepair;
        if (file.contents().worstImbalance >= 0) {
            row(
                    "Momenta",
                    String.format(Locale.ROOT, "worst imbalance %.2g GeV", file.contents().worstImbalance)
                            + (repair.place() == 0
                                    ? ""
                                    : String.format(
                                            Locale.ROOT,
                                            ", worst repair %.2g GeV (event %d)",
                                            repair.gev(),
                                            repair.place())));
        }
    }

    private void plan(Prospect.Planned planned, List<String> alreadyWarned) {
        RunPlan plan = planned.plan();
        for (String choice : plan.notes().choices()) {
            if (planned.needsMergingScale() && choice.startsWith("Merging scale:")) {
                row("Merging scale", "must be given, with --merging-scale");
            } else if (!choice.matches("(?s)(Beams|Sample|Stream|Momentum repair):.*")) {
                line("  " + choice);
            }
        }
        plan.notes().warnings().stream()
                .filter(warning -> !alreadyWarned.contains(warning))
                .forEach(warning -> row("Warning", warning));
    }

    private void refusal(String command, Prospect.Refused refused) {
        List<String> lines = refused.message().lines().map(String::strip).toList();
        row(command, "no: " + lines.get(0));
        lines.stream().skip(1).forEach(more -> line(" ".repeat(20) + more));
    }

    private void heading(String text) {
        if (started) {
            out.accept("");
        }
        started = true;
        line(text);
    }

    private void row(String name, String value) {
        line(String.format("  %-17s %s", name + ":", value));
    }

    /** Text from a file must not steer the terminal. */
    private void line(String text) {
        out.accept(text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]", "?"));
    }

    private static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME) + "..." : name;
    }

    private static String range(IntSummaryStatistics values) {
        return values.getMin() + (values.getMax() > values.getMin() ? " to " + values.getMax() : "");
    }
}
