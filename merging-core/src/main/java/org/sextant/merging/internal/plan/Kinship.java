package org.sextant.merging.internal.plan;

import static org.sextant.merging.internal.plan.Notes.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.io.internal.header.RunCard;
import org.sextant.merging.internal.card.CardSettings;
import org.sextant.merging.internal.cuts.CutQuantity;
import org.sextant.merging.internal.cuts.CutRange;
import org.sextant.merging.internal.process.Signature;
import org.sextant.merging.internal.survey.EventTraits;
import org.sextant.merging.internal.survey.EventTraits.Slicing;

/**
 * Decides whether two samples that have events of one process and multiplicity add or average. The evidence is taken
 * in order of its strength: the run cards' cuts, the process lines, the events' flavours and ranges, and the cross
 * sections.
 */
final class Kinship {
    /** What is done with two samples. */
    enum Verdict {
        ADD,
        AVERAGE,
        /** They are averaged, though their cross sections differ. */
        AVERAGE_UNLIKE,
        /** The evidence does not decide. */
        OPEN
    }

    /** A verdict, with its reason in words that read on from "because". */
    record Finding(Verdict verdict, String reason) {}

    /** The chance below which events that lie apart are evidence, if their files differ in another way too. */
    private static final double UNLIKELY = 1e-2;

    /** If nothing else differs, a chance below this leaves the case open. A run may compare thousands of files. */
    private static final double SUSPICIOUS = 1e-5;

    private static final double IMPOSSIBLE = 1e-9;

    /** Ranges that are nearer than this share, or this many GeV, differ by rounding alone. */
    private static final double ROUNDING = 1e-2;

    /** Two slices are not further apart than this many times the width of the wider one. */
    private static final double WIDEST_GAP = 10;

    /** Short runs of one generation, as those of a gridpack, can differ by this share whatever errors they state. */
    private static final double POOR_INTEGRATION = 0.2;

    private final Candidate one;
    private final Candidate other;
    private final boolean merges;
    private final Map<Signature, Finding> byCuts = new HashMap<>();

    /** The kinds of event that both have, and that no cut keeps apart. */
    private final List<Signature> shared = new ArrayList<>();

    private @Nullable Finding ofShared;

    /** A merging makes up for different cuts in its own measure, so that those do not tell its samples apart. */
    Kinship(Candidate one, Candidate other, boolean merges) {
        this.one = one;
        this.other = other;
        this.merges = merges;
        for (Signature signature : one.signatures()) {
            if (other.signatures().contains(signature)) {
                cutApart(signature).ifPresentOrElse(found -> byCuts.put(signature, found), () -> shared.add(signature));
            }
        }
    }

    /** Returns the verdict on one kind of event, which one of the samples may lack by chance. */
    Finding about(Signature signature) {
        Finding cut = byCuts.get(signature);
        if (cut != null) {
            return cut;
        }
        if (shared.isEmpty()) {
            return new Finding(Verdict.ADD, "they have no kind of event in common");
        }
        if (ofShared == null) {
            ofShared = weighEvidence();
        }
        return ofShared;
    }

    /** Tells whether the samples agree on the cross section of the events that both may have. */
    boolean haveEqualCrossSections() {
        return !shared.isEmpty() && !one.crossSectionOf(shared).differsFrom(other.crossSectionOf(shared));
    }

    private Optional<Finding> cutApart(Signature signature) {
        Map<CutQuantity, CutRange> others = SampleCuts.actingOn(other.cuts(), other.sample(), signature);
        return SampleCuts.actingOn(one.cuts(), one.sample(), signature).entrySet().stream()
                .filter(cut -> cut.getValue().isApartFrom(others.getOrDefault(cut.getKey(), CutRange.ALL)))
                .map(cut -> new Finding(
                        Verdict.ADD,
                        "the run cards have separate ranges of " + cut.getKey().name()))
                .findFirst();
    }

    private Finding weighEvidence() {
        if (one.lines().isOtherTermThan(other.lines())) {
            return new Finding(Verdict.ADD, "the process lines have different polarisations or coupling orders");
        }
        return byFlavours().or(this::byRanges).orElseGet(this::byCrossSections);
    }

    private Optional<Finding> byFlavours() {
        double chance = 1;
        boolean apart = true;
        boolean unlike = false;
        for (Signature signature : shared) {
            EventTraits a = one.traits(signature);
            EventTraits b = other.traits(signature);
            apart &= a.eventsWithFlavoursNotIn(b) == a.weights().events();
            unlike |= hasFurtherFlavours(a, b) || hasFurtherFlavours(b, a);
            chance *= Math.min(
                    Math.pow(a.chanceOfNewFlavours(), (double) b.weights().events()),
                    Math.pow(b.chanceOfNewFlavours(), (double) a.weights().events()));
        }
        if (apart) {
            return ifSignificant(linesDiffer() ? chance * UNLIKELY : chance, "the events have different flavours");
        }
        return unlike
                ? Optional.of(new Finding(Verdict.OPEN, "they have some flavours in common, but not all"))
                : Optional.empty();
    }

    /** Whether far more of a's events have flavours that b lacks than chance explains. */
    private static boolean hasFurtherFlavours(EventTraits a, EventTraits b) {
        double expected =
                (0.1 + 3 * b.chanceOfNewFlavours()) * (double) a.weights().events();
        return (double) a.eventsWithFlavoursNotIn(b) > expected + 5 * Math.sqrt(expected);
    }

    private Optional<Finding> byRanges() {
        return Stream.of(Slicing.values())
                .flatMap(slicing -> byRange(slicing).stream())
                .min(Comparator.comparing(finding -> finding.verdict() == Verdict.ADD));
    }

    /** If n and m events are drawn alike, the chance that the first all lie below the others is 1 / C(n + m, n). */
    private Optional<Finding> byRange(Slicing slicing) {
        double chance = 2.0 * Slicing.values().length;
        boolean areSlices = false;
        for (Signature signature : shared) {
            DoubleSummaryStatistics a = one.traits(signature).range(slicing);
            DoubleSummaryStatistics b = other.traits(signature).range(slicing);
            double width = Math.max(a.getMax() - a.getMin(), b.getMax() - b.getMin());
            double gap = Math.max(a.getMin() - b.getMax(), b.getMin() - a.getMax());
            if (width + gap < ROUNDING * Math.max(1, 1e-2 * a.getMax()) && width < ROUNDING) {
                continue; // the same constant in both, such as the pT of a Born
            }
            if (gap < 0) {
                return Optional.empty();
            }
            areSlices |= gap <= WIDEST_GAP * width;
            for (long k = 1; k <= Math.min(a.getCount(), b.getCount()) && chance > 0; k++) {
                chance *= (double) k / (double) (k + Math.max(a.getCount(), b.getCount()));
            }
        }
        boolean sliced = areSlices;
        return ifSignificant(chance, "the events have separate ranges of " + slicing.description())
                .map(found -> sliced
                        ? found
                        : new Finding(Verdict.OPEN, slicing.description() + " has another value in each"));
    }

    /** Events that lie apart, in files that state the very same cross section, may be one run that was sorted. */
    private Optional<Finding> ifSignificant(double chance, String reason) {
        boolean differOtherwise = linesDiffer() || !haveEqualCrossSections();
        if (chance > (differOtherwise ? UNLIKELY : SUSPICIOUS)) {
            return Optional.empty();
        }
        boolean mayBeOneRun = chance > IMPOSSIBLE
                || one.total().crossSectionPb() == other.total().crossSectionPb();
        return Optional.of(
                differOtherwise || !mayBeOneRun
                        ? new Finding(Verdict.ADD, reason)
                        : new Finding(Verdict.OPEN, reason + ", but nothing else tells the files apart"));
    }

    private Finding byCrossSections() {
        String lines = "their process lines differ, '" + one.lines().first() + "' and '"
                + other.lines().first() + "'";
        if (linesDiffer() && (one.lines().isOneTerm() || other.lines().isOneTerm())) {
            return new Finding(Verdict.OPEN, lines);
        }
        if (haveEqualCrossSections()) {
            return new Finding(Verdict.AVERAGE, "they are independent runs with the same cross section");
        }
        String totals = "their cross sections differ: "
                + number(one.crossSectionOf(shared).crossSectionPb()) + " and "
                + number(other.crossSectionOf(shared).crossSectionPb()) + " pb";
        List<String> unlike = unlikeSettings();
        if (!unlike.isEmpty()) {
            return new Finding(
                    Verdict.OPEN,
                    "their run cards overlap and differ in " + String.join(", ", unlike) + ", and " + totals);
        }
        if (linesDiffer()) {
            return new Finding(Verdict.OPEN, lines + ", and " + totals);
        }
        RunCard a = one.sample().header().runCard();
        RunCard b = other.sample().header().runCard();
        if (!a.isEmpty() && !b.isEmpty()) {
            if (merges
                    && Stream.of("ktdurham", "dparameter", "ptlund", "xqcut")
                            .anyMatch(key -> !a.number(key).equals(b.number(key)))) {
                return new Finding(Verdict.AVERAGE, "they differ only in cuts below the merging scale");
            }
            if (CardSettings.differInScales(a, b)) {
                return new Finding(
                        Verdict.AVERAGE_UNLIKE, "they differ only in their scales or densities, though " + totals);
            }
            if (haveOneModel()
                    && Math.abs(one.crossSectionOf(shared).crossSectionPb()
                                            / other.crossSectionOf(shared).crossSectionPb()
                                    - 1)
                            < POOR_INTEGRATION) {
                return new Finding(Verdict.AVERAGE_UNLIKE, "their cards are alike, though " + totals);
            }
        }
        return new Finding(Verdict.OPEN, "their events overlap, but " + totals);
    }

    private boolean haveOneModel() {
        return one.sample()
                .header()
                .parameterCard()
                .equals(other.sample().header().parameterCard());
    }

    private List<String> unlikeSettings() {
        RunCard a = one.sample().header().runCard();
        RunCard b = other.sample().header().runCard();
        if (a.isEmpty() || b.isEmpty()) {
            return List.of();
        }
        Set<String> unlike = new LinkedHashSet<>(CardSettings.unlikeInBorn(a, b));
        for (Signature signature : shared) {
            Map<CutQuantity, CutRange> own = SampleCuts.actingOn(one.cuts(), one.sample(), signature);
            Map<CutQuantity, CutRange> others = SampleCuts.actingOn(other.cuts(), other.sample(), signature);
            Stream.concat(own.keySet().stream(), others.keySet().stream())
                    .filter(quantity -> !Objects.equals(own.get(quantity), others.get(quantity)))
                    .forEach(quantity -> unlike.add(quantity.name()));
        }
        return List.copyOf(unlike);
    }

    private boolean linesDiffer() {
        return !one.lines().isEmpty()
                && !other.lines().isEmpty()
                && !one.lines().sharesALineWith(other.lines());
    }
}
