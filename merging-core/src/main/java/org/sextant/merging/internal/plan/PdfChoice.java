package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.Sample;

/** Settles the parton densities: the user's set, else the samples' own, else the embedded one. */
final class PdfChoice {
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
