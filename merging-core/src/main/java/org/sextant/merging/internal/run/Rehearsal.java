package org.sextant.merging.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.ProgressListener;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.pipeline.Pipeline;
import org.sextant.merging.internal.pipeline.Schedule;
import org.sextant.merging.internal.plan.PlannedFile;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;

/**
 * Finds the {@link Quota} of a run that stops at a number of written events, or that unweights them. The first event's
 * weight depends on where the run stops and on its largest weight, so the run is first made without output. Each event
 * has its own random numbers, and so meets the same fate both times.
 */
final class Rehearsal {
    private final RunPlan plan;
    private final Quota whole;
    private final List<List<Schedule.Source>> lanes;
    private final long wanted;
    private final Unweighting.@Nullable Count count;

    /** By file: the events taken, their shares of its weight, their weights in pb, and the sizes of those. */
    private final long[] events;

    private final double[] shares;
    private final double[] sums;
    private final double[] sizes;
    private long taken;
    private long written;

    private Rehearsal(RunPlan plan, Quota whole) {
        this.plan = plan;
        this.whole = whole;
        lanes = Lanes.of(plan);
        wanted = plan.settings().events().orElse(Long.MAX_VALUE);
        count = plan.settings().unweights() ? new Unweighting.Count() : null;
        events = new long[plan.files().size()];
        shares = new double[events.length];
        sums = new double[events.length];
        sizes = new double[events.length];
    }

    static boolean isNeeded(RunSettings settings) {
        return settings.events().isPresent() || settings.unweights();
    }

    /** The rehearsal counts as the first half of the progress. */
    static Quota quota(RunPlan plan, WeightChoice weights, Pipeline pipeline, ProgressListener progress) {
        Rehearsal rehearsal = new Rehearsal(plan, Quota.all(plan));
        rehearsal.run(weights, pipeline, progress);
        if (rehearsal.taken < rehearsal.whole.events()
                && !rehearsal.lanes.stream().allMatch(rehearsal::isReached)) {
            // A small file was not reached, and its cross section would be missing.
            rehearsal = new Rehearsal(plan, rehearsal.whole.withFirstsFirst());
            rehearsal.run(weights, pipeline, (done, total) -> {});
        }
        return rehearsal.result();
    }

    private void run(WeightChoice weights, Pipeline pipeline, ProgressListener progress) {
        new Passes(plan, whole, ledger -> new BatchWorker(plan, weights, null, whole, ledger, null))
                .<BatchResult>run(pipeline, BatchWorker::rehearse, result -> {
                    for (int i = 0; i < result.size() && written < wanted; i++) {
                        add(result, i);
                    }
                    double expected = (double) taken * (double) wanted / (double) Math.max(1, written);
                    if (taken > 1) {
                        progress.advanced(taken / 2, Math.max(taken, Math.min(whole.events(), (long) expected)));
                    }
                    return written < wanted;
                });
    }

    private void add(BatchResult result, int i) {
        int file = result.files[i];
        taken++;
        events[file]++;
        shares[file] += result.shares[i];
        sums[file] += result.weights[i];
        sizes[file] += Math.abs(result.weights[i]);
        if (count == null) {
            written += result.contributions[i];
        } else if (result.contributions[i] > 1) {
            throw new InputException(
                    "--unweight cannot be used with a merging scheme in which one event makes several",
                    "They cancel each other, so they must stay together with their own weights. Leave it out.");
        } else {
            count.add(result.weights[i], result.draws[i]);
            written = count.accepted();
        }
    }

    private Quota result() {
        double[] fractions = new double[events.length];
        Arrays.fill(fractions, 1);
        if (taken < whole.events()) {
            // With fewer events than lanes, those that were reached stand in for the others.
            double reached = sizeOf(lanes.stream().filter(this::isReached).toList()) / sizeOf(lanes);
            for (List<Schedule.Source> lane : lanes) {
                double fraction = isReached(lane) ? reached * fractionOf(lane) : 1;
                lane.forEach(source -> fractions[source.index()] = fraction);
            }
        }
        return new Quota(
                taken,
                whole.firstsFirst(),
                Arrays.stream(fractions).boxed().toList(),
                count == null ? null : count.finish(rescaled(sums, fractions), rescaled(sizes, fractions)));
    }

    private boolean isReached(List<Schedule.Source> lane) {
        return lane.stream().anyMatch(source -> events[source.index()] > 0);
    }

    /** The part of a lane's cross section that was taken. Its files stand in for each other. */
    private double fractionOf(List<Schedule.Source> lane) {
        double fraction = lane.stream()
                        .mapToDouble(source -> sizeOf(source) * shares[source.index()])
                        .sum()
                / sizeOf(List.of(lane));
        if (!(fraction > 0)) {
            throw new InputException(
                    lane.get(0).excerpt().file().name(),
                    "--events " + wanted + " reads so few of its events that their weights cancel",
                    "Ask for more events.");
        }
        return fraction;
    }

    private double sizeOf(List<List<Schedule.Source>> some) {
        return some.stream().flatMap(List::stream).mapToDouble(this::sizeOf).sum();
    }

    /** What a file's events weigh in the run before they are merged, in pb. */
    private double sizeOf(Schedule.Source source) {
        PlannedFile file = plan.files().get(source.index());
        double share = file.slices().values().stream()
                .mapToDouble(slice -> slice.share())
                .sorted()
                .average()
                .orElse(1);
        return Math.abs(file.total().crossSectionPb()) * share + Double.MIN_NORMAL;
    }

    private static double rescaled(double[] byFile, double[] fractions) {
        return IntStream.range(0, byFile.length)
                .mapToDouble(file -> byFile[file] / fractions[file])
                .sum();
    }
}
