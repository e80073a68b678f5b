package org.sextant.merging.internal.run;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sextant.merging.internal.plan.RunPlan;

/**
 * How much of its schedule a run takes, and what that does to the weights.
 *
 * @param events the number of input events to take, over all passes
 * @param firstsFirst whether the schedule opens with one event of each lane
 * @param fractions by file: the part of its weight, over all passes, that is taken. Its events' weights are divided by
 *     this, so that they still add up to its cross section
 * @param unweighting null if events keep their own weights
 */
record Quota(
        long events,
        boolean firstsFirst,
        List<Double> fractions,
        @Nullable Unweighting unweighting) {
    /** Every event of the run, or of its shard, with its own weight. */
    static Quota all(RunPlan plan) {
        long events = plan.files().stream()
                .mapToLong(file -> plan.shareOf(file)
                        .map(share -> share.shareOf(file.survey().events()))
                        .orElse(0L))
                .sum();
        return new Quota(
                plan.settings().passes() * events,
                false,
                Collections.nCopies(plan.files().size(), 1.0),
                null);
    }

    Quota withFirstsFirst() {
        return new Quota(events, true, fractions, unweighting);
    }
}
