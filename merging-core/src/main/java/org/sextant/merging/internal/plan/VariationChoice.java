package org.sextant.merging.internal.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.ShowerParameter;
import org.sextant.core.internal.coupling.StrongCoupling;
import org.sextant.core.internal.pdf.MemberSet;
import org.sextant.core.internal.pdf.PartonDensities;
import org.sextant.core.internal.pdf.PdfSets;
import org.sextant.core.internal.pdf.SetForEachBeam;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.Variations;
import org.sextant.merging.internal.survey.SampleKind;
import org.sextant.merging.internal.weight.Variation;
import org.sextant.merging.internal.weight.WeightLayout;

/** Loads the PDF sets that a run varies, and finds out what each file can give to its variations. */
final class VariationChoice {
    private static final int MOST_LISTED = 6;

    private final RunPlan plan;
    private final Variations wanted;
    private final List<String> warnings;
    private final PdfSets installed = PdfSets.fromEnvironment();
    private final Map<List<Integer>, Optional<BeamDensities>> ownSets = new HashMap<>();
    private final WeightLayout layout;

    /** Throws an {@link InputException} if the run cannot have these weights. Adds to the warnings. */
    VariationChoice(RunPlan plan, List<String> warnings) {
        this.plan = plan;
        this.warnings = warnings;
        wanted = plan.settings().variations();
        refuseMisuse();
        List<Variation> members = new ArrayList<>();
        for (String name : wanted.pdfSets()) {
            MemberSet set = installed.loadMembers(name, atZ -> StrongCoupling.inMsBar(atZ)::at);
            IntStream.range(0, set.size()).forEach(n -> members.add(new Variation.PdfMember(set, n)));
            plan.notes()
                    .chose(
                            "PDF weights",
                            set.central().name(),
                            set.size() == 1 ? "one member" : set.size() + " members, " + set.errorType());
        }
        if (members.stream().map(Variation::name).distinct().count() < members.size()) {
            throw new InputException(
                    "--vary pdf names a member twice, in " + String.join(" and ", wanted.pdfSets()),
                    "Name each set once.");
        }
        layout = WeightLayout.of(plan.settings()).with(members);
        if (plan.model().densities() == null && (!wanted.muf().isEmpty() || setting(ShowerParameter.MUF) != 1)) {
            warnings.add("No beam is a hadron, so the factorisation scale changes nothing.");
        }
    }

    /** The run's own weights. */
    WeightLayout layout() {
        return layout;
    }

    private void refuseMisuse() {
        if (wanted.pdfSets().isEmpty() && !wanted.reweightsPdf()) {
            return;
        }
        String option = wanted.reweightsPdf() ? "--reweight-pdf" : "--vary pdf";
        BeamDensities densities = plan.model().densities();
        if (densities == null) {
            throw new InputException(option + " needs parton densities, and no beam is a hadron", "Leave it out.");
        }
        if (!wanted.pdfSets().isEmpty() && densities.proton() instanceof SetForEachBeam) {
            throw new InputException(
                    "--vary pdf gives both beams one set, and these have a set each",
                    "Make a run with --pdf 'A + B' --reweight-pdf for each member.");
        }
        if (wanted.reweightsPdf() && plan.settings().pdf().isEmpty()) {
            throw new InputException("--reweight-pdf needs the set to reweight to", "Name it with --pdf.");
        }
    }

    /** By file, given each one's named weights. */
    List<SampleVariations> ofFiles(List<InputWeights.Declared> declared) {
        List<int[]> scales = new ArrayList<>();
        boolean[] follows = new boolean[layout.ownSize()];
        Arrays.fill(follows, true);
        for (PlannedFile file : plan.files()) {
            int[] columns = scaleColumns(file, declared.get(file.index()).meanings());
            scales.add(columns);
            for (int slot = 0; isSubtracted(file) && slot < follows.length; slot++) {
                follows[slot] &= columns[slot] >= 0;
            }
        }
        List<SampleVariations> files = new ArrayList<>();
        for (PlannedFile file : plan.files()) {
            int[] columns = scales.get(file.index());
            // One subtraction serves all NLO samples with jets, so either all of them are varied or none is.
            Arrays.setAll(columns, slot -> isSubtracted(file) && !follows[slot] ? -1 : columns[slot]);
            int[] densities = densityColumns(file, declared.get(file.index()).meanings());
            if (isNlo(file)) {
                warnIfIncomplete(file, columns, densities);
            }
            int central = SampleVariations.centralColumn(
                    file, declared.get(file.index()).meanings());
            files.add(new SampleVariations(
                    ownDensities(file), wanted.reweightsPdf(), columns, densities, central, follows));
        }
        return files;
    }

    private static boolean isNlo(PlannedFile file) {
        return file.kind().isMatched();
    }

    private boolean isSubtracted(PlannedFile file) {
        return plan.rules() != null
                && isNlo(file)
                && file.slices().values().stream().anyMatch(slice -> slice.jets() > 0);
    }

    private int[] scaleColumns(PlannedFile file, List<WeightMeaning> meanings) {
        return IntStream.range(0, layout.ownSize())
                .map(slot -> {
                    Variation.Scales scales = wholeFactors(file, slot);
                    return isNlo(file) && scales != null
                            ? SampleVariations.column(file, meanings, scales.muR(), scales.muF(), 0)
                            : -1;
                })
                .toArray();
    }

    /**
     * The factors of the nominal weight or of a scale weight, the run's own included. Null if both are one. Events that
     * were merged before hold the run's own already.
     */
    private Variation.@Nullable Scales wholeFactors(PlannedFile file, int slot) {
        Variation variation = slot == WeightLayout.NOMINAL
                ? new Variation.Scales(1, 1)
                : layout.variations().get(slot - 1);
        if (!(variation instanceof Variation.Scales scales)) {
            return null;
        }
        boolean isMerged = file.kind() == SampleKind.STOPPED;
        double muR = scales.muR() * (isMerged ? 1 : setting(ShowerParameter.MUR));
        double muF =
                plan.model().densities() == null ? 1 : scales.muF() * (isMerged ? 1 : setting(ShowerParameter.MUF));
        return muR == 1 && muF == 1 ? null : new Variation.Scales(muR, muF);
    }

    private int[] densityColumns(PlannedFile file, List<WeightMeaning> meanings) {
        return IntStream.range(0, layout.ownSize())
                .map(slot -> isNlo(file) && otherSet(file, slot) > 0
                        ? SampleVariations.column(file, meanings, 1, 1, otherSet(file, slot))
                        : -1)
                .toArray();
    }

    /** The LHAPDF id of a slot's densities: 0 if they are the file's own, and negative if they have none. */
    private int otherSet(PlannedFile file, int slot) {
        int id;
        if (slot > 0 && layout.variations().get(slot - 1) instanceof Variation.PdfMember member) {
            id = member.set().id(member.index());
        } else if (wanted.reweightsPdf()) {
            id = Objects.requireNonNull(plan.model().densities()).proton().id();
        } else {
            return 0;
        }
        return id == 0 ? -1 : id == PdfChoice.idsIn(file.header()).get(0) ? 0 : id;
    }

    private void warnIfIncomplete(PlannedFile file, int[] scales, int[] densities) {
        List<String> lacking = new ArrayList<>();
        int members = 0;
        for (int slot = 0; slot < scales.length; slot++) {
            Variation.Scales factors = wholeFactors(file, slot);
            if (factors != null && scales[slot] < 0) {
                lacking.add(factors.name());
            }
            members += otherSet(file, slot) != 0 && densities[slot] < 0 ? 1 : 0;
        }
        boolean isMerged = file.kind() == SampleKind.STOPPED;
        String what = file.path() + (isMerged ? " holds merged events" : " is an NLO sample");
        if (!lacking.isEmpty()) {
            warnings.add(WeightChoice.SCALES_INCOMPLETE + ": " + what + ", and "
                    + (isSubtracted(file) ? "not every such sample with jets has a" : "has no")
                    + " weight of its own for "
                    + String.join(", ", lacking.subList(0, Math.min(MOST_LISTED, lacking.size())))
                    + (lacking.size() > MOST_LISTED ? " and more" : "")
                    + ". Its hard process keeps its scales there. "
                    + (isMerged ? "Merge it with the same --vary." : "Generate it with scale weights."));
        }
        if (members > 0) {
            warnings.add(WeightChoice.DENSITIES_INCOMPLETE + ": " + what + ", and has no weight of its own for "
                    + members
                    + " of the weights with other densities. It is reweighted there as if it were at tree level."
                    + (isMerged ? " Merge it with the same --vary." : " Generate it with PDF weights."));
        }
    }

    /** Null if the run does not need them, or must let its own stand in. */
    private @Nullable BeamDensities ownDensities(PlannedFile file) {
        BeamDensities run = plan.model().densities();
        if (run == null || (wanted.pdfSets().isEmpty() && !wanted.reweightsPdf())) {
            return null;
        }
        return ownSets.computeIfAbsent(PdfChoice.idsIn(file.header()), ids -> find(ids, run, file))
                .orElse(null);
    }

    private Optional<BeamDensities> find(List<Integer> ids, BeamDensities run, PlannedFile file) {
        if (ids.get(0) > 0
                && ids.equals(List.of(
                        run.proton().ofBeam(0).id(), run.proton().ofBeam(1).id()))) {
            return Optional.of(run);
        }
        List<PartonDensities> found = ids.stream()
                .distinct()
                .filter(id -> id > 0)
                .flatMap(id -> findBeside(id).stream())
                .toList();
        if (found.size() == ids.stream().distinct().count()) {
            PartonDensities own = found.size() == 1 ? found.get(0) : new SetForEachBeam(found.get(0), found.get(1));
            return Optional.of(new BeamDensities(own, plan.model().beams()));
        }
        String cause = ids.get(0) > 0
                ? "its own PDF set, LHAPDF id " + ids.get(0) + ", is not installed"
                : "it names no PDF set";
        if (wanted.reweightsPdf()) {
            throw new InputException(
                    file.path(),
                    cause + ", and --reweight-pdf divides by the densities that it was made with",
                    ids.get(0) > 0
                            ? "Put that set on LHAPDF_DATA_PATH."
                            : "Name its set with --pdf, and the other with --vary pdf=SET/MEMBER.");
        }
        warnings.add("The PDF weights of " + file.path() + " divide by "
                + run.proton().name() + ", since " + cause
                + ". If it was made with another set, their relative spread holds, and their central value does not.");
        return Optional.empty();
    }

    /** On the search path, or else beside a set that the user gave by its folder. */
    private Optional<PartonDensities> findBeside(int id) {
        return installed
                .find(Integer.toString(id))
                .or(() -> PdfSets.beside(Stream.concat(plan.settings().pdf().stream(), wanted.pdfSets().stream())
                                .toList())
                        .find(Integer.toString(id)));
    }

    private double setting(ShowerParameter parameter) {
        return plan.settings().shower().get(parameter);
    }
}
