package org.sextant.merging.internal.plan;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.core.internal.trial.BeamDensities;
import org.sextant.merging.RunSettings;
import org.sextant.merging.Shard;
import org.sextant.merging.internal.mlm.BeamBalance;
import org.sextant.merging.internal.mlm.MadGraphRelease;
import org.sextant.merging.internal.mlm.MlmAudit;
import org.sextant.merging.internal.mlm.MlmFactor;
import org.sextant.merging.internal.survey.Faults;
import org.sextant.merging.internal.survey.SampleKind;

/** Settles how MLM's factors are taken out of each sample that has them, and checks that on the samples' events. */
final class MlmChoice {
    /** So many events are checked in all. That shows crossed scales in W + jets at over twenty standard errors. */
    private static final long CHECKED_EVENTS = 50_000;

    private static final long LEAST_OF_A_FILE = 500;

    /** Beams that differ by more standard errors than this are not alike. */
    private static final double UNLIKE = 4;

    /** A stand-in set undoes crossed scales only roughly, and leaves up to this share of the effect. */
    private static final double REMAINDER = 1.0 / 3;

    /** A stand-in set is refused if the error that it brings may be larger than this. */
    private static final double LARGEST_ERROR = 0.1;

    /** The share of events that a stand-in set may lose for lack of their flavours. */
    private static final double LARGEST_LOSS = 0.02;

    private static final String TAKEN_OUT = "their couplings and densities are taken out";

    private record Audited(PlannedFile file, MlmAudit audit) {}

    private final List<Audited> audits = new ArrayList<>();
    private final Notes notes;

    private MlmChoice(Notes notes) {
        this.notes = notes;
    }

    /**
     * Returns the same files, with its factor in each MLM sample that this job reads.
     *
     * @param densities null if no beam is a hadron
     */
    static List<PlannedFile> withFactors(
            Mode mode, List<PlannedFile> files, @Nullable BeamDensities densities, RunSettings settings, Notes notes) {
        Shard shard = settings.shard().orElse(new Shard(1, 1));
        List<PlannedFile> matched = files.stream()
                .filter(file -> file.kind() == SampleKind.MLM)
                .filter(file -> FileShares.of(shard, file.index(), files.size(), FileShares.areWhole(settings))
                        .isPresent())
                .toList();
        if (mode == Mode.SHOWER || matched.isEmpty()) {
            return files;
        } else if (!matched.stream().allMatch(file -> file.source().file().canBeReadAgain())) {
            // Only an inspection plans with a stream that it has not kept, and it weighs no event.
            notes.chose("MLM weights", TAKEN_OUT, "not checked here, as a stream is read only once");
            return files;
        }
        try {
            Map<Integer, MlmFactor> factors = new MlmChoice(notes)
                    .choose(matched, densities, Math.max(LEAST_OF_A_FILE, CHECKED_EVENTS / files.size()));
            return files.stream()
                    .map(file -> Optional.ofNullable(factors.get(file.index()))
                            .map(file::with)
                            .orElse(file))
                    .toList();
        } catch (InputException e) {
            if (mode == Mode.MERGE) {
                throw e;
            }
            notes.warn("The histories have no factor for MLM's weights, and the samples cannot be merged: "
                    + Faults.causeOf(e) + ".");
            return files;
        }
    }

    /** Returns the factors by the files' indices. The files of one release are tested together. */
    private Map<Integer, MlmFactor> choose(List<PlannedFile> files, @Nullable BeamDensities densities, long most) {
        Map<MadGraphRelease, BeamBalance> balances = new LinkedHashMap<>();
        for (PlannedFile file : files) {
            MlmAudit audit = MlmAudit.of(
                    file.source(),
                    file.header(),
                    densities,
                    Math.min(most, file.survey().events()));
            audits.add(new Audited(file, audit));
            balances.computeIfAbsent(audit.release(), release -> new BeamBalance())
                    .add(audit.balance());
        }
        String blocks =
                audits.stream().map(one -> one.audit.blocks()).distinct().collect(Collectors.joining(", "));
        notes.chose("MLM weights", TAKEN_OUT, "from " + blocks);
        Set<MadGraphRelease> crossed = new HashSet<>();
        if (densities != null) {
            checkSet(densities.proton().name());
            balances.forEach((release, balance) -> {
                if (crosses(release, balance)) {
                    crossed.add(release);
                }
            });
        }
        return audits.stream()
                .collect(Collectors.toMap(
                        one -> one.file.index(), one -> one.audit.factor(crossed.contains(one.audit.release()))));
    }

    /** The release decides, unless the events rule that out and fit the opposite, as those of a patched release do. */
    private boolean crosses(MadGraphRelease release, BeamBalance balance) {
        String name = release.name().isEmpty() ? "MadGraph of no stated release" : "MadGraph " + release.name();
        boolean expected = release.crossesScales();
        double misfit = balance.difference(expected);
        double opposite = balance.difference(!expected);
        // Where the release is unknown there is nothing to overturn, so the better fit is enough.
        boolean overturned = release.name().isEmpty()
                ? opposite < misfit
                : areUnlike(misfit, opposite) && !areUnlike(opposite, misfit);
        boolean crossed = expected != overturned;
        String treatment = crossed ? "crossed in mirrored events" : "not crossed";
        String test = balance.isTested()
                ? format(
                        "the two beams then differ by %.1f standard errors, and otherwise by %.1f",
                        balance.difference(crossed), balance.difference(!crossed))
                : "the events cannot test it";
        notes.chose("MLM beam scales", treatment, (overturned ? "from the events" : name) + "; " + test);
        if (!release.isChecked()) {
            notes.warn("The MLM samples are from " + name + ", whose weights were not checked: only those of 2.6 to 3.6"
                    + " were. The scales of its incoming densities are taken as " + treatment + "; " + test + ".");
        } else if (overturned) {
            notes.warn("The MLM samples are from " + name + ", which " + (expected ? "crosses" : "does not cross")
                    + " the scales of the incoming densities in mirrored events, but the events show the opposite."
                    + " The events are followed: " + test + ". Perhaps the release was patched.");
        }
        if (areUnlike(balance.difference(crossed), balance.difference(!crossed))) {
            notes.warn(format(
                    "With MLM's factors taken out, the two beams still differ by %.1f standard errors. Unless the cuts"
                            + " favour one beam, the weights of %s hold something that is not undone. Compare with a"
                            + " sample made with ickkw = 0.",
                    balance.difference(crossed), name));
        }
        return crossed;
    }

    /** The arguments are the beams' differences in standard errors, with one treatment and with the other. */
    private static boolean areUnlike(double difference, double otherwise) {
        return difference > UNLIKE && difference > REMAINDER * otherwise;
    }

    /** Speaks of the sample that the set fits worst. */
    private void checkSet(String set) {
        List<Audited> standIns =
                audits.stream().filter(one -> !one.audit.hasOwnSet()).toList();
        standIns.forEach(one -> refuseUnfitSet(one.file.path(), one.audit, set));
        standIns.stream()
                .max(Comparator.comparingDouble(one -> one.audit.standInError()))
                .ifPresent(worst -> notes.warn(set + " stands in for the PDF set of the MLM sample " + worst.file.path()
                        + ", so MLM's factors are rebuilt from its ratios of densities. " + describeError(worst.audit)
                        + " Use the sample's own set if you can."));
    }

    private static String describeError(MlmAudit audit) {
        return Double.isNaN(audit.misfit())
                ? "Its events have no <totfact> by which to measure the error; in W + jets and top pairs it is 1 to 3%."
                : format(
                        "It misses the events' own product of densities and couplings by %.1f%%, which can move the"
                                + " cross section of a multiplicity with jets by about %.1f%%.",
                        100 * audit.misfit(), 100 * audit.standInError());
    }

    private static void refuseUnfitSet(Path file, MlmAudit audit, String set) {
        String remedy = "Put the sample's own set on LHAPDF_DATA_PATH, or choose a closer one with --pdf.";
        if (audit.shareWithoutDensity() > LARGEST_LOSS) {
            throw new InputException(
                    file,
                    format(
                            "MLM's factors cannot be taken out with %s: it has no density for an incoming parton of"
                                    + " %.1f%% of the events",
                            set, 100 * audit.shareWithoutDensity()),
                    remedy);
        } else if (audit.standInError() > LARGEST_ERROR) {
            throw new InputException(
                    file,
                    format(
                            "MLM's factors cannot be taken out with %s: it misses the events' own product of densities"
                                    + " and couplings by %.0f%%",
                            set, 100 * audit.misfit()),
                    remedy);
        }
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
