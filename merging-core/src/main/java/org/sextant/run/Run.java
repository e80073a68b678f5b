package org.sextant.run;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sextant.core.InputException;
import org.sextant.merging.ProgressListener;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.histogram.Booking;
import org.sextant.merging.internal.output.OutputNames;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.plan.WeightChoice;
import org.sextant.merging.internal.result.Combination;
import org.sextant.merging.internal.run.Execution;

/**
 * A run over Les Houches files, checked and ready to start.
 *
 * <pre>{@code
 * RunResult result = Run.merge(files, RunSettings.defaults().withMergingScale(20))
 *         .writeEvents(Path.of("w.hepmc"));
 * }</pre>
 *
 * <p>Immutable: it can be started again, with the same result. Nothing is printed. Every fault in a file or a setting
 * is an {@link InputException}.
 */
public final class Run {
    private final List<Path> files;
    private final RunPlan plan;
    private final WeightChoice weights;
    private final @Nullable Booking booking;
    private final ProgressListener progress;

    private Run(List<Path> files, RunPlan plan) {
        this(files, plan, WeightChoice.of(plan), null, (done, total) -> {});
    }

    private Run(
            List<Path> files,
            RunPlan plan,
            WeightChoice weights,
            @Nullable Booking booking,
            ProgressListener progress) {
        this.booking = booking;
        this.files = List.copyOf(files);
        this.plan = plan;
        this.weights = weights;
        this.progress = progress;
    }

    /** Reads the files once, and prepares to merge them by CKKW-L. */
    public static Run merge(List<Path> files, RunSettings settings) {
        return new Run(files, Planner.plan(Mode.MERGE, files, settings));
    }

    /** Reads the files once, and prepares to shower them with no merging. */
    public static Run shower(List<Path> files, RunSettings settings) {
        return new Run(files, Planner.plan(Mode.SHOWER, files, settings));
    }

    /**
     * Adds up the shards of a run from their summaries, the text of {@link RunResult#toJson}. The result is that of a
     * single run, to the last bit. A shard that is missing, doubled or from another run is an {@link InputException}.
     */
    public static RunResult combine(List<Path> summaries) {
        return Combination.of(summaries);
    }

    /** What the run will do and where each choice comes from, in lines for people to read. */
    public List<String> description() {
        return plan.notes().choices();
    }

    /** The warnings that are known before the start. The result repeats them. */
    public List<String> warnings() {
        return Stream.concat(plan.notes().warnings().stream(), weights.warnings().stream())
                .toList();
    }

    /** The same run, which reports how far it is. */
    public Run withProgress(ProgressListener listener) {
        return new Run(files, plan, weights, booking, listener);
    }

    /** A run that also fills the histograms of {@link RunResult#toYoda}. A shard's summary then holds them too. */
    public Run withHistograms() {
        return new Run(files, plan, weights, Booking.of(plan), progress);
    }

    /** Showers the events and keeps only the sums. */
    public RunResult execute() {
        return Execution.run(plan, weights, booking, progress, null);
    }

    /**
     * Showers the events and writes those that are kept: as a Les Houches file if the name ends in .lhe, as HepMC2 if
     * it ends in .hepmc2 or the settings ask for that, else as HepMC3. A further .gz compresses each, and the name
     * {@code -} is standard output.
     */
    public RunResult writeEvents(Path file) {
        OutputNames.checkEventFile(
                file, files, plan.rules() != null && plan.settings().stopsAtMergingScale());
        OutputNames.checkFormat(file, plan.settings());
        return Execution.run(plan, weights, booking, progress, file);
    }
}
