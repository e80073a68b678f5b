package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.Sample;

/** Settles the parton densities: the user's set, else the samples' own, else the embedded one. */
public final class PdfChoice {
    /** The LHAPDF ids of the sets built into MadGraph. */
    private static final Map<String, Integer> BUILT_IN =
            Map.of("nn23lo1", 247000, "nn23lo", 246800, "nn23nlo", 244800, "cteq6l1", 10042, "cteq6_m", 10000);

    private PdfChoice() {}

    static PartonDensities of(List<Sample> samples, RunSettings settings, Notes notes) {
        List<Integer> named = samples.stream()
                .map(sample -> idIn(sample.header()))
                .filter(id -> id > 0)
                .distinct()
                .toList();
        if (named.size() > 1) {
            notes.warn("The samples were made with different PDF sets, " + named + ". One set is used for all.");
        }
        PdfSets installed = PdfSets.fromEnvironment();
        if (settings.pdf().isPresent()) {
            return chosen(installed.load(settings.pdf().get()), "given", notes);
        }
        Optional<PartonDensities> merged = samples.stream()
                .flatMap(sample -> sample.header().provenance().mergingPdf().stream())
                .findFirst()
                .flatMap(installed::find);
        if (merged.isPresent()) {
            return chosen(merged.get(), "the set of the merging", notes);
        }
        Optional<PartonDensities> own = named.stream().findFirst().flatMap(id -> installed.find(id.toString()));
        if (own.isPresent()) {
            return chosen(own.get(), "the samples' set, " + named.get(0), notes);
        }
        notes.warn((named.isEmpty()
                        ? "The samples name no PDF set"
                        : "The samples' PDF set, LHAPDF id " + named.get(0) + ", is not installed")
                + ", so the embedded MSTW 2008 LO is used. Put the set on LHAPDF_DATA_PATH, or choose one with --pdf.");
        return chosen(PdfSets.embedded(), "embedded default", notes);
    }

    /**
     * The LHAPDF id that a run's output names for a beam: that of the set which the user chose, else the samples' own,
     * else 0. A stand-in for a set that is not installed is not named, since the events were not made with it.
     */
    public static int idForOutput(RunPlan plan, int side) {
        BeamDensities densities = plan.model().densities();
        if (densities == null || !plan.model().beams().side(side).isHadron()) {
            return 0;
        }
        if (plan.settings().pdf().isPresent() && densities.proton().id() > 0) {
            return densities.proton().id();
        }
        return plan.files().stream()
                .map(PlannedFile::header)
                .mapToInt(header -> side == 1 && header.pdfSetB() > 0 ? header.pdfSetB() : idIn(header))
                .filter(id -> id > 0)
                .findFirst()
                .orElse(0);
    }

    private static PartonDensities chosen(PartonDensities set, String source, Notes notes) {
        notes.chose("PDF", set.name(), source);
        return set;
    }

    private static int idIn(LheHeader header) {
        if (header.pdfSetA() > 0) {
            return header.pdfSetA();
        }
        String label = header.runCard().text("pdlabel").orElse("");
        return label.equals("lhapdf")
                ? (int) header.runCard().number("lhaid").orElse(0)
                : BUILT_IN.getOrDefault(label, 0);
    }
}
