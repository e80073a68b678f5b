package org.sextant.cli.internal.report;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Optional;
import org.sextant.merging.MultiplicityResult;
import org.sextant.merging.internal.result.Summary;

/**
 * Tells a run with a large step at the merging scale of the options that remove it. It reads only the run's counts and
 * cross sections, so it needs no histograms.
 */
public final class StepAdvice {
    /** The options, as a user types them. */
    static final String OPTIONS = "--unordered --mec auto";

    /** A step is large if it is clearly above this factor. */
    private static final double LARGE = 1.15;

    /** With fewer events, a count's error is not Gaussian. */
    private static final int FEWEST_EVENTS = 20;

    private StepAdvice() {}

    /** A few sentences for the user, if the run has a large step and lacks one of the options. */
    public static Optional<String> of(Summary summary) {
        JsonObject settings = summary.facts().settings();
        List<MultiplicityResult> rows = summary.multiplicities();
        if (!settings.has("mergingScale")
                || hasOptions(summary)
                || summary.facts().isLopsided()
                || rows.size() < 2
                || rows.get(0).jets() > 0) {
            return Optional.empty();
        }
        // Only in CKKW-L at one merging scale does the number of vetoed events give the shower's rate.
        boolean vetoesTell = !settings.has("unitary")
                && !settings.has("nlo")
                && settings.getAsJsonArray("mergingScaleVariations").isEmpty();
        Optional<String> cause = vetoesTell ? ofFirstJet(rows) : Optional.empty();
        return cause.or(() -> rows.size() > 2 && !isUnordered(summary) ? ofSecondJet(rows.get(2)) : Optional.empty())
                .map(text -> text + " The result therefore depends on the merging scale. To reduce that, add " + OPTIONS
                        + ".");
    }

    /** Whether the run has both unordered pairs and corrections. */
    static boolean hasOptions(Summary summary) {
        return isUnordered(summary) && summary.corrections().isPresent();
    }

    private static boolean isUnordered(Summary summary) {
        return summary.facts().settings().getAsJsonObject("shower").has("unordered");
    }

    /** The samples with jets take the place of the Born events that were vetoed. */
    private static Optional<String> ofFirstJet(List<MultiplicityResult> rows) {
        MultiplicityResult born = rows.get(0);
        if (Math.min(born.eventsVetoed(), born.eventsKept()) < FEWEST_EVENTS) {
            return Optional.empty();
        }
        double pb = 0;
        double variance = 0;
        for (MultiplicityResult row : rows.subList(1, rows.size())) {
            pb += row.crossSectionPb();
            variance += row.crossSectionErrorPb() * row.crossSectionErrorPb();
        }
        double step = pb * (double) born.eventsKept() / (born.crossSectionPb() * (double) born.eventsVetoed());
        double error = Math.sqrt(variance / (pb * pb) + 1.0 / (double) born.eventsVetoed());
        return Math.abs(Math.log(step)) > Math.log(LARGE) + 2 * error
                ? Optional.of(Text.format(
                        "Above the merging scale, the samples give %.2f times as many events with jets as the shower"
                                + " would.",
                        step))
                : Optional.empty();
    }

    /** Unordered events exist above the merging scale, and not below it. */
    private static Optional<String> ofSecondJet(MultiplicityResult row) {
        double counted = (double) (row.eventsRead() - row.eventsBelowCut());
        double unordered = (double) row.eventsUnordered();
        return unordered >= FEWEST_EVENTS && counted / (counted - unordered + 2 * Math.sqrt(unordered)) > LARGE
                ? Optional.of(Text.format(
                        "%.0f%% of the 2-jet events are unordered, and the shower makes no such events"
                                + " below the merging scale.",
                        100 * unordered / counted))
                : Optional.empty();
    }
}
