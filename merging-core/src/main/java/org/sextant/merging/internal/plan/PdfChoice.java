package org.sextant.merging.internal.plan;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.pdf.SetForEachBeam;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.io.internal.header.LheHeader;
import org.sextant.io.internal.header.PowhegCard;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.survey.Sample;

/** Settles the parton densities: the user's set, else the samples' own, else the embedded one. */
public final class PdfChoice {
    /** The LHAPDF ids of the sets built into MadGraph. */
    private static final Map<String, Integer> BUILT_IN =
            Map.of("nn23lo1", 247000, "nn23lo", 246800, "nn23nlo", 244800, "cteq6l1", 10042, "cteq6_m", 10000);

    private static final String BETWEEN_BEAMS = " \\+ ";

    private PdfChoice() {}

    static PartonDensities of(List<Sample> samples, RunSettings settings, Notes notes) {
        List<List<Integer>> pairs = samples.stream()
                .map(sample -> idsIn(sample.header()))
                .filter(ids -> ids.get(0) > 0)
                .distinct()
                .toList();
        List<String> named = pairs.stream()
                .map(ids -> ids.stream().distinct().map(String::valueOf).collect(Collectors.joining(" + ")))
                .toList();
        if (named.size() > 1) {
            notes.warn("The samples were made with different PDF sets, " + named + ". One set is used for all.");
        }
        PdfSets installed = PdfSets.fromEnvironment();
        if (settings.pdf().isPresent()) {
            return chosen(load(installed, settings.pdf().get()), "given", notes);
        }
        Optional<PartonDensities> merged = samples.stream()
                .flatMap(sample -> sample.header().provenance().mergingPdf().stream())
                .findFirst()
                .flatMap(name -> findBoth(installed, name));
        if (merged.isPresent()) {
            return chosen(merged.get(), "the set of the merging", notes);
        }
        Optional<PartonDensities> own = pairs.stream().findFirst().flatMap(ids -> find(installed, ids, notes));
        if (own.isPresent()) {
            return chosen(own.get(), "the samples' set, " + idsOf(own.get(), pairs.get(0)), notes);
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
        if (plan.settings().pdf().isPresent() && densities.proton().ofBeam(side).id() > 0) {
            return densities.proton().ofBeam(side).id();
        }
        return plan.files().stream()
                .map(PlannedFile::header)
                .mapToInt(header -> idsIn(header).get(side))
                .filter(id -> id > 0)
                .findFirst()
                .orElse(0);
    }

    private static PartonDensities chosen(PartonDensities set, String source, Notes notes) {
        notes.chose("PDF", set.name(), source);
        return set;
    }

    /** Loads one set, or one for each beam if two are joined by a plus sign between blanks. */
    private static PartonDensities load(PdfSets installed, String name) {
        String[] both = name.split(BETWEEN_BEAMS, 2);
        return both.length == 1
                ? installed.load(name)
                : new SetForEachBeam(installed.load(both[0]), installed.load(both[1]));
    }

    private static Optional<PartonDensities> findBoth(PdfSets installed, String name) {
        return Stream.of(name.split(BETWEEN_BEAMS, 2))
                        .allMatch(one -> installed.find(one).isPresent())
                ? Optional.of(load(installed, name))
                : Optional.empty();
    }

    /** If only one of two beams' sets is installed, that one stands in for the other. */
    private static Optional<PartonDensities> find(PdfSets installed, List<Integer> ids, Notes notes) {
        Optional<PartonDensities> a = installed.find(ids.get(0).toString());
        if (ids.get(0).equals(ids.get(1))) {
            return a;
        }
        Optional<PartonDensities> b = installed.find(ids.get(1).toString());
        if (a.isPresent() && b.isPresent()) {
            return Optional.of(new SetForEachBeam(a.get(), b.get()));
        }
        int missing = a.isPresent() ? 1 : 0;
        Optional<PartonDensities> either = a.or(() -> b);
        either.ifPresent(set -> notes.warn("The beams have different PDF sets, and that of beam " + (missing + 1)
                + ", LHAPDF id " + ids.get(missing) + ", is not installed, so " + set.name()
                + " is used for both. Put the set on LHAPDF_DATA_PATH."));
        return either;
    }

    private static String idsOf(PartonDensities own, List<Integer> ids) {
        return own instanceof SetForEachBeam
                ? ids.get(0) + " + " + ids.get(1)
                : ids.get(own.id() == ids.get(1) ? 1 : 0).toString();
    }

    /** Tells whether a sample was made with these densities. */
    static boolean isOwn(PartonDensities set, Sample sample) {
        return set.ofBeam(0).id() > 0
                && idsIn(sample.header())
                        .equals(List.of(set.ofBeam(0).id(), set.ofBeam(1).id()));
    }

    /** The LHAPDF id of each beam, or 0. A beam that names none, or is no hadron, has that of the other. */
    static List<Integer> idsIn(LheHeader header) {
        int a = idIn(header, 0);
        int b = idIn(header, 1);
        return List.of(a > 0 ? a : b, b > 0 ? b : a);
    }

    private static int idIn(LheHeader header, int side) {
        if (!header.beams().side(side).isHadron()) {
            return 0;
        }
        int stated = side == 0 ? header.pdfSetA() : header.pdfSetB();
        RunCard card = header.runCard();
        String label = card.text("pdlabel" + (side + 1))
                .or(() -> card.text("pdlabel"))
                .orElse("")
                .toLowerCase(Locale.ROOT);
        int inCard = label.equals("lhapdf") ? (int) card.number("lhaid").orElse(0) : BUILT_IN.getOrDefault(label, 0);
        int inPowhegCard = (int)
                new PowhegCard(header.provenance()).number("lhans" + (side + 1)).orElse(0);
        return stated > 0 ? stated : Math.max(0, Math.max(inCard, inPowhegCard));
    }
}
