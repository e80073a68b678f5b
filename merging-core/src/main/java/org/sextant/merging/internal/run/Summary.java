package org.sextant.merging.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.sextant.merging.CorrectionResult;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.weight.GenerationCuts;

/** The result of a finished run. */
public final class Summary implements RunResult {
    /** The generation cuts bite if they remove more than this share of a multiplicity. */
    private static final double BITE = 0.01;

    /** Counts over the whole run. */
    public record Counts(long eventsAboveMaxJets, long trials, long overestimatesExceeded) {}

    record Row(int jets, Tally tally, double crossSectionErrorPb) implements MultiplicityResult {
        @Override
        public long eventsRead() {
            return tally.read;
        }

        @Override
        public long eventsBelowCut() {
            return tally.belowCut;
        }

        @Override
        public long eventsVetoed() {
            return tally.vetoed;
        }

        @Override
        public long eventsKept() {
            return tally.kept;
        }

        @Override
        public long eventsUnordered() {
            return tally.unordered;
        }

        @Override
        public long eventsIncomplete() {
            return tally.incomplete;
        }

        @Override
        public double crossSectionPb() {
            return tally.sum;
        }
    }

    final RunPlan plan;
    final List<Row> rows = new ArrayList<>();
    final Tally all = new Tally();
    private final Counts counts;
    private final double errorPb;

    Summary(RunPlan plan, List<FileTotals> files, Counts counts) {
        this.plan = plan;
        this.counts = counts;
        for (int n = 0; n <= plan.highestJets(); n++) {
            int jets = n;
            Tally tally = new Tally();
            files.forEach(file -> tally.add(file.byJets[jets]));
            if (tally.read > 0) {
                rows.add(new Row(jets, tally, error(files, other -> other == jets)));
                all.add(tally);
            }
        }
        errorPb = error(files, jets -> true);
    }

    private static double error(List<FileTotals> files, IntPredicate ofJets) {
        return Math.sqrt(
                files.stream().mapToDouble(file -> file.variance(ofJets)).sum());
    }

    public Counts counts() {
        return counts;
    }

    @Override
    public double crossSectionPb() {
        return all.sum;
    }

    @Override
    public double crossSectionErrorPb() {
        return errorPb;
    }

    @Override
    public List<MultiplicityResult> multiplicities() {
        return List.copyOf(rows);
    }

    @Override
    public long eventsSkipped() {
        return plan.files().stream().mapToLong(file -> file.survey().skipped).sum();
    }

    @Override
    public Optional<CorrectionResult> corrections() {
        return plan.corrections().branchings() > 0 ? Optional.of(new CorrectionReport(all)) : Optional.empty();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(plan.notes().warnings());
        if (counts.overestimatesExceeded > 0) {
            warnings.add("A trial function was exceeded in " + counts.overestimatesExceeded + " of " + counts.trials
                    + " trials, so the shower branches slightly too seldom there.");
        }
        if (counts.eventsAboveMaxJets > 0) {
            warnings.add(counts.eventsAboveMaxJets + " events have more jets than max-jets and are left out.");
        }
        if (all.zeroDensity > 0) {
            warnings.add(all.zeroDensity + " of the vetoed events have weight zero because a parton density is zero.");
        }
        for (int n = 1; n < rows.size(); n++) {
            double lost = rows.get(n - 1).tally.lostToCuts;
            double share = lost / (lost + rows.get(n).tally.sum);
            if (share > BITE) {
                warnings.add(String.format(
                        Locale.ROOT,
                        "The samples' generation cuts (%s) bite above the merging scale: about %.3g pb, or %.1f%% of"
                                + " the %d-jet cross section, is missing. Raise the merging scale, or loosen the cuts.",
                        describeCuts(),
                        lost,
                        100 * share,
                        rows.get(n).jets));
            }
        }
        warnings.addAll(new CorrectionReport(all).warnings(plan.corrections().colour()));
        if (all.kept == 0) {
            warnings.add("No event was kept.");
        }
        return warnings;
    }

    @Override
    public String toJson() {
        return SummaryJson.of(this);
    }

    private String describeCuts() {
        return plan.files().stream()
                .flatMap(file -> file.slices().values().stream())
                .flatMap(slice -> slice.multiplicity().systems().stream())
                .flatMap(part -> part.higherSamples().stream())
                .map(GenerationCuts::describe)
                .distinct()
                .sorted()
                .collect(Collectors.joining("; "));
    }
}
