package org.sextant.run;

import java.nio.file.Path;
import java.util.List;
import org.sextant.core.InputException;
import org.sextant.merging.ProgressListener;
import org.sextant.merging.RunResult;
import org.sextant.merging.RunSettings;
import org.sextant.merging.internal.plan.Mode;
import org.sextant.merging.internal.plan.Planner;
import org.sextant.merging.internal.plan.RunPlan;
import org.sextant.merging.internal.run.Execution;
import org.sextant.merging.internal.run.OutputNames;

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
    private final ProgressListener progress;

    private Run(List<Path> files, RunPlan plan, ProgressListener progress) {
        this.files = List.copyOf(files);
        this.plan = plan;
        this.progress = progress;
    }

    /** Reads the files once, and prepares to merge them by CKKW-L. */
    public static Run merge(List<Path> files, RunSettings settings) {
        return new Run(files, Planner.plan(Mode.MERGE, files, settings), (done, total) -> {});
    }

    /** Reads the files once, and prepares to shower them with no merging. */
    public static Run shower(List<Path> files, RunSettings settings) {
        return new Run(files, Planner.plan(Mode.SHOWER, files, settings), (done, total) -> {});
    }

    /** What the run will do and where each choice comes from, in lines for people to read. */
    public List<String> description() {
        return plan.notes().choices();
    }

    /** The warnings that are known before the start. The result repeats them. */
    public List<String> warnings() {
        return plan.notes().warnings();
    }

    public Run withProgress(ProgressListener listener) {
        return new Run(files, plan, listener);
    }

    /** Showers the events and keeps only the sums. */
    public RunResult execute() {
        return Execution.run(plan, progress);
    }

    /** Showers the events and writes those that are kept as HepMC3 text, compressed if the name ends in .gz. */
    public RunResult writeEvents(Path hepMc) {
        OutputNames.checkEventFile(hepMc, files);
        return Execution.run(plan, progress, hepMc);
    }
}
