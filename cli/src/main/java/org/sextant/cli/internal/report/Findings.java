package org.sextant.cli.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sextant.cli.internal.report.Finding.Status;
import org.sextant.merging.internal.histogram.RunHistograms;
import org.sextant.merging.internal.result.CutLoss;
import org.sextant.merging.internal.result.Summary;

/** Checks a run for a step at the merging scale, generation cuts that bite, and a few huge weights. */
final class Findings {
    /** A smaller loss is well within the scale uncertainty of any leading-order rate. */
    private static final double DEEP_BITE = 0.05;

    private final Summary summary;
    private final RunHistograms histograms;
    private final List<Finding> found = new ArrayList<>();

    private Findings(Summary summary, RunHistograms histograms) {
        this.summary = summary;
        this.histograms = histograms;
    }

    /** The problems come first. */
    static List<Finding> of(Summary summary, RunHistograms histograms) {
        Findings findings = new Findings(summary, histograms);
        if (histograms.counter(0).totalEntries() == 0) {
            findings.add(Status.PROBLEM, "No event has a weight", "Check the merging scale against the samples.");
            return findings.found;
        }
        if (summary.facts().isLopsided()) {
            findings.add(
                    Status.UNKNOWN,
                    "This is not the whole run",
                    "It lacks some samples, so the merging is not checked. 'sextant combine --report' checks it.");
        } else if (histograms.booking().mergingScale() > 0 && summary.facts().highestJets() > 0) {
            findings.checkSteps();
            findings.checkCuts();
        }
        StepAdvice.of(summary).ifPresent(advice -> findings.add(Status.CAUTION, "The merging scale matters", advice));
        findings.checkWeights();
        findings.found.sort(Comparator.comparing(Finding::status));
        return findings.found;
    }

    private void checkSteps() {
        String title = "Smoothness at the merging scale";
        if (!histograms.booking().crossesScale()) {
            add(Status.UNKNOWN, title, "The events stop at the merging scale.");
            return;
        }
        List<Step> steps = histograms.nearScale().stream()
                .map(near -> Step.of(near.ordered(), summary.facts().passes()))
                .toList();
        for (int jet = 0; jet < steps.size(); jet++) {
            if (steps.get(jet).isTooLarge()) {
                addStep(jet, steps.get(jet));
            }
        }
        if (steps.stream().anyMatch(Step::isTooLarge)) {
            return;
        }
        found.add(withoutAStep(steps));
    }

    /** The finding if no jet's step is too large. It is fine only as far as the events could have shown one. */
    static Finding withoutAStep(List<Step> steps) {
        StringBuilder text = new StringBuilder();
        for (int jet = 0; jet < steps.size(); jet++) {
            Step step = steps.get(jet);
            String which = Text.ordinal(jet);
            if (step.isConclusive()) {
                text.append(Text.format(
                        "In the rate of the %s extra jet, a jump by more than a factor of %.1f would have been"
                                + " flagged. ",
                        which, step.leastFlagged()));
            } else if (step.isKnown()) {
                text.append(Text.format(
                        "The %s extra jet is inconclusive: the smallest jump that these events could have shown is a"
                                + " factor of %.1f. ",
                        which, step.leastFlagged()));
            } else {
                text.append("The " + which + " extra jet is inconclusive: too few events lie near the merging scale,"
                        + " or the rate falls too fast there, to show a jump of any size. ");
            }
        }
        if (steps.stream().noneMatch(Step::isConclusive)) {
            return new Finding(
                    Status.UNKNOWN,
                    "Smoothness at the merging scale: inconclusive",
                    text + "Merge more events to tell.");
        }
        String where = steps.stream().allMatch(Step::isConclusive) ? "" : ", in the jets that could be checked";
        return new Finding(
                Status.FINE,
                "No undue step at the merging scale" + where,
                text.toString().strip());
    }

    private void addStep(int jet, Step step) {
        add(
                Status.PROBLEM,
                "A step at the merging scale",
                Text.format(
                        "The rate of the %s extra jet %s by a factor of %.1f at %s GeV (%s), which is more than the"
                                + " difference between matrix element and shower explains. Check that the %d-jet and"
                                + " %d-jet samples have the right cross sections, and the same process, cuts and"
                                + " couplings. If so, %s.",
                        Text.ordinal(jet),
                        step.log() > 0 ? "jumps up" : "drops",
                        Math.exp(Math.abs(step.log())),
                        Text.plain(histograms.booking().mergingScale()),
                        step.describe(),
                        jet,
                        jet + 1,
                        StepAdvice.hasOptions(summary)
                                ? "try a lower merging scale"
                                : "add " + StepAdvice.OPTIONS + ", or try a lower merging scale"));
    }

    private void checkCuts() {
        String cuts = summary.facts().cuts();
        List<CutLoss> losses = summary.cutLosses();
        if (losses.stream().anyMatch(CutLoss::bites)) {
            boolean deep = losses.stream().anyMatch(loss -> loss.bites() && loss.share() > DEEP_BITE);
            add(
                    deep ? Status.PROBLEM : Status.CAUTION,
                    deep ? "A generation cut bites" : "A generation cut bites slightly",
                    "The samples were made with cuts (" + cuts + ") that leave out states above the merging scale."
                            + " The shower may not make those either, so they are missing: "
                            + describe(losses.stream().filter(CutLoss::bites))
                            + ". Raise the merging scale, or generate the samples with looser cuts.");
        } else if (cuts.replace(";", "").isBlank()) {
            add(Status.UNKNOWN, "Generation cuts", "The files name no cut on jets, so a loss to one cannot be seen.");
        } else {
            String lost = describe(losses.stream().filter(loss -> loss.pb() != 0));
            add(
                    Status.FINE,
                    "The generation cuts are loose enough",
                    lost.isEmpty()
                            ? "No state above the merging scale was seen to fail them (" + cuts + ")."
                            : "They (" + cuts + ") remove " + lost + ", which is not clearly more than 1%.");
        }
    }

    private static String describe(Stream<CutLoss> losses) {
        return losses.map(loss -> Text.format(
                        "%.1f ± %.1f%% of the %d-jet cross section",
                        100 * loss.share(), 100 * loss.error(), loss.jets()))
                .collect(Collectors.joining(" and "));
    }

    private void checkWeights() {
        List<Spread> spreads =
                histograms.weightSizes().byWeight().stream().map(Spread::of).toList();
        for (int k = 0; k < spreads.size(); k++) {
            Spread spread = spreads.get(k);
            if (spread.isDominatedByFew()) {
                addHeavy(k, spread);
                if (k == 0) {
                    return; // the variations share those events
                }
            }
        }
        add(
                Status.FINE,
                "No huge nominal weights",
                Text.format(
                        "The %,d events count as much as %,.0f of equal weight.",
                        spreads.get(0).events(), spreads.get(0).effectiveEvents()));
    }

    private void addHeavy(int k, Spread spread) {
        add(
                k == 0 ? Status.PROBLEM : Status.CAUTION,
                k == 0
                        ? "A few huge weights"
                        : "The variation " + summary.facts().weightNames().get(k) + " is noisy",
                Text.format(
                        "%,d of %,d events, at %,.0f times the mean weight, make %.0f%% of the variance. Expect spikes"
                                + " in distributions, and do not trust their errors. %s",
                        spread.heavy(),
                        spread.events(),
                        spread.heavyOverMean(),
                        100 * spread.heavyShare(),
                        k == 0
                                ? "The plot of the weights shows their sample: give it more events, or unweight it."
                                : "This concerns that weight alone. A run of its own would be more precise."));
    }

    private void add(Status status, String headline, String detail) {
        found.add(new Finding(status, headline, detail));
    }
}
