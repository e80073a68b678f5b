package org.sextant.merging.internal.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.BandResult;
import org.sextant.merging.CorrectionResult;
import org.sextant.merging.HadronisationResult;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.RunResult;
import org.sextant.merging.Shard;
import org.sextant.merging.SubtractionResult;
import org.sextant.merging.VariationResult;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.histogram.Yoda;
import org.sextant.merging.internal.result.Tally.Item;
import org.sextant.merging.internal.sums.Ledger;

/** The result of a finished run. */
public final class Summary implements RunResult {
    /** A share of the cross section. */
    private static final double NOTABLE_LOSS = 0.01;

    /** Counts over the whole run. */
    public record Counts(long eventsAboveMaxJets, long trials, long overestimatesExceeded) {}

    private record Variation(String name, double crossSectionPb, double crossSectionErrorPb)
            implements VariationResult {}

    record Row(int jets, Tally tally, double crossSectionErrorPb) implements MultiplicityResult {
        @Override
        public long eventsRead() {
            return tally.count(Item.READ);
        }

        @Override
        public long eventsBelowCut() {
            return tally.count(Item.BELOW_CUT);
        }

        @Override
        public long eventsVetoed() {
            return tally.count(Item.VETOED);
        }

        @Override
        public long eventsKept() {
            return tally.count(Item.KEPT);
        }

        @Override
        public long eventsUnordered() {
            return tally.count(Item.UNORDERED);
        }

        @Override
        public long eventsIncomplete() {
            return tally.count(Item.INCOMPLETE);
        }

        @Override
        public double crossSectionPb() {
            return tally.sum(Item.WEIGHT);
        }
    }

    final RunFacts facts;

    /** Null if these are the sums of the whole run. */
    public final @Nullable Shard shard;

    final List<Row> rows = new ArrayList<>();
    public final Tally all = new Tally();
    private final Ledger ledger;
    private final List<FileTotals> files = new ArrayList<>();
    private final @Nullable RunHistograms histograms;
    private final @Nullable SubtractionReport subtractions;
    private final Bands bands;
    private final Counts counts;
    private final double errorPb;

    /** Everything follows from the facts and the ledger, so the shards' sum gives what a single run does. */
    public Summary(RunFacts facts, Ledger ledger, @Nullable Shard shard) {
        this.facts = facts;
        this.ledger = ledger;
        this.shard = shard;
        for (int file = 0; file < facts.files().size(); file++) {
            files.add(new FileTotals(
                    ledger, file, facts.highestJets(), facts.weightNames().size()));
        }
        for (int n = 0; n <= facts.highestJets(); n++) {
            int jets = n;
            Tally tally = new Tally();
            files.forEach(file -> tally.add(file.byJets[jets]));
            if (tally.count(Item.READ) > 0) {
                rows.add(new Row(jets, tally, error(other -> other == jets)));
                all.add(tally);
            }
        }
        Booking booking = facts.booking();
        histograms = booking == null
                ? null
                : new RunHistograms(booking, ledger, facts.weightNames().size(), facts.highestJets());
        subtractions = SubtractionReport.isMade(facts.settings()) ? new SubtractionReport(facts, files) : null;
        bands = new Bands(facts);
        errorPb = error(jets -> true);
        counts = new Counts(
                count(FileTotals.Item.ABOVE_MAX_JETS),
                count(FileTotals.Item.TRIAL_BRANCHINGS),
                count(FileTotals.Item.OVERESTIMATES_EXCEEDED));
    }

    private double error(IntPredicate ofJets) {
        return Math.sqrt(sumOverFiles(i -> files.get(i).variance(ofJets, facts.passesOver(i), ownError(i))));
    }

    private double ownError(int file) {
        return facts.files().get(file).relativeError();
    }

    private double sumOverFiles(IntToDoubleFunction term) {
        return IntStream.range(0, files.size()).mapToDouble(term).sum();
    }

    private long count(FileTotals.Item item) {
        return (long) sumOverFiles(i -> files.get(i).sum(item));
    }

    public RunFacts facts() {
        return facts;
    }

    /** Empty if these are the sums of the whole run. */
    public Optional<Shard> shard() {
        return Optional.ofNullable(shard);
    }

    public Counts counts() {
        return counts;
    }

    /** All that the run's batches entered. */
    public Ledger ledger() {
        return ledger;
    }

    @Override
    public List<VariationResult> variations() {
        return IntStream.range(1, facts.weightNames().size())
                .<VariationResult>mapToObj(k -> new Variation(
                        facts.weightNames().get(k),
                        sumOverFiles(i -> files.get(i).variationPb(k)),
                        Math.sqrt(sumOverFiles(
                                i -> files.get(i).variationVariance(k, facts.passesOver(i), ownError(i))))))
                .toList();
    }

    @Override
    public List<BandResult> bands() {
        return bands.ofTotal(
                k -> k == 0 ? crossSectionPb() : sumOverFiles(i -> files.get(i).variationPb(k)),
                k -> Math.sqrt(sumOverFiles(i -> files.get(i).shiftVariance(k, bands.ofScales()))));
    }

    /** The events that were taken from the files, in all passes. */
    public long eventsTaken() {
        return all.count(Item.READ) + counts.eventsAboveMaxJets;
    }

    @Override
    public double crossSectionPb() {
        return all.sum(Item.WEIGHT);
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
        return facts.files().stream().mapToLong(RunFacts.Input::skipped).sum();
    }

    @Override
    public Optional<CorrectionResult> corrections() {
        return facts.corrects() ? Optional.of(new CorrectionReport(all)) : Optional.empty();
    }

    @Override
    public Optional<HadronisationResult> hadronisation() {
        return hadronTotals().map(HadronisationResult.class::cast);
    }

    Optional<HadronTotals> hadronTotals() {
        return Optional.of(facts.settings())
                .filter(settings -> settings.has(HadronTotals.KEY))
                .map(settings -> HadronTotals.of(ledger, settings));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(facts.warnings());
        if (counts.overestimatesExceeded > 0) {
            warnings.add("A trial function was exceeded in " + counts.overestimatesExceeded + " of " + counts.trials
                    + " trials, so the shower branches slightly too seldom there.");
        }
        if (counts.eventsAboveMaxJets > 0) {
            warnings.add(counts.eventsAboveMaxJets + " events have more jets than max-jets and are left out.");
        }
        if (all.count(Item.ZERO_DENSITY) > 0) {
            warnings.add(all.count(Item.ZERO_DENSITY)
                    + " of the vetoed events have weight zero because a parton density is zero.");
        }
        warnings.addAll(bitingCuts());
        if (Math.abs(all.sum(Item.LOST_AT_LOWEST_SCALE)) > NOTABLE_LOSS * Math.abs(crossSectionPb())) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The samples' generation cuts (%s) bite above the lowest varied merging scale: about %.3g pb is"
                            + " missing from its weight, and is no merging uncertainty. Vary less far down.",
                    facts.cuts(),
                    all.sum(Item.LOST_AT_LOWEST_SCALE)));
        }
        warnings.addAll(new CorrectionReport(all).warnings(facts.correctsAtFullColour()));
        warnOfWeights(warnings);
        selection().ifPresent(selection -> warnings.addAll(selection.warnings(this, filesNotReached())));
        hadronTotals().ifPresent(totals -> warnings.addAll(totals.warnings()));
        if (all.count(Item.KEPT) == 0) {
            warnings.add("No event was kept.");
        }
        return warnings;
    }

    @Override
    public Optional<SubtractionResult> subtractions() {
        return Optional.ofNullable(subtractions);
    }

    /** For each multiplicity above the lowest. */
    public List<CutLoss> cutLosses() {
        return IntStream.range(1, facts.isLopsided() ? 1 : rows.size())
                .mapToObj(n -> CutLoss.of(rows.get(n).jets, rows.get(n - 1).tally, addedPb(rows.get(n))))
                .toList();
    }

    /** What a multiplicity's events add, before a scheme subtracts them again. */
    private double addedPb(Row row) {
        return subtractions == null ? row.crossSectionPb() : subtractions.positivePb(row.jets);
    }

    /** Those of the warnings that say where the generation cuts remove too much. */
    public List<String> bitingCuts() {
        return cutLosses().stream()
                .filter(CutLoss::bites)
                .map(loss -> loss.warning(facts.cuts()))
                .toList();
    }

    /** Empty unless the run stops at a number of events, or unweights them. */
    public Optional<WrittenEvents> selection() {
        return WrittenEvents.isMade(facts.settings()) ? Optional.of(new WrittenEvents(ledger)) : Optional.empty();
    }

    private List<String> filesNotReached() {
        return IntStream.range(0, files.size())
                .filter(i -> files.get(i).sum(FileTotals.Item.SHARE_SQUARED) == 0)
                .mapToObj(i -> facts.files().get(i).path())
                .toList();
    }

    /** Empty unless the run was asked to fill them. */
    public Optional<RunHistograms> histograms() {
        return Optional.ofNullable(histograms);
    }

    @Override
    public Optional<String> toYoda() {
        return histograms().map(filled -> Yoda.of(filled, facts.weightNames(), this, facts.version()));
    }

    @Override
    public String toJson() {
        return SummaryJson.of(this);
    }

    private void warnOfWeights(List<String> warnings) {
        for (int i = 0; i < files.size(); i++) {
            String path = facts.files().get(i).path();
            long lacking = (long) files.get(i).sum(FileTotals.Item.LACKING_A_WEIGHT);
            long unknown = (long) files.get(i).sum(FileTotals.Item.WITH_UNKNOWN_WEIGHT);
            if (lacking > 0) {
                warnings.add(lacking + " kept events of " + path + " have no number for one of the file's named"
                        + " weights. Their nominal weight stands in for it.");
            }
            if (unknown > 0) {
                warnings.add(unknown + " kept events of " + path + " have a weight that is neither in the header nor"
                        + " in the first event. It is left out; declare it in <initrwgt> to keep it.");
            }
        }
    }
}
